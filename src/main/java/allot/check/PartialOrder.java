package allot.check;

import java.util.Arrays;

/** What is known of one agent's ranking. Sets of items are bit masks. */
final class PartialOrder {
  /** For each item, those she is known to prefer to it. Closed under transitivity. */
  private final int[] above;

  /** For each set, its items that are below no other. */
  private final int[] possible;

  private PartialOrder(int[] above) {
    this.above = above;
    possible = new int[1 << above.length];
    for (int set = 0; set < possible.length; set++) {
      for (int item = 0; item < above.length; item++) {
        if ((set >> item & 1) == 1 && (above[item] & set) == 0) {
          possible[set] |= 1 << item;
        }
      }
    }
  }

  static PartialOrder empty(int n) {
    return new PartialOrder(new int[n]);
  }

  static PartialOrder alphabetical(int n) {
    int[] above = new int[n];
    Arrays.setAll(above, item -> (1 << item) - 1);
    return new PartialOrder(above);
  }

  /** The items that may be her best in the set. */
  int possible(int set) {
    return possible[set];
  }

  /** Her best item in the set, or OPEN if there is more than one possible answer. */
  int best(int set) {
    return Integer.bitCount(possible[set]) == 1
        ? Integer.numberOfTrailingZeros(possible[set])
        : PriorityRule.OPEN;
  }

  /** This order once she has named a possible answer as her best item in the set. */
  PartialOrder with(int answer, int set) {
    int rest = set & ~(1 << answer);
    int[] closed = above.clone();
    for (int item = 0; item < above.length; item++) {
      if (((above[item] | 1 << item) & rest) != 0) {
        closed[item] |= above[answer] | 1 << answer;
      }
    }
    return new PartialOrder(closed);
  }

  boolean sameAs(PartialOrder other) {
    return Arrays.equals(above, other.above);
  }
}
