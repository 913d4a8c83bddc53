package allot.claim;

import allot.axiom.Evidence;
import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.measure.Root;
import allot.mechanism.Mechanism;
import allot.model.Profile;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Two numbers compared. If either is a root, their signed n-th powers are compared. */
record Inequality(Term left, Sign sign, Term right) implements Part {
  enum Sign {
    LESS("<"),
    AT_MOST("<="),
    EQUAL("="),
    UNEQUAL("!="),
    AT_LEAST(">="),
    GREATER(">");

    final String symbol;

    Sign(String symbol) {
      this.symbol = symbol;
    }

    boolean accepts(int order) {
      return switch (this) {
        case LESS -> order < 0;
        case AT_MOST -> order <= 0;
        case EQUAL -> order == 0;
        case UNEQUAL -> order != 0;
        case AT_LEAST -> order >= 0;
        case GREATER -> order > 0;
      };
    }
  }

  @Override
  public String text() {
    return left.text() + " " + sign.symbol + " " + right.text();
  }

  @Override
  public List<Mechanism> mechanisms() {
    return Term.mechanismsOf(left, right);
  }

  private boolean ofRoots() {
    return left.isRoot() || right.isRoot();
  }

  @Override
  public Verdict check(Profile profile, Outcomes outcomes) {
    int degree = ofRoots() ? profile.agentCount() : 1;
    BigFraction own = left.power(ofRoots(), profile, outcomes);
    BigFraction other = right.power(ofRoots(), profile, outcomes);
    Evidence evidence =
        Evidence.of("values")
            .fact("degree", degree)
            .fact("left", own)
            .fact("right", other)
            .says(
                "The left side is %s and the right side is %s."
                    .formatted(
                        Expression.inWords(new Root(own, degree)),
                        Expression.inWords(new Root(other, degree))));
    return sign.accepts(own.compareTo(other))
        ? new Verdict.Holds(evidence)
        : new Verdict.Fails(evidence);
  }

  @Override
  public ProfileTest test(int n, Outcomes outcomes) {
    Expression.Evaluator own = left.powerEvaluator(ofRoots(), n, outcomes);
    Expression.Evaluator other = right.powerEvaluator(ofRoots(), n, outcomes);
    return profile -> sign.accepts(own.at(profile).compareWith(other.at(profile)));
  }
}
