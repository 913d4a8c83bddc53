package allot.claim;

import allot.measure.Optimum;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.mechanism.Mechanism;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.Ratio;
import allot.model.ScaledMatrix;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The welfare of a mechanism's matrix, such as {@code Util(RP)}. */
record Measure(Kind kind, Mechanism mechanism, Scores scores) implements Term {
  enum Kind {
    UTIL("Util"),
    EGAL("Egal"),
    NASH("Nash"),
    TOTAL("Total");

    final String word;

    Kind(String word) {
      this.word = word;
    }
  }

  @Override
  public String text() {
    String given = scores.equals(Scores.borda()) ? "" : "," + scores;
    return kind.word + "(" + mechanism.name() + given.replace(",", ", ") + ")";
  }

  @Override
  public boolean isRoot() {
    return kind == Kind.NASH;
  }

  @Override
  public List<Mechanism> mechanisms() {
    return List.of(mechanism);
  }

  @Override
  public BigFraction at(Profile profile, Outcomes outcomes) {
    Welfare welfare = Welfare.of(profile, outcomes.of(mechanism).assign(profile), scores);
    return switch (kind) {
      case UTIL -> welfare.utilitarian();
      case EGAL -> welfare.egalitarian();
      case NASH -> welfare.nash().power();
      case TOTAL -> welfare.total();
    };
  }

  @Override
  public Expression.Evaluator evaluator(int n, Outcomes outcomes) {
    Outcomes.Latest latest = outcomes.of(mechanism);
    long[] points = scores.numerators(n);
    // No total, and no denominator below, passes this times the matrix's denominator.
    long largest = Math.max(points[0] * n, scores.denominator());
    Optimum optimum = new Optimum(scores, n);
    Ratio result = new Ratio();
    Ratio factor = new Ratio();
    return profile -> {
      ScaledMatrix matrix = latest.scaled(profile);
      if (matrix == null || !Ratio.fits(matrix.denominator, largest)) {
        return result.set(at(Ranking.toProfile(profile), outcomes));
      }
      long unit = matrix.denominator * scores.denominator();
      long total = 0;
      long least = Long.MAX_VALUE;
      result.set(1, 1);
      for (int agent = 0; agent < n; agent++) {
        long utility = 0;
        for (int rank = 0; rank < n; rank++) {
          utility += points[rank] * matrix.cells[agent * n + profile[agent].itemAt(rank)];
        }
        total += utility;
        least = Math.min(least, utility);
        if (kind == Kind.NASH) {
          result.multiply(factor.set(utility, unit));
        }
      }
      return switch (kind) {
        case UTIL -> result.set(total, matrix.denominator * optimum.greatest(profile));
        case EGAL -> result.set(least, unit);
        case NASH -> result;
        case TOTAL -> result.set(total, unit);
      };
    };
  }
}
