package allot.search.refine;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What is known of one agent's ranking. Sets of items are bit masks. Immutable. */
final class PartialOrder {
  // For each item, the items known to be worse; closed under transitivity.
  private final int[] below;
  private final int hash;
  // Zero until asked for. A race only repeats the count.
  private int extensions;

  private PartialOrder(int[] below) {
    this.below = below;
    hash = Arrays.hashCode(below);
  }

  static PartialOrder unknown(int n) {
    return new PartialOrder(new int[n]);
  }

  /** Returns the whole ranking abc.... */
  static PartialOrder alphabetical(int n) {
    return new PartialOrder(IntStream.range(0, n).map(item -> (1 << n) - (2 << item)).toArray());
  }

  int below(int item) {
    return below[item];
  }

  /** Returns the items of a set that may be her best in it. */
  int possibleBest(int set) {
    int beaten = 0;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      beaten |= below[Integer.numberOfTrailingZeros(rest)];
    }
    return set & ~beaten;
  }

  /** Returns the best item of a set under one fixed ranking that extends this order. */
  int someBest(int set) {
    int best = Integer.numberOfTrailingZeros(set);
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int item = Integer.numberOfTrailingZeros(rest);
      best = Integer.bitCount(below[item]) > Integer.bitCount(below[best]) ? item : best;
    }
    return best;
  }

  /** Returns this order, with a possible best item of a set now known to be its best. */
  PartialOrder preferring(int best, int set) {
    int worse = set & ~(1 << best);
    for (int rest = worse; rest != 0; rest &= rest - 1) {
      worse |= below[Integer.numberOfTrailingZeros(rest)];
    }
    int[] refined = below.clone();
    for (int item = 0; item < refined.length; item++) {
      if (item == best || (refined[item] >> best & 1) != 0) {
        refined[item] |= worse;
      }
    }
    return new PartialOrder(refined);
  }

  /** Returns how many rankings extend this order. */
  int extensions() {
    int known = extensions;
    if (known == 0) {
      int[] ways = new int[1 << below.length];
      ways[ways.length - 1] = 1;
      for (int left = ways.length - 1; left > 0; left--) {
        for (int next = ways[left] == 0 ? 0 : possibleBest(left); next != 0; next &= next - 1) {
          ways[left ^ Integer.lowestOneBit(next)] += ways[left];
        }
      }
      known = ways[0];
      extensions = known;
    }
    return known;
  }

  /** Returns the lexicographically least ranking that extends this order. */
  int[] leastRanking() {
    int[] ranking = new int[below.length];
    for (int rank = 0, left = (1 << below.length) - 1; left != 0; left ^= 1 << ranking[rank++]) {
      ranking[rank] = Integer.numberOfTrailingZeros(possibleBest(left));
    }
    return ranking;
  }

  /**
   * Returns the items of a set that are left after those that she is known to rank as abc... does.
   */
  int pastAlphabetical(int set) {
    int rest = set;
    while (rest != 0
        && (rest & ~below[Integer.numberOfTrailingZeros(rest)]) == Integer.lowestOneBit(rest)) {
      rest &= rest - 1;
    }
    return rest;
  }

  /** Returns whether swapping two items would change this order. */
  boolean tellsApart(int item, int other) {
    int differs = below[item] ^ below[other];
    for (int worse : below) {
      differs |= (worse >> item ^ worse >> other) & 1;
    }
    return differs != 0;
  }

  boolean sameAs(PartialOrder other) {
    return this == other || (hash == other.hash && Arrays.equals(below, other.below));
  }

  int hash() {
    return hash;
  }
}
