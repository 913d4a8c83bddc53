package allot.solver;

import allot.mechanism.FixedOrder;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.ProfileMarket;
import allot.model.Counts;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A priority rule's own lottery. Its runs are tested on the profile, never taken on trust. */
final class Runs {
  static final int MAX_AGENTS = 8;

  private Runs() {}

  /** Returns the lottery of all runs, if there are few and each is Pareto-efficient. */
  static Optional<Lottery> ifEfficient(Mechanism mechanism, Profile profile) {
    int n = profile.agentCount();
    if (!(mechanism instanceof MeanOverOrders mean) || n > MAX_AGENTS) {
      return Optional.empty();
    }
    ProfileMarket market = new ProfileMarket(profile);
    Map<Matching, BigInteger> counts = new HashMap<>();
    int[] agents = Permutations.identity(n);
    do {
      market.run(mean.rule(), new FixedOrder(agents));
      Matching outcome = market.matching();
      if (!counts.containsKey(outcome) && !Pareto.isEfficient(profile, outcome)) {
        return Optional.empty();
      }
      counts.merge(outcome, BigInteger.ONE, BigInteger::add);
    } while (Permutations.next(agents));
    return Optional.of(Birkhoff.lottery(counts, BigInteger.valueOf(Counts.factorial(n))));
  }
}
