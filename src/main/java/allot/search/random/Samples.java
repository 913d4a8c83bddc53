package allot.search.random;

import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import allot.search.Domain;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.ArraySampler;

/**
 * Random profiles for finding faults. Independent rankings seldom compete for the same items, so
 * most samples have rankings that are equal, close or single-peaked. Every profile of the domain
 * can come up.
 */
@Internal
public final class Samples {
  private Samples() {}

  /** Returns the generator for one sample, which depends on these three numbers alone. */
  public static UniformRandomProvider generator(long seed, int n, long sample) {
    return new SplitMix64(mix(mix(mix(seed) + n) + sample));
  }

  private static long mix(long value) {
    return new SplitMix64(value).nextLong();
  }

  public static int[] permutation(int n, UniformRandomProvider random) {
    return ArraySampler.shuffle(random, Permutations.identity(n));
  }

  public static Profile draw(Domain domain, int n, UniformRandomProvider random) {
    Supplier<int[]> culture = culture(domain, n, random);
    int most = domain.maxTypes(n);
    int distinct = random.nextInt(3) == 0 ? 1 + random.nextInt(most) : most;
    int[][] rankings = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      rankings[agent] = agent < distinct ? culture.get() : rankings[random.nextInt(distinct)];
    }
    return Profile.of(ArraySampler.shuffle(random, rankings));
  }

  private static Supplier<int[]> culture(Domain domain, int n, UniformRandomProvider random) {
    int[] centre = permutation(n, random);
    int kind = domain.equals(Domain.SINGLE_PEAKED) ? 0 : random.nextInt(4);
    if (kind == 0) {
      int leftEighths = 1 + random.nextInt(4);
      return () -> peaked(centre, leftEighths, random);
    } else if (kind == 1) {
      return () -> permutation(n, random);
    }
    int swaps = 1 + random.nextInt(kind == 2 ? n : n * n);
    return () -> near(centre, random.nextInt(swaps + 1), random);
  }

  /** From worst to best, takes each item from an end of what is left of the axis. */
  private static int[] peaked(int[] axis, int leftEighths, UniformRandomProvider random) {
    int[] ranking = new int[axis.length];
    for (int rank = axis.length - 1, low = 0, high = rank; rank >= 0; rank--) {
      ranking[rank] = axis[random.nextInt(8) < leftEighths ? low++ : high--];
    }
    return ranking;
  }

  private static int[] near(int[] centre, int swaps, UniformRandomProvider random) {
    int[] ranking = centre.clone();
    for (int swap = 0; swap < swaps && ranking.length > 1; swap++) {
      int rank = random.nextInt(ranking.length - 1);
      Permutations.swap(ranking, rank, rank + 1);
    }
    return ranking;
  }
}
