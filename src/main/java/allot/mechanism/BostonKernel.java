package allot.mechanism;

import allot.model.Counts;
import allot.model.Ranking;
import allot.model.ScaledMatrix;

/** Boston for all orders at once: each contested item splits the set of orders by its winner. */
final class BostonKernel implements Kernel {
  private final boolean adaptive;
  private final int n;
  private final int words;
  private final long[] firstOf;
  private final long orders;
  // A stack of sets of orders, one for each contest on the way down.
  private final long[] sets;
  // By round and item.
  private final int[] bidders;
  private Ranking[] profile = {};
  private long[] cells = {};

  BostonKernel(Bidding rule, int n) {
    adaptive = rule == Bidding.ADAPTIVE_BOSTON;
    this.n = n;
    words = OrderSets.of(n).words;
    firstOf = OrderSets.of(n).firstOf;
    orders = Counts.factorial(n);
    sets = new long[(n + 1) * words];
    // Agent 0 is first of the group {0} in every order.
    System.arraycopy(firstOf, n * words, sets, 0, words);
    bidders = new int[n * n];
  }

  @Override
  public boolean assign(Ranking[] profile, ScaledMatrix out) {
    this.profile = profile;
    cells = out.cells;
    out.clear(orders);
    round(0, (1 << n) - 1, (1 << n) - 1, 0, orders);
    return true;
  }

  private void round(int round, int unserved, int free, int set, long count) {
    int wanted = 0;
    int contested = 0;
    for (int rest = unserved; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int item = adaptive ? profile[agent].best(free) : profile[agent].itemAt(round);
      int again = wanted >> item & 1;
      bidders[round * n + item] = (bidders[round * n + item] & -again) | 1 << agent;
      contested |= again << item;
      wanted |= 1 << item;
    }
    for (int rest = wanted & free & ~contested; rest != 0; rest &= rest - 1) {
      int item = Integer.numberOfTrailingZeros(rest);
      int winner = bidders[round * n + item];
      cells[Integer.numberOfTrailingZeros(winner) * n + item] += count;
      unserved ^= winner;
    }
    contests(round, contested & free, unserved, free & ~wanted, set, count);
  }

  private void contests(int round, int contested, int unserved, int free, int set, long count) {
    if (contested == 0) {
      if (Integer.bitCount(unserved) == 1) {
        cells[Integer.numberOfTrailingZeros(unserved) * n + Integer.numberOfTrailingZeros(free)] +=
            count;
      } else if (unserved != 0) {
        round(round + 1, unserved, free, set, count);
      }
      return;
    }
    int item = Integer.numberOfTrailingZeros(contested);
    int group = bidders[round * n + item];
    for (int rest = group; rest != 0; rest &= rest - 1) {
      int winner = Integer.numberOfTrailingZeros(rest);
      int first = (group * n + winner) * words;
      long won = 0;
      for (int word = 0; word < words; word++) {
        long bits = sets[set + word] & firstOf[first + word];
        sets[set + words + word] = bits;
        won += Long.bitCount(bits);
      }
      cells[winner * n + item] += won;
      contests(round, contested & (contested - 1), unserved ^ 1 << winner, free, set + words, won);
    }
  }
}
