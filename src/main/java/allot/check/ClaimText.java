package allot.check;

import allot.check.Claim.Truth;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the claim language by recursive descent. Each method is a rule of its grammar. */
final class ClaimText {
  static final int MAX_LENGTH = 2_000;
  static final int MAX_NESTING = 50;

  private static final String NUMBER = "[0-9]*\\.?[0-9]+";
  private static final String NAME = "[A-Za-z][A-Za-z0-9_]*";
  private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|[<>!]=|\\S");
  private static final Set<String> VERBS = Set.of("is", "equals", "weakly", "dominates");
  private static final Set<String> RELATIONS = Set.of("<", "<=", "=", "!=", ">=", ">");
  private static final Set<String> MEASURES = Set.of("util", "egal", "nash", "total");

  private final Field field;
  private final List<String> tokens = new ArrayList<>();
  private int at;
  private int depth;

  private ClaimText(Field field) {
    this.field = field;
    field.require(field.text().length() <= MAX_LENGTH, "has over " + MAX_LENGTH + " characters");
    for (Matcher token = TOKEN.matcher(field.text()); token.find(); ) {
      tokens.add(token.group());
    }
  }

  static Claim readClaim(Field field) {
    return read(field, ClaimText::claim);
  }

  static Quantity readQuantity(Field field) {
    return read(field, ClaimText::sum);
  }

  static Mechanism readMechanism(Field field) {
    return read(field, ClaimText::mechanism);
  }

  private static <T> T read(Field field, Function<ClaimText, T> rule) {
    ClaimText text = new ClaimText(field);
    T value = rule.apply(text);
    text.require(text.at == text.tokens.size(), "the end");
    return value;
  }

  private Claim claim() {
    if (accept("if")) {
      return nested(
          () -> {
            Claim premise = claim();
            expect("then");
            return new Claim.Junction(Truth.TRUE, new Claim.Not(premise), claim());
          });
    }
    Claim claim = conjunction();
    while (accept("or")) {
      claim = new Claim.Junction(Truth.TRUE, claim, conjunction());
    }
    return claim;
  }

  private Claim conjunction() {
    Claim claim = negation();
    while (accept("and")) {
      claim = new Claim.Junction(Truth.FALSE, claim, negation());
    }
    return claim;
  }

  private Claim negation() {
    if (accept("not")) {
      return new Claim.Not(nested(this::negation));
    }
    // Look ahead to the next verb or relation. A bracket still open there encloses a claim.
    int verb = at;
    boolean enclosed = word(at).equals("(");
    for (int open = 0; verb < tokens.size() && !isVerbOrRelation(word(verb)); verb++) {
      open += word(verb).equals("(") ? 1 : word(verb).equals(")") ? -1 : 0;
      enclosed &= open > 0;
    }
    if (enclosed) {
      return bracketed(this::claim);
    } else if (VERBS.contains(word(verb))) {
      return sentence();
    }
    Quantity left = sum();
    require(RELATIONS.contains(word(at)), "a relation");
    String relation = word(at++);
    return new Claim.Comparison(left, relation, sum());
  }

  private static boolean isVerbOrRelation(String word) {
    return VERBS.contains(word) || RELATIONS.contains(word);
  }

  private Claim sentence() {
    Mechanism subject = mechanism();
    if (accept("is")) {
      boolean denied = accept("not");
      StringBuilder axiom = new StringBuilder(name());
      while (accept("-")) {
        axiom.append('-').append(name());
      }
      Claim part = new Claim.Is(subject, Axiom.named(axiom.toString()));
      return denied ? new Claim.Not(part) : part;
    } else if (accept("equals")) {
      return new Claim.Relation(subject, "equals", mechanism());
    }
    String verb = accept("weakly") ? "weakly dominates" : "dominates";
    expect("dominates");
    return new Claim.Relation(subject, verb, mechanism());
  }

  private Quantity sum() {
    Quantity sum = product();
    while (word(at).equals("+") || word(at).equals("-")) {
      char operator = word(at++).charAt(0);
      sum = new Quantity.Operation(sum, operator, product());
      field.require(!sum.hasNash(), "Nash may not be added or subtracted");
    }
    return sum;
  }

  private Quantity product() {
    Quantity product = factor();
    while (word(at).equals("*") || word(at).equals("/")) {
      char operator = word(at++).charAt(0);
      product = new Quantity.Operation(product, operator, factor());
    }
    return product;
  }

  private Quantity factor() {
    if (accept("-")) {
      return new Quantity.Operation(
          new Quantity.Constant(BigFraction.of(-1)), '*', nested(this::factor));
    } else if (word(at).equals("(")) {
      return bracketed(this::sum);
    } else if (!MEASURES.contains(word(at))) {
      return new Quantity.Constant(number());
    }
    String measure = word(at++);
    expect("(");
    Mechanism mechanism = mechanism();
    List<BigFraction> scores = accept(",") ? scores() : List.of();
    expect(")");
    return new Quantity.Measure(measure, mechanism, scores);
  }

  private List<BigFraction> scores() {
    if (accept("borda")) {
      return List.of();
    } else if (accept("plurality")) {
      return List.of(BigFraction.ONE);
    }
    List<BigFraction> scores = new ArrayList<>(List.of(fraction()));
    field.require(scores.get(0).signum() > 0, "the first score must be positive");
    while (accept(",")) {
      BigFraction score = fraction();
      field.require(score.compareTo(scores.get(scores.size() - 1)) <= 0, "scores may not rise");
      scores.add(score);
    }
    return scores;
  }

  private Mechanism mechanism() {
    if (word(at).equals("(")) {
      return bracketed(this::mechanism);
    }
    int start = at;
    boolean weighted = word(at).matches(NUMBER);
    List<String> names = new ArrayList<>();
    List<BigFraction> weights = new ArrayList<>();
    do {
      if (weighted) {
        weights.add(fraction());
        expect("*");
      }
      names.add(name());
    } while (accept("+"));
    if (!weighted) {
      weights.addAll(Collections.nCopies(names.size(), BigFraction.of(1, names.size())));
    }
    field.require(
        weights.stream().allMatch(weight -> weight.signum() > 0)
            && Exact.sum(weights.toArray(BigFraction[]::new)).compareTo(BigFraction.ONE) == 0,
        "weights must be positive and add up to 1");
    return new Mechanism(String.join("", tokens.subList(start, at)), names, weights);
  }

  private BigFraction fraction() {
    BigFraction above = number();
    BigFraction below = accept("/") ? number() : BigFraction.ONE;
    field.require(below.signum() > 0, "divides by zero");
    return above.divide(below);
  }

  private BigFraction number() {
    require(word(at).matches(NUMBER), "a number");
    return Exact.of(new BigDecimal(word(at++)));
  }

  private String name() {
    require(word(at).matches(NAME), "a name");
    return tokens.get(at++);
  }

  private <T> T bracketed(Supplier<T> rule) {
    expect("(");
    T value = nested(rule);
    expect(")");
    return value;
  }

  private <T> T nested(Supplier<T> rule) {
    depth++;
    field.require(depth <= MAX_NESTING, "has over " + MAX_NESTING + " levels of nesting");
    T value = rule.get();
    depth--;
    return value;
  }

  private String word(int index) {
    return index < tokens.size() ? tokens.get(index).toLowerCase(Locale.ROOT) : "";
  }

  private boolean accept(String word) {
    boolean found = word(at).equals(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    require(accept(word), "'" + word + "'");
  }

  private void require(boolean condition, String expected) {
    if (!condition) {
      String found = at < tokens.size() ? "'" + tokens.get(at) + "'" : "the end";
      throw field.wrong("expected " + expected + ", found " + found);
    }
  }
}
