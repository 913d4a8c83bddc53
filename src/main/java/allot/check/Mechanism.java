package allot.check;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A weighted mean of named mechanisms, usually of one, computed straight from the definitions. */
record Mechanism(String spelling, List<String> names, List<BigFraction> weights) {
  /** The most agents for whom all n! orders or matchings are tried. */
  static final int MAX_ORDERED = 10;

  static final int MAX_EATING_CELLS = 100_000;

  static boolean builtIn(String name) {
    return PriorityRule.named(name) != null
        || List.of("PROP", "PS", "PR", "EB", "MAX", "MIN").contains(name.toUpperCase(Locale.ROOT));
  }

  BigFraction[][] matrix(Instance profile) {
    if (names.size() == 1) {
      return matrix(names.get(0), profile);
    }
    BigFraction[][] mean = Exact.zeros(profile.n, profile.m);
    for (int i = 0; i < names.size(); i++) {
      BigFraction[][] part = matrix(names.get(i), profile);
      for (int agent = 0; agent < profile.n; agent++) {
        for (int item = 0; item < profile.m; item++) {
          mean[agent][item] = mean[agent][item].add(part[agent][item].multiply(weights.get(i)));
        }
      }
    }
    return mean;
  }

  private static BigFraction[][] matrix(String name, Instance profile) {
    OutOfReach.unless(builtIn(name), name + " is a user's mechanism, which check never runs");
    String key = name.toUpperCase(Locale.ROOT);
    if (key.equals("PROP")) {
      return IntStream.range(0, profile.n)
          .mapToObj(profile::equalShare)
          .toArray(BigFraction[][]::new);
    } else if (key.equals("PS") || key.equals("PR")) {
      OutOfReach.unless(
          profile.n * profile.m <= MAX_EATING_CELLS,
          "check computes %s up to %,d agents times items".formatted(name, MAX_EATING_CELLS));
      return key.equals("PS") ? Eating.serial(profile) : Eating.byRank(profile);
    }
    PriorityRule rule = PriorityRule.named(name);
    Rejected.unless(
        profile.standard() || key.equals("EB") || (rule != null && !rule.needsStandardProfile()),
        name + " is not defined on a profile of this shape");
    requireFewOrders(profile, name);
    if (key.equals("EB")) {
      return EagerBoston.matrix(profile);
    }
    Tally tally = new Tally(profile);
    if (rule == null) {
      extreme(profile, key.equals("MAX") ? 1 : -1, tally);
    } else {
      Exact.permutations(
          profile.n, order -> tally.add(rule.run(order, profile.seats, profile::best)));
    }
    return tally.mean();
  }

  static void requireFewOrders(Instance profile, String what) {
    OutOfReach.unless(
        profile.n <= MAX_ORDERED && profile.m <= PriorityRule.MAX_ITEMS,
        "check computes %s up to %d agents and %d items"
            .formatted(what, MAX_ORDERED, PriorityRule.MAX_ITEMS));
  }

  /** Counts the matchings whose total Borda score, times the sign, is greatest. */
  private static void extreme(Instance profile, int sign, Tally tally) {
    int[] best = {Integer.MIN_VALUE};
    Exact.permutations(
        profile.n, matching -> best[0] = Math.max(best[0], sign * borda(profile, matching)));
    Exact.permutations(
        profile.n,
        matching -> {
          if (sign * borda(profile, matching) == best[0]) {
            tally.add(matching);
          }
        });
  }

  private static int borda(Instance profile, int[] matching) {
    int total = 0;
    for (int agent = 0; agent < profile.n; agent++) {
      total += profile.n - profile.rank(agent, matching[agent]);
    }
    return total;
  }

  private static final class Tally {
    private final int[][] counts;
    private int matchings;

    Tally(Instance profile) {
      counts = new int[profile.n][profile.m];
    }

    void add(int[] matching) {
      matchings++;
      for (int agent = 0; agent < matching.length; agent++) {
        if (matching[agent] != PriorityRule.NONE) {
          counts[agent][matching[agent]]++;
        }
      }
    }

    BigFraction[][] mean() {
      BigFraction[][] mean = Exact.zeros(counts.length, counts[0].length);
      for (int agent = 0; agent < mean.length; agent++) {
        int[] row = counts[agent];
        Arrays.setAll(mean[agent], item -> BigFraction.of(row[item], matchings));
      }
      return mean;
    }
  }

  @Override
  public String toString() {
    return spelling;
  }
}
