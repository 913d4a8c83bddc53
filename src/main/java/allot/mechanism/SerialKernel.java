package allot.mechanism;

import allot.model.Counts;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/** Random Priority turn by turn, merging the orders that leave the same agents and items. */
final class SerialKernel implements Kernel {
  /** The table of states has 4^n entries. */
  static final int MAX_AGENTS = 10;

  private final int n;
  private final long[] factorials;
  // By state: the unserved agents above the free items. All zero between profiles.
  private final int[] ways;
  private int[] queue = new int[256];

  SerialKernel(int n) {
    this.n = n;
    factorials = new long[n + 1];
    Arrays.setAll(factorials, Counts::factorial);
    ways = new int[1 << (2 * n)];
  }

  @Override
  public boolean assign(Ranking[] profile, ScaledMatrix out) {
    out.clear(factorials[n]);
    int all = (1 << n) - 1;
    queue[0] = all << n | all;
    ways[queue[0]] = 1;
    for (int head = 0, tail = 1; head < tail; head++) {
      int state = queue[head];
      int reached = ways[state];
      ways[state] = 0;
      long orders = reached * factorials[Integer.bitCount(state & all) - 1];
      if (tail + n > queue.length) {
        queue = Arrays.copyOf(queue, 2 * queue.length);
      }
      for (int rest = state >> n; rest != 0; rest &= rest - 1) {
        int agent = Integer.numberOfTrailingZeros(rest);
        int item = profile[agent].best(state & all);
        out.cells[agent * n + item] += orders;
        int next = state & ~(1 << (n + agent) | 1 << item);
        if (next != 0) {
          if (ways[next] == 0) {
            queue[tail++] = next;
          }
          ways[next] += reached;
        }
      }
    }
    return true;
  }
}
