package allot.claim;

import allot.claim.Tokens.Token;
import allot.measure.Scores;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Fractions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the mechanisms and the arithmetic in a claim. */
final class TermParser {
  private static final List<String> KEYWORDS =
      List.of("if", "then", "or", "and", "not", "is", "equals", "weakly", "dominates");
  private static final List<String> BEFORE_NAME = List.of("(", "/", "*");

  private final Tokens tokens;
  private final Mechanisms mechanisms;

  TermParser(Tokens tokens, Mechanisms mechanisms) {
    this.tokens = tokens;
    this.mechanisms = mechanisms;
  }

  /**
   * Tells {@code 1/3*RP+...} from {@code 1/3*Util(RP)}: a measure's name has a bracket after it.
   */
  boolean atMechanism() {
    int ahead = 0;
    while (tokens.peek(ahead).isNumber() || tokens.peek(ahead).isAny(BEFORE_NAME)) {
      ahead++;
    }
    Token word = tokens.peek(ahead);
    boolean usersOwn = mechanisms.added().stream().anyMatch(added -> word.is(added.name()));
    return word.isWord()
        && !tokens.peek(ahead + 1).is("(")
        && (usersOwn || measureNamed(word).isEmpty());
  }

  Mechanism mechanism() {
    if (tokens.peek().is("(")) {
      return tokens.bracketed(this::mechanism);
    }
    Token start = tokens.peek();
    List<String> parts = new ArrayList<>();
    do {
      String weight = "";
      if (tokens.peek().isNumber()) {
        weight = Fractions.text(fraction()) + "*";
        tokens.require("*");
      }
      if (!tokens.peek().isWord() || tokens.peek().isAny(KEYWORDS)) {
        throw tokens.expected("a mechanism");
      }
      Token name = tokens.next();
      parts.add(weight + tokens.at(name, () -> mechanisms.get(name.text())).name());
    } while (tokens.take("+"));
    return tokens.at(start, () -> mechanisms.get(String.join("+", parts)));
  }

  Term sum() {
    Term sum = product();
    while (tokens.peek().is("+") || tokens.peek().is("-")) {
      Token sign = tokens.next();
      Term term = product();
      if (sum.isRoot() || term.isRoot()) {
        throw tokens.error(
            sign, "Nash can be multiplied and divided, but not added or subtracted. Use a ratio.");
      }
      sum = new Term.Sum(sum, sign.is("-"), term);
    }
    return sum;
  }

  private Term product() {
    Term product = factor();
    while (tokens.peek().is("*") || tokens.peek().is("/")) {
      boolean divides = tokens.next().is("/");
      Token start = tokens.peek();
      Term factor = factor();
      if (divides && factor instanceof Term.Constant divisor) {
        requireDivisor(divisor.value(), start);
        if (product instanceof Term.Constant dividend) {
          product = new Term.Constant(dividend.value().divide(divisor.value()));
          continue;
        }
      }
      product = new Term.Product(product, divides, factor);
    }
    return product;
  }

  private Term factor() {
    if (tokens.peek().is("-")) {
      Term negated = tokens.nested(this::factor);
      return negated instanceof Term.Constant constant
          ? new Term.Constant(constant.value().negate())
          : new Term.Negative(negated);
    }
    if (tokens.peek().is("(")) {
      return tokens.bracketed(this::sum);
    }
    if (tokens.peek().isNumber()) {
      return new Term.Constant(number());
    }
    Measure.Kind kind =
        measureNamed(tokens.peek())
            .orElseThrow(() -> tokens.expected("a number, Util, Egal, Nash or Total"));
    tokens.next();
    if (!tokens.peek().is("(")) {
      throw tokens.expected("a mechanism in brackets, as in " + kind.word + "(RP)");
    }
    return tokens.bracketed(
        () -> new Measure(kind, mechanism(), tokens.take(",") ? scores() : Scores.borda()));
  }

  private static Optional<Measure.Kind> measureNamed(Token token) {
    return Arrays.stream(Measure.Kind.values()).filter(kind -> token.is(kind.word)).findFirst();
  }

  private Scores scores() {
    Token start = tokens.peek();
    if (start.isWord()) {
      return tokens.at(start, () -> Scores.parse(tokens.next().text()));
    }
    List<BigFraction> scores = new ArrayList<>();
    do {
      scores.add(fraction());
    } while (tokens.take(","));
    return tokens.at(start, () -> Scores.of(scores));
  }

  private BigFraction fraction() {
    BigFraction numerator = number();
    if (!tokens.take("/")) {
      return numerator;
    }
    Token start = tokens.peek();
    BigFraction denominator = number();
    requireDivisor(denominator, start);
    return numerator.divide(denominator);
  }

  private BigFraction number() {
    if (!tokens.peek().isNumber()) {
      throw tokens.expected("a number");
    }
    return Fractions.parse(tokens.next().text());
  }

  private void requireDivisor(BigFraction divisor, Token start) {
    if (divisor.signum() == 0) {
      throw tokens.error(start, "division by zero");
    }
  }
}
