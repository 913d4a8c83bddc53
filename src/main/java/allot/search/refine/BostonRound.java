package allot.search.refine;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The next round of one stopped Boston run after another, at one node.
 *
 * <p>A round is bounded before all its bids are known. An agent wins her bid whenever she precedes
 * all who may share it, and loses whenever she follows one who is known to. An item with a known
 * bid is gone after the round.
 */
final class BostonRound {
  private final boolean adaptive;
  private final int named;
  private final int all;
  private final PartialOrder[] orders;

  // The bids last read: for each seat the free items that it may bid for, and so on.
  private final int[] bids;
  private int knownSeats;
  private int knownBids;
  private int rivalBid;
  private int asked;
  private int askedMenu;

  BostonRound(boolean adaptive, int named, PartialOrder[] orders) {
    this.adaptive = adaptive;
    this.named = named;
    this.orders = orders;
    all = (1 << orders.length) - 1;
    bids = new int[orders.length];
  }

  private int menu(int agent, BostonRun run) {
    if (adaptive) {
      return run.free;
    }
    int untried = all;
    for (int round = 0; round < run.round; round++) {
      untried ^= orders[agent].possibleBest(untried);
    }
    return untried;
  }

  /** Reads what is known of the bids in a run, and returns whether all are known. */
  boolean readBids(BostonRun run) {
    knownSeats = 0;
    knownBids = 0;
    asked = -1;
    // A run and its mirror image move together, so both need agent 1's bid.
    for (int rest = run.unserved | (run.mirrored ? 2 : 0), seat = 0; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int menu = menu(agent, run);
      int possible = orders[agent].possibleBest(menu);
      boolean known = (possible & (possible - 1)) == 0;
      if (!known && asked < 0) {
        asked = agent;
        askedMenu = menu;
      }
      rivalBid = agent == 1 ? possible : rivalBid;
      if ((run.unserved >> agent & 1) != 0) {
        bids[seat] = possible & run.free;
        knownSeats |= known ? 1 << seat : 0;
        knownBids |= known ? bids[seat] : 0;
        seat++;
      }
    }
    return asked < 0;
  }

  private int seatsBidding(int items, int size) {
    int seats = 0;
    for (int seat = 0; seat < size; seat++) {
      seats |= (bids[seat] & items) != 0 ? 1 << seat : 0;
    }
    return seats;
  }

  /** Items before the rest cancel against the mirror image, so they count as its first. */
  void bound(BostonRun run, int rest, Leads leads) {
    int atStake = rest & run.free;
    int floor = Leads.first(atStake);
    int later = run.free & ~knownBids;
    int total = run.ahead(0, 0);
    if ((run.unserved & 1) != 0) {
      int wins = bids[0] == 0 ? 0 : run.ahead(0, seatsBidding(bids[0], run.size));
      add(leads, bids[0], floor, wins);
      add(leads, Integer.highestOneBit(later | bids[0]), floor, total - wins);
    }
    if (named == 2 && (run.unserved & 2) != 0) {
      int seat = run.unserved & 1;
      int bid = bids[seat];
      int wins = 0;
      if ((knownSeats >> seat & 1) == 0) {
        later |= bid;
      } else if (bid != 0) {
        boolean winningCostsAgent0 = later == 0 || bid < Integer.lowestOneBit(later);
        wins =
            run.ahead(seat, seatsBidding(bid, run.size) & (winningCostsAgent0 ? knownSeats : all));
      }
      add(leads, bid, floor, -wins);
      add(leads, later, floor, wins - total);
    }
    // While many are unserved, the round's own bids come first: spare items need that order.
    boolean looksAhead = run.mirrored && (!adaptive || asked == 1 || run.size < 4);
    if (!looksAhead || !Mirror.askWhetherAlike(orders[1], rest, atStake, run.size, leads)) {
      int urgency = 3 * run.size + Integer.bitCount(knownSeats) / 2;
      leads.doubt(atStake, urgency, Math.max(asked, 0), asked < 0 ? run.free : askedMenu);
    }
  }

  private static void add(Leads leads, int items, int floor, int weight) {
    if (weight != 0) {
      leads.add(Math.max(floor, Leads.first(items)), weight);
    }
  }

  /**
   * Plays a round whose bids are all known, and adds what follows to the next runs.
   *
   * @return the named agents' bids, and all that is left if what follows cancels
   */
  int play(BostonRun run, long[] settled, List<BostonRun> next) {
    int claimed = 0;
    int namedSeats = Integer.bitCount(run.unserved & ((1 << named) - 1));
    for (int seat = 0; seat < namedSeats; seat++) {
      claimed |= bids[seat];
      if (bids[seat] != 0) {
        int wins = run.ahead(seat, seatsBidding(bids[seat], run.size));
        settled[Leads.first(bids[seat])] += seat == 0 && (run.unserved & 1) != 0 ? wins : -wins;
      }
    }
    int ownBid = adaptive ? Integer.lowestOneBit(run.free) : 1 << run.round;
    boolean mirrored = run.mirrored && rivalBid == ownBid;
    int free = run.free & ~knownBids;
    if (free == 0 || (mirrored && adaptive && orders[1].pastAlphabetical(free) == 0)) {
      return claimed | free;
    }
    @Nullable BostonRun[] byLosers = new BostonRun[1 << run.size];
    long[] priorities = run.orders();
    for (int index = 0; index < priorities.length; index++) {
      int losers = run.weights[index] == 0 ? 0 : losers(priorities[index], run.size);
      if ((losers & ((1 << namedSeats) - 1)) != 0) {
        BostonRun after = byLosers[losers];
        if (after == null) {
          after =
              find(
                  next,
                  agentsAt(losers, run.unserved),
                  free,
                  adaptive ? 0 : run.round + 1,
                  mirrored);
          byLosers[losers] = after;
        }
        after.weights[indexAmong(losers, priorities[index])] += run.weights[index];
      }
    }
    return claimed;
  }

  private int losers(long order, int size) {
    int losers = 0;
    int taken = 0;
    for (int turn = 0; turn < size; turn++, order >>>= 4) {
      int bid = bids[(int) order & 15];
      losers |= (bid & ~taken) == 0 ? 1 << (order & 15) : 0;
      taken |= bid;
    }
    return losers;
  }

  /** Returns the lexicographic index of an order with all but some seats struck out. */
  private static int indexAmong(int seats, long order) {
    int index = 0;
    for (int left = seats; (left & (left - 1)) != 0; order >>>= 4) {
      int seat = 1 << (order & 15);
      if ((left & seat) != 0) {
        index = index * Integer.bitCount(left) + Integer.bitCount(left & (seat - 1));
        left ^= seat;
      }
    }
    return index;
  }

  private static int agentsAt(int seats, int unserved) {
    int agents = 0;
    for (int rest = unserved; seats != 0; rest &= rest - 1, seats >>= 1) {
      agents |= (seats & 1) != 0 ? Integer.lowestOneBit(rest) : 0;
    }
    return agents;
  }

  private static BostonRun find(
      List<BostonRun> runs, int unserved, int free, int round, boolean mirrored) {
    for (BostonRun run : runs) {
      if (run.unserved == unserved
          && run.free == free
          && run.round == round
          && run.mirrored == mirrored) {
        return run;
      }
    }
    BostonRun run = new BostonRun(unserved, free, round, mirrored);
    runs.add(run);
    return run;
  }
}
