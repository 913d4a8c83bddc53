package allot.claim;

import allot.measure.Root;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.Ratio;
import java.util.List;

/** A number that depends on the profile, such as {@code Util(PS) / Util(RP)}. Immutable. */
@Internal
public final class Expression {
  /** How many decimals are shown beside an exact value. */
  public static final int PLACES = 6;

  /** Evaluates standard profiles of one size, exactly. Each thread needs its own. */
  @FunctionalInterface
  public interface Evaluator {
    /** Returns the value's {@link Root#power}, in a buffer that the caller may change. */
    Ratio at(Ranking[] profile);
  }

  private final Term term;

  private Expression(Term term) {
    this.term = term;
  }

  /** Reads an expression whose mechanisms come from a catalogue. */
  public static Expression parse(String text, Mechanisms mechanisms) {
    Term term = whole(new Tokens("the expression", text), mechanisms);
    whole(new Tokens("the expression's standard spelling", term.text()), mechanisms);
    return new Expression(term);
  }

  private static Term whole(Tokens tokens, Mechanisms mechanisms) {
    Term term = new TermParser(tokens, mechanisms).sum();
    if (!tokens.peek().isEnd()) {
      throw tokens.expected("one of +, -, *, / or the end");
    }
    return term;
  }

  /** Returns an exact value, and its decimals unless it is whole: {@code 2/3 (0.666667)}. */
  public static String inWords(Root value) {
    String exact = value.toString();
    return exact.contains("/") ? exact + " (" + value.decimal(PLACES).toPlainString() + ")" : exact;
  }

  /** Returns the standard spelling, which {@link #parse} reads. */
  public String text() {
    return term.text();
  }

  /** Returns the mechanisms that it names, each once, in order of first mention. */
  public List<Mechanism> mechanisms() {
    return CompoundClaim.distinct(term.mechanisms().stream());
  }

  /** Returns the value on one profile, in plain fractions. */
  public Root at(Profile profile) {
    return new Root(term.at(profile, new Outcomes()), term.isRoot() ? profile.agentCount() : 1);
  }

  public Evaluator evaluator(int n) {
    return term.evaluator(n, new Outcomes());
  }
}
