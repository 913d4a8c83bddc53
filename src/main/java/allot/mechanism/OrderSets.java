package allot.mechanism;

import allot.model.Counts;
import allot.model.Permutations;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Sets of orders of the agents as bit sets, so that one AND runs 64 orders. */
final class OrderSets {
  static final int MAX_AGENTS = 7;

  private static final Map<Integer, OrderSets> BY_SIZE = new ConcurrentHashMap<>();

  final int words;

  /** At {@code (group * n + agent) * words}: the orders with the agent first of her group. */
  final long[] firstOf;

  private OrderSets(int n) {
    words = (int) ((Counts.factorial(n) + 63) / 64);
    firstOf = new long[(1 << n) * n * words];
    int[] order = Permutations.identity(n);
    int index = 0;
    do {
      for (int group = 1; group < 1 << n; group++) {
        int turn = 0;
        while ((group >> order[turn] & 1) == 0) {
          turn++;
        }
        firstOf[(group * n + order[turn]) * words + index / 64] |= 1L << index;
      }
      index++;
    } while (Permutations.next(order));
  }

  static OrderSets of(int n) {
    return BY_SIZE.computeIfAbsent(n, OrderSets::new);
  }
}
