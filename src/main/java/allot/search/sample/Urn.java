package allot.search.sample;

import java.math.BigInteger;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Pólya's urn. The n! rankings fall into orbits of one size, and the urn starts with a ball for
 * each orbit. A ball that is drawn goes back with a copy, which makes all multisets equally likely.
 */
final class Urn implements ProfileSampler {
  private final int n;
  private final int draws;
  private final BigInteger orbits;

  /** Makes the urn whose draws, as whole orbits, add up to n rankings. */
  Urn(int n, int orbitSize) {
    this.n = n;
    draws = n / orbitSize;
    orbits = arrangements(n, n).divide(BigInteger.valueOf(orbitSize));
  }

  /** Returns the number of lists of k different things out of n. */
  static BigInteger arrangements(int n, int k) {
    BigInteger product = BigInteger.ONE;
    for (int i = 0; i < k; i++) {
      product = product.multiply(BigInteger.valueOf(n - i));
    }
    return product;
  }

  BigInteger multisets() {
    BigInteger product = BigInteger.ONE;
    for (int k = 0; k < draws; k++) {
      product = product.multiply(orbits.add(BigInteger.valueOf(k)));
    }
    return product.divide(arrangements(draws, draws));
  }

  /** Returns one ranking of each orbit drawn. */
  @Override
  public int[][] draw(UniformRandomProvider random) {
    int[][] drawn = new int[draws][];
    for (int k = 0; k < draws; k++) {
      BigInteger copies = BigInteger.valueOf(k);
      BigInteger ball = Chance.below(orbits.add(copies), random);
      drawn[k] =
          ball.compareTo(copies) < 0 ? drawn[ball.intValue()] : Chance.permutation(n, random);
    }
    return drawn;
  }
}
