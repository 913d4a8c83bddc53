package allot.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Decides the efficiency axioms. All but SD-efficiency are linear systems, for small n only. */
final class Efficiency {
  static final int MAX_SOLVED = 5;

  private Efficiency() {}

  static boolean sd(Outcome outcome) {
    return !wasteful(outcome) && acyclic(outcome);
  }

  /** Whether some item is spare, though an agent may get a worse one or nothing. */
  static boolean wasteful(Outcome outcome) {
    Instance profile = outcome.profile;
    BigFraction[] spare = new BigFraction[profile.m];
    Arrays.setAll(spare, item -> profile.spare(outcome.matrix, item));
    for (int agent = 0; agent < profile.n; agent++) {
      BigFraction[] sums = outcome.sums(agent);
      for (int k = 0; k < sums.length; k++) {
        if (spare[profile.rankings[agent][k]].signum() > 0
            && sums[k].compareTo(BigFraction.ONE) < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether "someone prefers x to y and may get y" has no cycle. */
  private static boolean acyclic(Outcome outcome) {
    Instance profile = outcome.profile;
    // Remove items that nobody would trade for one that remains. Only a cycle can stop that.
    boolean[] removed = new boolean[profile.m];
    for (int left = profile.m; left > 0; ) {
      boolean[] stays = new boolean[profile.m];
      for (int agent = 0; agent < profile.n; agent++) {
        boolean betterRemains = false;
        for (int item : profile.rankings[agent]) {
          if (!removed[item]) {
            stays[item] |= betterRemains && outcome.mayGet(agent, item);
            betterRemains = true;
          }
        }
      }
      int before = left;
      for (int item = 0; item < profile.m; item++) {
        left -= removed[item] || stays[item] ? 0 : 1;
        removed[item] = !stays[item];
      }
      if (left == before) {
        return false;
      }
    }
    return true;
  }

  /** The Pareto-efficient matchings, which are the outcomes of the serial dictatorships. */
  static Set<List<Integer>> efficientMatchings(Instance profile) {
    Mechanism.requireFewOrders(profile, "the efficient matchings");
    Set<List<Integer>> matchings = new LinkedHashSet<>();
    Exact.permutations(
        profile.n,
        order -> {
          int[] matching = PriorityRule.SERIAL.run(order, profile.seats, profile::best);
          matchings.add(Arrays.stream(matching).boxed().toList());
        });
    return matchings;
  }

  static boolean exPost(Outcome outcome) {
    if (sd(outcome)) {
      return true;
    }
    int n = small(outcome);
    List<BigFraction[]> columns = new ArrayList<>();
    for (List<Integer> matching : efficientMatchings(outcome.profile)) {
      BigFraction[] cells = Exact.filled(n * n, BigFraction.ZERO);
      IntStream.range(0, n)
          .forEach(agent -> cells[agent * n + matching.get(agent)] = BigFraction.ONE);
      columns.add(cells);
    }
    return Feasibility.inCone(
        columns, Arrays.stream(outcome.matrix).flatMap(Arrays::stream).toArray(BigFraction[]::new));
  }

  /** No change gains within the top k for some k and loses for none. */
  static boolean rank(Outcome outcome) {
    int n = small(outcome);
    Instance profile = outcome.profile;
    List<Gain> gains = new ArrayList<>();
    for (int k = 1; k < n; k++) {
      int top = k;
      gains.add(new Gain((agent, item) -> profile.rank(agent, item) < top ? 1 : 0, 0));
    }
    // The Borda total is the sum of the totals within the top k.
    gains.add(new Gain((agent, item) -> n - profile.rank(agent, item), 1));
    return !changeExists(outcome, 0, gains);
  }

  /** No change raises one sum of every agent whose row it touches. */
  static boolean exAnte(Outcome outcome) {
    small(outcome);
    return !improvable(outcome, 0, 0, List.of());
  }

  /** Tries, for each further agent, to keep her row or to raise her sum at each k. */
  private static boolean improvable(Outcome outcome, int agent, int kept, List<Gain> gains) {
    Instance profile = outcome.profile;
    if (!changeExists(outcome, kept, gains)) {
      return false;
    } else if (agent == profile.n) {
      return !gains.isEmpty();
    }
    for (int k = 1; k < profile.n; k++) {
      int top = k;
      List<Gain> more = new ArrayList<>(gains);
      more.add(new Gain((i, item) -> i == agent && profile.rank(i, item) < top ? 1 : 0, 1));
      if (outcome.sums(agent)[k - 1].compareTo(BigFraction.ONE) < 0
          && improvable(outcome, agent + 1, kept, more)) {
        return true;
      }
    }
    return improvable(outcome, agent + 1, kept | 1 << agent, gains);
  }

  private interface Weights {
    int at(int agent, int item);
  }

  /** The weighted sum of a change must be at least this. Changes scale, so 1 means positive. */
  private record Gain(Weights weights, int least) {}

  /** Whether a change keeps all row and column sums, lowers no zero, and makes every gain. */
  private static boolean changeExists(Outcome outcome, int keptRows, List<Gain> gains) {
    int n = outcome.profile.n;
    int rows = 2 * n + gains.size();
    List<BigFraction[]> columns = new ArrayList<>();
    for (int agent = 0; agent < n; agent++) {
      for (int item = 0; item < n && (keptRows >> agent & 1) == 0; item++) {
        BigFraction[] raise = Exact.filled(rows, BigFraction.ZERO);
        raise[agent] = BigFraction.ONE;
        raise[n + item] = BigFraction.ONE;
        for (int g = 0; g < gains.size(); g++) {
          raise[2 * n + g] = BigFraction.of(gains.get(g).weights().at(agent, item));
        }
        columns.add(raise);
        if (outcome.mayGet(agent, item)) {
          columns.add(Arrays.stream(raise).map(BigFraction::negate).toArray(BigFraction[]::new));
        }
      }
    }
    BigFraction[] target = Exact.filled(rows, BigFraction.ZERO);
    for (int g = 0; g < gains.size(); g++) {
      target[2 * n + g] = BigFraction.of(gains.get(g).least());
      BigFraction[] surplus = Exact.filled(rows, BigFraction.ZERO);
      surplus[2 * n + g] = BigFraction.of(-1);
      columns.add(surplus);
    }
    return Feasibility.inCone(columns, target);
  }

  private static int small(Outcome outcome) {
    OutOfReach.unless(
        outcome.profile.standard() && outcome.profile.n <= MAX_SOLVED,
        "check decides this on standard profiles up to n = " + MAX_SOLVED);
    return outcome.profile.n;
  }
}
