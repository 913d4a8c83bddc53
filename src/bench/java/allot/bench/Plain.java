package allot.bench;

import allot.axiom.Axioms;
import allot.axiom.MatrixAxiom;
import allot.mechanism.FixedOrder;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.mechanism.ProfileMarket;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.numbers.fraction.BigFraction;

/** The baseline: BigFraction throughout, all n! orders, and no pruning. */
final class Plain {
  private Plain() {}

  static Assignment assign(Mechanism mechanism, Profile profile) {
    if (!(mechanism instanceof MeanOverOrders mean)) {
      return mechanism.assign(profile);
    }
    int n = profile.agentCount();
    BigFraction share = BigFraction.of(1, Counts.factorial(n));
    BigFraction[][] rows = new BigFraction[n][n];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, BigFraction.ZERO));
    ProfileMarket market = new ProfileMarket(profile);
    int[] order = Permutations.identity(n);
    do {
      market.run(mean.rule(), new FixedOrder(order));
      for (int agent = 0; agent < n; agent++) {
        rows[agent][market.itemOf(agent)] = rows[agent][market.itemOf(agent)].add(share);
      }
    } while (Permutations.next(order));
    return Assignment.of(rows);
  }

  static Profile randomProfile(int n, SplittableRandom random) {
    int[][] rankings = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      rankings[agent] = Permutations.identity(n);
      for (int last = n - 1; last > 0; last--) {
        Permutations.swap(rankings[agent], last, random.nextInt(last + 1));
      }
    }
    return Profile.of(rankings);
  }

  /** Times the test of a claim on random profiles, after as long again to warm up. */
  static double secondsForOneProfile(String mechanismName, String axiomName, int n) {
    Mechanism mechanism = Mechanisms.builtIn().get(mechanismName);
    MatrixAxiom axiom = (MatrixAxiom) Axioms.builtIn().get(axiomName);
    SplittableRandom random = new SplittableRandom(1);
    double seconds = 0;
    for (int pass = 0; pass < 2; pass++) {
      long start = System.nanoTime();
      int tested = 0;
      for (; System.nanoTime() - start < 500_000_000L; tested++) {
        Profile profile = randomProfile(n, random);
        if (!axiom.check(profile, assign(mechanism, profile)).holds()) {
          throw new IllegalStateException("the baseline refutes the claim on " + profile);
        }
      }
      seconds = (double) (System.nanoTime() - start) / 1e9 / tested;
    }
    return seconds;
  }
}
