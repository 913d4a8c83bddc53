package allot.search.sample;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.ArithmeticUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Exactly uniform over classes, by the method of Dixon and Wilf. Each class holds n! pairs of a
 * multiset of rankings and a renaming of items that fixes it, so it is enough to draw such a pair.
 *
 * <p>A renaming of order d moves all rankings in orbits of d, and fixes just the multisets made of
 * n/d orbits. So the draw is of d, then of a renaming of that order, then of the orbits.
 */
final class ClassSampler implements ProfileSampler {
  /** The weights have about n² log n bits. */
  static final int LIMIT = 200;

  private final int n;
  // The divisors of n, by which the other arrays are indexed too.
  private final int[] orders;
  private final Urn[] urns;
  private final BigInteger[] pairs;
  // For m items, the renamings whose order divides this one.
  private final BigInteger[][] dividing;

  ClassSampler(int n) {
    this.n = n;
    orders = IntStream.rangeClosed(1, n).filter(d -> n % d == 0).toArray();
    urns = new Urn[orders.length];
    pairs = new BigInteger[orders.length];
    dividing = new BigInteger[orders.length][n + 1];
    BigInteger[] renamings = new BigInteger[orders.length];
    for (int i = 0; i < orders.length; i++) {
      dividing[i][0] = BigInteger.ONE;
      for (int m = 1; m <= n; m++) {
        dividing[i][m] = sum(byFirstCycle(i, m));
      }
      renamings[i] = dividing[i][n];
      for (int j = 0; j < i; j++) {
        if (orders[i] % orders[j] == 0) {
          renamings[i] = renamings[i].subtract(renamings[j]);
        }
      }
      urns[i] = new Urn(n, orders[i]);
      pairs[i] = renamings[i].multiply(urns[i].multisets());
    }
  }

  /** Splits {@code dividing[order][m]} by the length of the first item's cycle. */
  private BigInteger[] byFirstCycle(int order, int m) {
    BigInteger[] counts = new BigInteger[orders.length];
    for (int i = 0; i < orders.length; i++) {
      int length = orders[i];
      counts[i] =
          length > m || orders[order] % length != 0
              ? BigInteger.ZERO
              : Urn.arrangements(m - 1, length - 1).multiply(dividing[order][m - length]);
    }
    return counts;
  }

  private static BigInteger sum(BigInteger[] terms) {
    return Arrays.stream(terms).reduce(BigInteger.ZERO, BigInteger::add);
  }

  BigInteger classes() {
    return sum(pairs).divide(Urn.arrangements(n, n));
  }

  @Override
  public int[][] draw(UniformRandomProvider random) {
    int order = Chance.weighted(pairs, random);
    int[] renaming = renaming(order, random);
    int[][] rankings = new int[n][];
    int agent = 0;
    for (int[] first : urns[order].draw(random)) {
      rankings[agent++] = first;
      for (int step = 1; step < orders[order]; step++, agent++) {
        rankings[agent] = Arrays.stream(rankings[agent - 1]).map(item -> renaming[item]).toArray();
      }
    }
    return ArraySampler.shuffle(random, rankings);
  }

  /** Draws among the renamings whose order divides the one wanted, until it is that one. */
  private int[] renaming(int order, UniformRandomProvider random) {
    int[] renaming = new int[n];
    int reached;
    do {
      reached = 1;
      int[] items = Chance.permutation(n, random);
      for (int start = 0; start < n; ) {
        int length = orders[Chance.weighted(byFirstCycle(order, n - start), random)];
        for (int i = 0; i < length; i++) {
          renaming[items[start + i]] = items[start + (i + 1) % length];
        }
        reached = ArithmeticUtils.lcm(reached, length);
        start += length;
      }
    } while (reached != orders[order]);
    return renaming;
  }
}
