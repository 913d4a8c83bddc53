package allot;

import allot.model.Permutations;
import allot.model.Profile;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random standard profiles for properties. */
public final class Profiles {
  private Profiles() {}

  /** Ranges from near unanimity, where rules differ most, to independent rankings. */
  public static Arbitrary<Profile> standard(int least, int most) {
    return Combinators.combine(
            Arbitraries.integers().between(least, most),
            Arbitraries.of(1, 2, 4, 8, 200),
            Arbitraries.longs())
        .as(Profiles::shuffled);
  }

  /** Each ranking is abc... after some random swaps of neighbours. */
  public static Profile shuffled(int n, int swaps, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] rankings = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      rankings[agent] = Permutations.identity(n);
      for (int left = n == 1 ? 0 : random.nextInt(swaps + 1); left > 0; left--) {
        int rank = random.nextInt(n - 1);
        Permutations.swap(rankings[agent], rank, rank + 1);
      }
    }
    return Profile.of(rankings);
  }
}
