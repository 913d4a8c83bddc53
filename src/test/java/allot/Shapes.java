package allot;

import allot.model.Names;
import allot.model.Profile;
import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random profiles with unequal sizes, short or empty lists, and capacities from 0 to 3. */
public final class Shapes {
  private Shapes() {}

  public static Arbitrary<Profile> upTo(int agents, int items) {
    return Arbitraries.longs().map(seed -> of(agents, items, new SplittableRandom(seed)));
  }

  private static Profile of(int mostAgents, int mostItems, SplittableRandom random) {
    int n = 1 + random.nextInt(mostAgents);
    int m = 1 + random.nextInt(mostItems);
    boolean cut = random.nextBoolean();
    int swaps = random.nextBoolean() ? 3 : 100;
    int[][] lists = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      int[] ranking = Profiles.shuffled(m, swaps, random.nextLong()).ranking(0);
      lists[agent] = Arrays.copyOf(ranking, cut ? random.nextInt(m + 1) : m);
    }
    int[] capacities = new int[m];
    boolean single = random.nextInt(3) == 0;
    Arrays.setAll(capacities, item -> single ? 1 : random.nextInt(4));
    return Profile.of(Names.agents(n), Names.items(m), lists).withCapacities(capacities);
  }
}
