package allot.study.tables;

import allot.measure.Optimum;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.mechanism.BuiltIn;
import allot.mechanism.Hybrid;
import allot.mechanism.Mechanism;
import allot.mechanism.Sampler;
import allot.model.Matching;
import allot.model.Profile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Unbiased estimates of Util on one large profile, in doubles. A mechanism that draws lots is run
 * once, and all such mechanisms draw the same lots.
 */
final class UtilEstimator {
  private final Study study;
  private final int n;
  private final double[] scores;

  UtilEstimator(Study study) {
    this.study = study;
    n = study.n();
    scores =
        IntStream.range(0, n)
            .mapToDouble(rank -> study.scores().at(rank, n).doubleValue())
            .toArray();
  }

  /** Returns whether a mechanism that is not a hybrid is estimated from its exact matrix. */
  static boolean needsMatrix(Mechanism mechanism, Scores scores) {
    return !Sampler.runsByLot(mechanism)
        && switch (BuiltIn.includes(mechanism) ? mechanism.name() : "") {
          case "prop", "PS" -> false;
          case "max", "min" -> !scores.equals(Scores.borda());
          default -> true;
        };
  }

  /** Returns an estimate for each mechanism. */
  double[] estimate(Profile profile, long lots) {
    Totals totals = new Totals(profile, lots);
    return study.mechanisms().stream()
        .mapToDouble(mechanism -> totals.of(mechanism) / totals.best)
        .toArray();
  }

  /** The total utilities on one profile. */
  private final class Totals {
    private final Profile profile;
    private final long lots;
    private final double best;
    private final Map<String, Double> known = new HashMap<>();

    Totals(Profile profile, long lots) {
      this.profile = profile;
      this.lots = lots;
      best = Optimum.greatest(profile, study.scores()).doubleValue();
    }

    double of(Mechanism mechanism) {
      if (mechanism instanceof Hybrid hybrid) {
        double total = 0;
        for (Hybrid.Part part : hybrid.parts()) {
          total += part.weight().doubleValue() * of(part.mechanism());
        }
        return total;
      }
      return known.computeIfAbsent(mechanism.name(), name -> compute(mechanism));
    }

    private double compute(Mechanism mechanism) {
      if (needsMatrix(mechanism, study.scores())) {
        return Welfare.of(profile, mechanism.assign(profile), study.scores()).total().doubleValue();
      }
      if (Sampler.runsByLot(mechanism)) {
        return total(Sampler.of(mechanism, profile).draw(Sampler.generator(lots)));
      }
      return switch (mechanism.name()) {
        case "PS" -> eat();
        case "max" -> best;
        case "min" -> Optimum.least(profile, study.scores()).doubleValue();
        case "prop" -> Arrays.stream(scores).sum();
        default -> throw new IllegalStateException("no estimate for " + mechanism.name());
      };
    }

    private double total(Matching matching) {
      double total = 0;
      for (int agent = 0; agent < n; agent++) {
        total += scores[profile.rankOf(agent, matching.itemOf(agent))];
      }
      return total;
    }

    /** Probabilistic Serial, one item running out at each step. Rounding moves it very little. */
    private double eat() {
      double[] left = new double[n];
      Arrays.fill(left, 1);
      boolean[] gone = new boolean[n];
      int[] rank = new int[n];
      int[] eaters = new int[n];
      double total = 0;
      for (int step = 0; step < n; step++) {
        Arrays.fill(eaters, 0);
        double rate = 0;
        for (int agent = 0; agent < n; agent++) {
          while (gone[profile.itemAt(agent, rank[agent])]) {
            rank[agent]++;
          }
          eaters[profile.itemAt(agent, rank[agent])]++;
          rate += scores[rank[agent]];
        }
        int first = profile.itemAt(0, rank[0]);
        for (int item = 0; item < n; item++) {
          if (eaters[item] > 0 && left[item] * eaters[first] < left[first] * eaters[item]) {
            first = item;
          }
        }
        double time = left[first] / eaters[first];
        for (int item = 0; item < n; item++) {
          left[item] -= time * eaters[item];
        }
        gone[first] = true;
        total += time * rate;
      }
      return total;
    }
  }
}
