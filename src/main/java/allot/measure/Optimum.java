package allot.measure;

import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The greatest and least total score of a matching, in whole numbers and without a solver. An
 * instance serves standard profiles of one size and allocates nothing; each thread needs its own.
 */
@Internal
public final class Optimum {
  /** Up to here, trying every set of items beats augmenting paths. */
  private static final int MAX_BY_SETS = 6;

  private final int n;
  private final long[] scores;
  private final long[] costs;
  private final long[] leastBySet;
  private final CheapestMatching paths;

  public Optimum(Scores scores, int n) {
    this.n = n;
    this.scores = scores.numerators(n);
    costs = new long[n * n];
    leastBySet = new long[n <= MAX_BY_SETS ? 1 << n : 0];
    int[] capacities = new int[n];
    Arrays.fill(capacities, 1);
    paths = new CheapestMatching(n, capacities);
  }

  /** Returns the greatest total, times {@link Scores#denominator}. */
  public long greatest(Ranking[] profile) {
    return -cheapest(profile, -1);
  }

  /** Returns the least total when everyone gets an item, times {@link Scores#denominator}. */
  public long least(Ranking[] profile) {
    return cheapest(profile, 1);
  }

  /** Returns the greatest total for a profile of any shape, in time O(n^2 m) at worst. */
  public static BigFraction greatest(Profile profile, Scores scores) {
    return cheapest(profile, scores, -1, profile.agentCount()).negate();
  }

  /** Returns the least total for a standard profile when everyone gets an item. */
  public static BigFraction least(Profile profile, Scores scores) {
    profile.requireStandard("the least total score");
    return cheapest(profile, scores, 1, 0);
  }

  private long cheapest(Ranking[] profile, int sign) {
    for (int agent = 0; agent < n; agent++) {
      for (int rank = 0; rank < n; rank++) {
        costs[agent * n + profile[agent].itemAt(rank)] = sign * scores[rank];
      }
    }
    if (n > MAX_BY_SETS) {
      return paths.cost(costs);
    }
    // The first agents share out each set.
    for (int set = 1; set < leastBySet.length; set++) {
      int row = (Integer.bitCount(set) - 1) * n;
      long least = Long.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int item = Integer.numberOfTrailingZeros(rest);
        least = Math.min(least, leastBySet[set ^ (1 << item)] + costs[row + item]);
      }
      leastBySet[set] = least;
    }
    return leastBySet[leastBySet.length - 1];
  }

  /** One more column stands for getting nothing. */
  private static BigFraction cheapest(Profile profile, Scores scores, int sign, int unmatched) {
    int items = profile.itemCount();
    int[] capacities = new int[items + 1];
    Arrays.setAll(capacities, item -> item < items ? profile.capacity(item) : unmatched);
    long[] costs = new long[profile.agentCount() * capacities.length];
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int rank = 0; rank < profile.listLength(agent); rank++) {
        costs[agent * capacities.length + profile.itemAt(agent, rank)] =
            sign * scores.numerator(rank, items);
      }
    }
    return BigFraction.of(
        new CheapestMatching(profile.agentCount(), capacities).cost(costs), scores.denominator());
  }
}
