package allot.search.refine;

import java.util.Arrays;

/**
 * Probabilistic Serial on partial orders, stopped where someone's next item is not known. Amounts
 * are in units of 1/{@link #whole}; with n up to 12 that stays below 12^12.
 */
final class Eating {
  final int n;
  long whole = 1;
  long timeLeft = 1;
  int free;

  /** The agents whose best free item is not known. */
  int undecided;

  /** What agent 0 has eaten of each item, and then what agent 1 has. */
  final long[] eaten;

  /** For each agent, the items of which she has eaten. */
  final int[] tasted;

  private final long[] left;

  Eating(int n) {
    this.n = n;
    free = (1 << n) - 1;
    eaten = new long[2 * n];
    tasted = new int[n];
    left = new long[n];
    Arrays.fill(left, 1);
  }

  private Eating(Eating other) {
    n = other.n;
    whole = other.whole;
    timeLeft = other.timeLeft;
    free = other.free;
    eaten = other.eaten.clone();
    tasted = other.tasted.clone();
    left = other.left.clone();
  }

  /** Returns the state after eating on for as long as these orders allow. */
  Eating resumed(PartialOrder[] orders) {
    Eating next = new Eating(this);
    while (next.free != 0 && next.eatUntilAnItemGoes(orders)) {
      next.undecided = 0;
    }
    return next;
  }

  private boolean eatUntilAnItemGoes(PartialOrder[] orders) {
    // Four bits for each item: its eaters. And four for each agent: her item.
    long eaters = 0;
    long eating = 0;
    for (int agent = 0; agent < n; agent++) {
      int item =
          (tasted[agent] & free) != 0 ? tasted[agent] & free : orders[agent].possibleBest(free);
      undecided |= (item & (item - 1)) != 0 ? 1 << agent : 0;
      eaters += 1L << (4 * Leads.first(item));
      eating |= (long) Leads.first(item) << (4 * agent);
    }
    if (undecided != 0) {
      return false;
    }
    long step = 1;
    long parts = 0;
    for (int item = 0; item < n; item++) {
      long mouths = eaters >> (4 * item) & 15;
      if (left[item] * parts < step * mouths) {
        step = left[item];
        parts = mouths;
      }
    }
    whole *= parts;
    timeLeft = timeLeft * parts - step;
    for (int item = 0; item < n; item++) {
      left[item] = left[item] * parts - step * (eaters >> (4 * item) & 15);
      free &= left[item] == 0 ? ~(1 << item) : -1;
      eaten[item] *= parts;
      eaten[n + item] *= parts;
      tasted[item] |= 1 << (eating >> (4 * item) & 15);
    }
    eaten[(int) eating & 15] += step;
    eaten[n + ((int) eating >> 4 & 15)] += step;
    return true;
  }
}
