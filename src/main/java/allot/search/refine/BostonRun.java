package allot.search.refine;

import allot.model.Counts;
import allot.model.Permutations;
import java.util.stream.IntStream;

/**
 * The Boston runs that begin a round with the same agents unserved and the same items free. All
 * else that matters is how those agents stand in the priority order.
 */
final class BostonRun {
  static final int MAX_SIZE = 9;

  // By number of agents: each order of them in lexicographic order, four bits for each turn.
  private static final long[][] ORDERS =
      IntStream.range(0, MAX_SIZE - 1).mapToObj(BostonRun::allOrders).toArray(long[][]::new);

  /** The longer lists would slow the start of every small search. */
  private static final class Large {
    static final long[][] ORDERS = {allOrders(MAX_SIZE - 1), allOrders(MAX_SIZE)};
  }

  final int unserved;
  final int free;
  final int round;
  final boolean mirrored;
  final int size;

  /** For each order of the unserved agents, how many whole orders lead here with it. */
  final int[] weights;

  private final int[][] firsts = new int[2][];

  BostonRun(int unserved, int free, int round, boolean mirrored) {
    this.unserved = unserved;
    this.free = free;
    this.round = round;
    this.mirrored = mirrored;
    size = Integer.bitCount(unserved);
    weights = new int[orders().length];
  }

  /** Returns the orders that {@link #weights} speaks of. Seat s is the s-th unserved agent. */
  long[] orders() {
    return size < ORDERS.length ? ORDERS[size] : Large.ORDERS[size - ORDERS.length];
  }

  private static long[] allOrders(int size) {
    long[] orders = new long[(int) Counts.factorial(size)];
    int[] order = Permutations.identity(size);
    for (int index = 0; index < orders.length; index++, Permutations.next(order)) {
      for (int turn = 0; turn < size; turn++) {
        orders[index] |= (long) order[turn] << (4 * turn);
      }
    }
    return orders;
  }

  /** Returns in how many orders seat 0 or 1 comes before all of the given other seats. */
  int ahead(int seat, int rivals) {
    int[] table = firsts[seat];
    if (table == null) {
      table = tabulate(seat);
      firsts[seat] = table;
    }
    return table[(table.length - 1) & ~(rivals & ~(1 << seat))];
  }

  /** For each set of seats, counts the orders in which all who come before the seat are in it. */
  private int[] tabulate(int seat) {
    int[] table = new int[1 << size];
    long[] orders = orders();
    for (int index = 0; index < orders.length; index++) {
      int before = 0;
      for (long order = orders[index]; (order & 15) != seat; order >>>= 4) {
        before |= 1 << (order & 15);
      }
      table[before] += weights[index];
    }
    for (int bit = 1; bit < table.length; bit <<= 1) {
      for (int set = bit; set < table.length; set = (set + 1) | bit) {
        table[set] += table[set ^ bit];
      }
    }
    return table;
  }
}
