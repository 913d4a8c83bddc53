package allot.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** A set of standard profiles that is closed under renaming agents and items. */
record Domain(String name) {
  private static final int MAX_AXIS_STEPS = 1_000_000;
  private static final int MAX_BURNSIDE = 9;

  static Domain read(Field field) {
    field.require(
        field.text().matches("all|single-peaked|types:[1-9][0-9]?"),
        "expected all, single-peaked or types:K");
    return new Domain(field.text());
  }

  boolean whole() {
    return name.equals("all");
  }

  private int types() {
    return Integer.parseInt(name.substring("types:".length()));
  }

  boolean contains(Instance profile) {
    return switch (name) {
      case "all" -> true;
      case "single-peaked" -> axisGoesOn(profile, (1L << profile.m) - 1, new HashSet<>());
      default ->
          Arrays.stream(profile.rankings).map(Arrays::toString).distinct().count() <= types();
    };
  }

  /** Lays an axis from the left. Nobody may have a better item on both sides of an item. */
  private static boolean axisGoesOn(Instance profile, long right, Set<Long> tried) {
    if (!tried.add(right)) {
      return false;
    }
    OutOfReach.unless(tried.size() <= MAX_AXIS_STEPS, "the search for an axis is too long");
    for (int item = 0; item < profile.m; item++) {
      boolean fits = (right >> item & 1) == 1;
      for (int agent = 0; fits && agent < profile.n; agent++) {
        fits =
            profile.best(agent, right) == item || profile.best(agent, ~right | 1L << item) == item;
      }
      if (fits && axisGoesOn(profile, right & ~(1L << item), tried)) {
        return true;
      }
    }
    return right == 0;
  }

  BigInteger profiles(int n) {
    BigInteger rankings = Exact.factorial(n);
    if (whole() || n == 1) {
      return rankings.pow(n);
    } else if (name.equals("single-peaked")) {
      return rankings.multiply(singlePeakedUpToItems(n));
    }
    // ways[k] counts the lists of rankings so far that have k distinct ones.
    BigInteger[] ways = new BigInteger[Math.min(types(), n) + 1];
    Arrays.setAll(ways, k -> k == 0 ? BigInteger.ONE : BigInteger.ZERO);
    for (int agent = 0; agent < n; agent++) {
      for (int k = ways.length - 1; k > 0; k--) {
        ways[k] = ways[k].multiply(big(k)).add(ways[k - 1].multiply(rankings.subtract(big(k - 1))));
      }
      ways[0] = BigInteger.ZERO;
    }
    return Arrays.stream(ways).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** W(n) of docs/domains.md, whose letters these are. */
  private static BigInteger singlePeakedUpToItems(int n) {
    BigInteger[] g = new BigInteger[n + 1];
    BigInteger[] f = new BigInteger[n + 1];
    BigInteger[] w = new BigInteger[n + 1];
    for (int m = 1; m <= n; m++) {
      g[m] = BigInteger.ZERO;
      for (int i = 0; i <= m; i++) {
        g[m] = g[m].add(choose(big(m), i).pow(n));
      }
      f[m] = g[m];
      for (int i = 1; i < m; i++) {
        f[m] = f[m].subtract(f[i].multiply(g[m - i]));
      }
      BigInteger twice = BigInteger.TWO.pow(n * (m - 1));
      for (int j = 1; j <= m - 2; j++) {
        twice = twice.add(f[j].multiply(w[m - j].subtract(BigInteger.TWO.pow(n * (m - 1 - j)))));
      }
      w[m] = twice.shiftRight(1);
    }
    return w[n];
  }

  /**
   * How many classes all profiles form, by Burnside's lemma. A renaming of the items of order d
   * moves the rankings in cycles of d, and fixes the multisets that are made of whole cycles.
   */
  static BigInteger classes(int n) {
    OutOfReach.unless(n <= MAX_BURNSIDE, "check counts classes up to n = " + MAX_BURNSIDE);
    int[] ofOrder = new int[n + 1];
    int[] identity = Exact.identity(n);
    Exact.permutations(
        n,
        renaming -> {
          int[] power = renaming;
          int d = 1;
          for (; d <= n && !Arrays.equals(power, identity); d++) {
            power = Arrays.stream(power).map(item -> renaming[item]).toArray();
          }
          if (n % d == 0) {
            ofOrder[d]++;
          }
        });
    BigInteger fixed = BigInteger.ZERO;
    for (int d = 1; d <= n; d++) {
      BigInteger cycles = Exact.factorial(n).divide(big(d));
      fixed = fixed.add(choose(cycles.add(big(n / d - 1)), n / d).multiply(big(ofOrder[d])));
    }
    return fixed.divide(Exact.factorial(n));
  }

  private static BigInteger choose(BigInteger from, int k) {
    return k == 0
        ? BigInteger.ONE
        : choose(from, k - 1).multiply(from.subtract(big(k - 1))).divide(big(k));
  }

  private static BigInteger big(int value) {
    return BigInteger.valueOf(value);
  }
}
