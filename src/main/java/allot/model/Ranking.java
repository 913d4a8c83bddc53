package allot.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A complete ranking of a few items, made for hot loops, where an array of them stands for a
 * standard profile and a set of items is a bit mask. Immutable.
 */
@Internal
public final class Ranking {
  /** The most items. */
  public static final int MAX_ITEMS = 12;

  /** The most items for which {@link #all} lists every ranking. */
  public static final int MAX_LISTED = 7;

  private static final Map<Integer, List<Ranking>> ALL = new ConcurrentHashMap<>();

  private final int[] items;
  private final int[] ranks;
  private final byte[] best;
  private final int index;

  /** Takes the items, best first. */
  public Ranking(int... items) {
    if (items.length > MAX_ITEMS) {
      throw new IllegalArgumentException("too many items: " + items.length);
    }
    this.items = items.clone();
    ranks = new int[items.length];
    for (int rank = 0; rank < items.length; rank++) {
      ranks[items[rank]] = rank;
    }
    best = new byte[1 << items.length];
    best[0] = Matching.NONE;
    for (int set = 1; set < best.length; set++) {
      int first = Integer.numberOfTrailingZeros(set);
      int rest = best[set & (set - 1)];
      best[set] = (byte) (rest == Matching.NONE || ranks[first] < ranks[rest] ? first : rest);
    }
    index = Permutations.index(items);
  }

  /** Returns all n! rankings in lexicographic order. */
  public static Ranking[] all(int n) {
    if (n > MAX_LISTED) {
      throw new IllegalArgumentException("too many rankings to list: n = " + n);
    }
    return ALL.computeIfAbsent(n, Ranking::list).toArray(new Ranking[0]);
  }

  private static List<Ranking> list(int n) {
    List<Ranking> all = new ArrayList<>();
    int[] items = Permutations.identity(n);
    do {
      all.add(new Ranking(items));
    } while (Permutations.next(items));
    return all;
  }

  /** Returns the rankings of a standard profile. */
  public static Ranking[] of(Profile profile) {
    Ranking[] rankings = new Ranking[profile.agentCount()];
    for (int agent = 0; agent < rankings.length; agent++) {
      rankings[agent] = new Ranking(profile.ranking(agent));
    }
    return rankings;
  }

  /** Returns the profile of these rankings, with default names. */
  public static Profile toProfile(Ranking[] rankings) {
    int[][] items = new int[rankings.length][];
    for (int agent = 0; agent < items.length; agent++) {
      items[agent] = rankings[agent].items;
    }
    return Profile.of(items);
  }

  public int itemAt(int rank) {
    return items[rank];
  }

  public int rankOf(int item) {
    return ranks[item];
  }

  /** Returns the best item of a set, or {@link Matching#NONE} if it is empty. */
  public int best(int set) {
    return best[set];
  }

  /** Returns the place in lexicographic order; equal rankings have equal places. */
  public int index() {
    return index;
  }
}
