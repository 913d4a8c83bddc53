package allot.mechanism;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * The bids for one free item in one round of a Boston mechanism.
 *
 * @param bidders a set of agents, as bits
 * @param winners how many of them get a copy
 */
record Contest(int item, int bidders, int winners) {
  /** Groups the bids of a set of agents. Each bid is a free item or {@link Market#NONE}. */
  static List<Contest> among(int agents, int[] bids, Stock stock) {
    List<Contest> contests = new ArrayList<>();
    while (agents != 0) {
      int item = bids[Integer.numberOfTrailingZeros(agents)];
      int bidders = 0;
      for (int rest = agents; rest != 0; rest &= rest - 1) {
        bidders |= bids[Integer.numberOfTrailingZeros(rest)] == item ? rest & -rest : 0;
      }
      agents &= ~bidders;
      if (item != Market.NONE) {
        contests.add(
            new Contest(
                item, bidders, Math.min(Integer.bitCount(bidders), stock.copiesLeft(item))));
      }
    }
    return contests;
  }

  /** Returns what these contests leave, whoever wins them. */
  static Stock after(List<Contest> contests, Stock stock) {
    for (Contest contest : contests) {
      stock = stock.without(contest.item, contest.winners);
    }
    return stock;
  }

  /** Returns in how many ways the winners can be chosen. */
  static long outcomes(List<Contest> contests) {
    long ways = 1;
    for (Contest contest : contests) {
      for (int chosen = 0; chosen < contest.winners; chosen++) {
        ways = ways * (Integer.bitCount(contest.bidders) - chosen) / (chosen + 1);
      }
    }
    return ways;
  }

  /** Visits, for each choice of winners, the set of agents who stay unserved. */
  static void forEachOutcome(List<Contest> contests, int unserved, IntConsumer visit) {
    choose(contests, -1, 0, 0, unserved, visit);
  }

  private static void choose(
      List<Contest> contests, int at, int bidders, int copies, int unserved, IntConsumer visit) {
    if (copies > 0) {
      for (int rest = bidders; Integer.bitCount(rest) >= copies; rest &= rest - 1) {
        choose(contests, at, rest & (rest - 1), copies - 1, unserved ^ (rest & -rest), visit);
      }
    } else if (at + 1 < contests.size()) {
      Contest next = contests.get(at + 1);
      choose(contests, at + 1, next.bidders, next.winners, unserved, visit);
    } else {
      visit.accept(unserved);
    }
  }
}
