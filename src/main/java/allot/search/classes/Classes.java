package allot.search.classes;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Ranking;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The classes of standard profiles under renaming of agents and items, by orderly generation.
 *
 * <p>The least profile of a class is sorted and starts with abc.... Each of its prefixes is least
 * among its own renamings, so a prefix that is not can be dropped with all that extends it. A unit
 * is a prefix; units, and the classes in each, come in lexicographic order.
 */
@Internal
public final class Classes {
  /** The largest n. */
  public static final int LIMIT = Ranking.MAX_LISTED;

  /** Receives the least profile of each class. */
  @FunctionalInterface
  public interface Visitor {
    /**
     * Returns whether to go on.
     *
     * @param profile reused from call to call
     * @param profiles the size of the class
     * @param multisets its size when the order of agents is ignored
     */
    boolean visit(Ranking[] profile, long profiles, int multisets);
  }

  private final int n;
  private final Ranking[] rankings;
  private final int[] inverse;
  private final AtomicReferenceArray<short[]> renamings;
  private final int prefixLength;
  // At [k][r]: the sorted lists of k rankings, none before the r-th.
  private final long[][] lists;

  public Classes(int n) {
    if (n < 1 || n > LIMIT) {
      throw new InputException("the class search takes n from 1 to " + LIMIT + ", not " + n);
    }
    this.n = n;
    rankings = Ranking.all(n);
    renamings = new AtomicReferenceArray<>(rankings.length);
    inverse = new int[rankings.length];
    Arrays.setAll(inverse, ranking -> renamed(rankings[ranking], rankings[0], new int[n]));
    // A unit stays below ten thousand classes.
    prefixLength = Math.max(1, n <= 5 ? n - 2 : n - 1);
    lists = new long[prefixLength][rankings.length + 1];
    Arrays.fill(lists[0], 1);
    for (int k = 1; k < prefixLength; k++) {
      for (int r = rankings.length - 1; r >= 0; r--) {
        lists[k][r] = Math.addExact(lists[k][r + 1], lists[k - 1][r]);
      }
    }
  }

  /** Returns the number of classes, by Burnside's lemma and without generating any. */
  public static BigInteger count(int n) {
    long renamings = Counts.factorial(n);
    Map<Integer, Long> byOrder = new HashMap<>();
    int[] renaming = Permutations.identity(n);
    do {
      byOrder.merge(order(renaming), 1L, Long::sum);
    } while (Permutations.next(renaming));
    // A renaming of order d moves all rankings in cycles of d; a fixed multiset is n/d such cycles.
    BigInteger fixed = BigInteger.ZERO;
    for (Map.Entry<Integer, Long> entry : byOrder.entrySet()) {
      int d = entry.getKey();
      BigInteger multisets = BigInteger.valueOf(n % d == 0 ? entry.getValue() : 0);
      for (int k = 1; k <= n / d; k++) {
        multisets =
            multisets
                .multiply(BigInteger.valueOf(renamings / d + k - 1))
                .divide(BigInteger.valueOf(k));
      }
      fixed = fixed.add(multisets);
    }
    return fixed.divide(BigInteger.valueOf(renamings));
  }

  private static int order(int[] permutation) {
    int order = 1;
    for (int start = 0; start < permutation.length; start++) {
      int length = 1;
      for (int at = permutation[start]; at != start; at = permutation[at]) {
        length++;
      }
      order = order / (int) Counts.gcd(order, length) * length;
    }
    return order;
  }

  public long units() {
    return lists[prefixLength - 1][0];
  }

  /**
   * Visits the classes of one unit; returns false if the visitor stopped. Safe for many threads.
   */
  public boolean visit(long unit, Visitor visitor) {
    Walk walk = new Walk(visitor);
    long rest = unit;
    for (int agent = 1; agent < prefixLength; agent++) {
      long[] from = lists[prefixLength - agent];
      int least = walk.chosen[agent - 1];
      int low = least;
      for (int high = rankings.length - 1; low < high; ) {
        int middle = (low + high + 1) >>> 1;
        if (from[least] - from[middle] <= rest) {
          low = middle;
        } else {
          high = middle - 1;
        }
      }
      rest -= from[least] - from[low];
      if (walk.place(agent, low) == 0) {
        return true;
      }
      walk.keep(agent);
    }
    return n == 1 ? visitor.visit(walk.profile, 1, 1) : walk.extend(prefixLength);
  }

  /** Returns the index of a ranking after the renaming of items that makes another abc.... */
  private static int renamed(Ranking base, Ranking ranking, int[] scratch) {
    for (int rank = 0; rank < scratch.length; rank++) {
      scratch[rank] = base.rankOf(ranking.itemAt(rank));
    }
    return Permutations.index(scratch);
  }

  /** Rows are made on demand, so that n = 7 starts at once. */
  private short[] renamingsBy(int base) {
    short[] row = renamings.get(base);
    if (row == null) {
      row = new short[rankings.length];
      int[] scratch = new int[n];
      for (int ranking = 0; ranking < row.length; ranking++) {
        row[ranking] = (short) renamed(rankings[base], rankings[ranking], scratch);
      }
      renamings.set(base, row);
    }
    return row;
  }

  private final class Walk {
    private final Visitor visitor;
    private final int[] chosen = new int[n];
    private final Ranking[] profile = new Ranking[n];
    private final short[][] rows = new short[n][];
    // For each prefix, the agents whose renaming gives a list that starts as the prefix does.
    private final int[] rivals = new int[n];
    private final int[] image = new int[n];

    Walk(Visitor visitor) {
      this.visitor = visitor;
      profile[0] = rankings[0];
      keep(0);
    }

    void keep(int agent) {
      rows[agent] = renamingsBy(chosen[agent]);
    }

    boolean extend(int agent) {
      for (int ranking = chosen[agent - 1]; ranking < rankings.length; ranking++) {
        int symmetries = place(agent, ranking);
        if (symmetries == 0) {
          continue;
        }
        if (agent < n - 1) {
          keep(agent);
        }
        if (!(agent < n - 1 ? extend(agent + 1) : emit(symmetries))) {
          return false;
        }
      }
      return true;
    }

    private boolean emit(int symmetries) {
      int orders = rankings.length;
      for (int agent = 1, run = 1; agent < n; agent++) {
        run = chosen[agent] == chosen[agent - 1] ? run + 1 : 1;
        orders = run == 1 ? orders : orders / run;
      }
      int multisets = symmetries == 1 ? rankings.length : rankings.length / symmetries;
      return visitor.visit(profile, (long) orders * multisets, multisets);
    }

    /** Appends a ranking; returns how many renamings fix the prefix, or 0 if one makes it less. */
    int place(int last, int ranking) {
      chosen[last] = ranking;
      int second = chosen[1];
      int close = rivals[last - 1];
      for (int agent = 0; agent < last; agent++) {
        int forth = rows[agent][ranking];
        int back = inverse[forth];
        if (forth < second || back < second) {
          return 0;
        }
        close |= (forth == second ? 1 << agent : 0) | (back == second ? 1 << last : 0);
      }
      rivals[last] = close;
      profile[last] = rankings[ranking];
      int symmetries = 1;
      for (int rest = close & ~1; rest != 0; rest &= rest - 1) {
        int base = Integer.numberOfTrailingZeros(rest);
        if (chosen[base] != chosen[base - 1]) {
          int sign = compareRenamed(base, last);
          if (sign < 0) {
            return 0;
          }
          symmetries += sign == 0 ? 1 : 0;
        }
      }
      return symmetries;
    }

    private int compareRenamed(int base, int last) {
      for (int agent = 0; agent <= last; agent++) {
        int value =
            base < last
                ? rows[base][chosen[agent]]
                : agent < last ? inverse[rows[agent][chosen[last]]] : 0;
        int at = agent;
        for (; at > 0 && image[at - 1] > value; at--) {
          image[at] = image[at - 1];
        }
        image[at] = value;
      }
      return Arrays.compare(image, 0, last + 1, chosen, 0, last + 1);
    }
  }
}
