package allot.search.sample;

import allot.mechanism.Sampler;
import allot.model.Internal;
import allot.model.Permutations;
import java.math.BigInteger;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.simple.RandomSource;

/** Seeded randomness, and the exact draws that the samplers are made of. */
@Internal
public final class Chance {
  private Chance() {}

  /** Returns a generator for one sample alone, so that it does not matter who draws it, or when. */
  public static UniformRandomProvider forSample(long seed, int n, long sample) {
    return Sampler.generator(mix(mix(mix(seed) + n) + sample));
  }

  private static long mix(long value) {
    return RandomSource.SPLIT_MIX_64.create(value).nextLong();
  }

  /** Returns a uniform permutation of 0 to n - 1. */
  static int[] permutation(int n, UniformRandomProvider random) {
    return ArraySampler.shuffle(random, Permutations.identity(n));
  }

  /** Returns a uniform whole number from 0 up to, and without, the bound. */
  static BigInteger below(BigInteger bound, UniformRandomProvider random) {
    byte[] bytes = new byte[(bound.bitLength() + 7) / 8];
    while (true) {
      random.nextBytes(bytes);
      BigInteger value = new BigInteger(1, bytes).shiftRight(8 * bytes.length - bound.bitLength());
      if (value.compareTo(bound) < 0) {
        return value;
      }
    }
  }

  /** Returns an index with probability in exact proportion to its weight. */
  static int weighted(BigInteger[] weights, UniformRandomProvider random) {
    BigInteger total = BigInteger.ZERO;
    for (BigInteger weight : weights) {
      total = total.add(weight);
    }
    BigInteger rest = below(total, random);
    int index = 0;
    while (rest.compareTo(weights[index]) >= 0) {
      rest = rest.subtract(weights[index++]);
    }
    return index;
  }
}
