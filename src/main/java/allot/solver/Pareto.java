package allot.solver;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.Optional;
import java.util.stream.IntStream;

/** Pareto efficiency of matchings, for profiles of any shape. */
@Internal
public final class Pareto {
  private static final int MAX_TRIED = 8;

  private Pareto() {}

  public static boolean allEfficient(Profile profile, Lottery lottery) {
    return lottery.tickets().stream().allMatch(ticket -> isEfficient(profile, ticket.matching()));
  }

  /** Looks for an inefficient matching within the support, if the profile is small and standard. */
  public static Optional<Matching> inefficientWithin(Profile profile, Assignment matrix) {
    int n = profile.agentCount();
    if (n > MAX_TRIED || !profile.isStandard()) {
      return Optional.empty();
    }
    int[] items = Permutations.identity(n);
    do {
      if (IntStream.range(0, n).allMatch(agent -> matrix.get(agent, items[agent]).signum() > 0)
          && !isEfficient(profile, Matching.of(items))) {
        return Optional.of(Matching.of(items));
      }
    } while (Permutations.next(items));
    return Optional.empty();
  }

  /** Returns whether some serial dictatorship gives the matching, which makes it efficient. */
  public static boolean isEfficient(Profile profile, Matching matching) {
    int[] copies = new int[profile.itemCount()];
    for (int item = 0; item < copies.length; item++) {
      copies[item] = profile.capacity(item);
    }
    int[] rank = new int[profile.agentCount()];
    boolean[] served = new boolean[rank.length];
    int waiting = rank.length;
    for (int before = -1; waiting > 0 && waiting != before; ) {
      before = waiting;
      for (int agent = 0; agent < rank.length; agent++) {
        if (served[agent]) {
          continue;
        }
        int length = profile.listLength(agent);
        while (rank[agent] < length && copies[profile.itemAt(agent, rank[agent])] == 0) {
          rank[agent]++;
        }
        int best = rank[agent] < length ? profile.itemAt(agent, rank[agent]) : Matching.NONE;
        if (best == matching.itemOf(agent)) {
          served[agent] = true;
          waiting--;
          if (best != Matching.NONE) {
            copies[best]--;
          }
        }
      }
    }
    return waiting == 0;
  }
}
