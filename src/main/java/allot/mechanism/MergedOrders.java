package allot.mechanism;

import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Counts, for a bidding rule on a standard profile, the orders that give each agent each item,
 * without running each order.
 *
 * <p>Under serial dictatorship, all that matters of the earlier turns is who has chosen and what is
 * gone, so equal states merge. Boston reduces to that once its <em>schedule</em> is fixed: the
 * round in which each item goes. The schedule fixes every agent's bids. In turn, each takes the
 * first bid that no earlier agent took; if that item is not due until a later round, the order has
 * another schedule and is counted there.
 */
final class MergedOrders {
  private final Profile profile;
  private final boolean adaptive;
  private final int n;
  private final int all;
  private final long[][] counts;
  private final int[] dueIn;

  private MergedOrders(Profile profile, boolean adaptive) {
    this.profile = profile;
    this.adaptive = adaptive;
    n = profile.agentCount();
    all = (1 << n) - 1;
    counts = new long[n][n];
    dueIn = new int[n];
  }

  static long[][] count(Bidding rule, Profile profile) {
    MergedOrders merged = new MergedOrders(profile, rule == Bidding.ADAPTIVE_BOSTON);
    if (rule == Bidding.SERIAL_DICTATORSHIP) {
      int[][] lists = new int[merged.n][];
      for (int agent = 0; agent < lists.length; agent++) {
        lists[agent] = profile.ranking(agent);
      }
      merged.chooseInTurn(lists);
    } else {
      merged.schedules(0, merged.all, Set.of(merged.all));
    }
    return merged.counts;
  }

  /** Visits each schedule that continues the present one, given who may be unserved by now. */
  private void schedules(int round, int free, Set<Integer> unservedSets) {
    if (free == 0) {
      chooseInTurn(bidLists());
      return;
    }
    int[] bids = new int[n];
    for (int agent = 0; agent < n; agent++) {
      bids[agent] = bid(agent, round, free);
    }
    Map<Integer, Set<Integer>> losersByItemsGone = new HashMap<>();
    for (int unserved : unservedSets) {
      int[] bidders = new int[n];
      int gone = 0;
      for (int agent = 0; agent < n; agent++) {
        if ((unserved >> agent & 1) != 0 && (free >> bids[agent] & 1) != 0) {
          bidders[bids[agent]] |= 1 << agent;
          gone |= 1 << bids[agent];
        }
      }
      addLosers(
          bidders, gone, unserved, losersByItemsGone.computeIfAbsent(gone, k -> new HashSet<>()));
    }
    losersByItemsGone.forEach(
        (gone, losers) -> {
          dueIn[round] = gone;
          schedules(round + 1, free & ~gone, losers);
        });
  }

  private static void addLosers(int[] bidders, int items, int unserved, Set<Integer> losers) {
    if (items == 0) {
      losers.add(unserved);
      return;
    }
    for (int rest = bidders[Integer.numberOfTrailingZeros(items)]; rest != 0; rest &= rest - 1) {
      addLosers(bidders, items & (items - 1), unserved & ~Integer.lowestOneBit(rest), losers);
    }
  }

  private int bid(int agent, int round, int free) {
    int rank = adaptive ? 0 : round;
    while (adaptive && (free >> profile.itemAt(agent, rank) & 1) == 0) {
      rank++;
    }
    return profile.itemAt(agent, rank);
  }

  /**
   * Lists each agent's bids for items in their due round, up to her first bid that is too early.
   */
  private int[][] bidLists() {
    int[][] lists = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      List<Integer> list = new ArrayList<>();
      for (int round = 0, free = all; free != 0; free &= ~dueIn[round++]) {
        int item = bid(agent, round, free);
        if ((dueIn[round] >> item & 1) != 0) {
          list.add(item);
        } else if ((free >> item & 1) != 0) {
          break;
        }
      }
      lists[agent] = list.stream().mapToInt(Integer::intValue).toArray();
    }
    return lists;
  }

  /** Counts the orders in which every agent, in turn, finds a free item on her list. */
  private void chooseInTurn(int[][] lists) {
    Map<Integer, Long> completions = new HashMap<>();
    int start = all << n | all;
    Map<Integer, Long> layer =
        completions(start, lists, completions) > 0 ? Map.of(start, 1L) : Map.of();
    for (int turn = 0; turn < n; turn++) {
      Map<Integer, Long> nextLayer = new HashMap<>();
      layer.forEach(
          (state, ways) -> {
            for (int rest = state >> n; rest != 0; rest &= rest - 1) {
              int agent = Integer.numberOfTrailingZeros(rest);
              int item = firstFree(lists[agent], state);
              if (item == Matching.NONE) {
                continue;
              }
              int next = after(state, agent, item);
              long onward = completions(next, lists, completions);
              if (onward > 0) {
                counts[agent][item] += ways * onward;
                nextLayer.merge(next, ways, Long::sum);
              }
            }
          });
      layer = nextLayer;
    }
  }

  /** A state holds the unserved agents above the free items. */
  private long completions(int state, int[][] lists, Map<Integer, Long> known) {
    Long found = state == 0 ? Long.valueOf(1) : known.get(state);
    if (found != null) {
      return found;
    }
    long ways = 0;
    for (int rest = state >> n; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int item = firstFree(lists[agent], state);
      if (item == Matching.NONE) {
        // Items only go, so she will never be served.
        ways = 0;
        break;
      }
      ways += completions(after(state, agent, item), lists, known);
    }
    known.put(state, ways);
    return ways;
  }

  private int after(int state, int agent, int item) {
    return state & ~(1 << (n + agent) | 1 << item);
  }

  private static int firstFree(int[] list, int state) {
    for (int item : list) {
      if ((state >> item & 1) != 0) {
        return item;
      }
    }
    return Matching.NONE;
  }
}
