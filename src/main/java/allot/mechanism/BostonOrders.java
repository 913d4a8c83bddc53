package allot.mechanism;

import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the orders in which a Boston rule gives each agent each item, without running each order.
 *
 * <p>Boston becomes a serial dictatorship once its <em>schedule</em> is fixed: how many copies of
 * each item go in each round. Call each such copy a seat. The schedule fixes every agent's bids. In
 * turn, each takes a seat at the first of her bids that has one left. An order has this schedule
 * exactly if it fills every seat and no one misses an item that outlasts the round. All that
 * matters of the earlier turns is who has chosen and which seats are left, so equal states merge.
 */
final class BostonOrders {
  /**
   * A round of the schedule.
   *
   * @param contests the bids of all who may still be unserved
   */
  private record Round(List<Contest> contests, Stock before, Stock after) {}

  private final Profile profile;
  private final boolean adaptive;
  private final int n;
  private final long[][] counts;
  private final List<Round> schedule = new ArrayList<>();
  private final int[] itemOfSeat;
  // Seats are numbered round by round, so an agent's lowest seat is at her earliest bid.
  private final int[] seatsBidFor;
  private int mayGetNothing;

  private BostonOrders(Profile profile, boolean adaptive) {
    this.profile = profile;
    this.adaptive = adaptive;
    n = profile.agentCount();
    counts = new long[n][profile.itemCount()];
    itemOfSeat = new int[n];
    seatsBidFor = new int[n];
  }

  static long[][] count(Profile profile, boolean adaptive) {
    BostonOrders orders = new BostonOrders(profile, adaptive);
    StateCounts everyone = new StateCounts();
    everyone.add((1 << orders.n) - 1, 1);
    orders.extend(0, new Stock(profile), everyone);
    return orders.counts;
  }

  /** Visits each schedule that continues the present one, given who may be unserved by now. */
  private void extend(int earliest, Stock stock, StateCounts unservedSets) {
    int maybeUnserved = 0;
    for (int index = 0; index < unservedSets.size(); index++) {
      maybeUnserved |= (int) unservedSets.state(index);
    }
    int[] ranks = new int[n];
    for (int agent = 0; agent < n; agent++) {
      boolean served = (maybeUnserved >> agent & 1) == 0;
      ranks[agent] = served ? Profile.UNLISTED : stock.nextFreeRank(agent, adaptive ? 0 : earliest);
    }
    // Naive Boston passes over the rounds in which every bid is for an item that is gone.
    int round = Arrays.stream(ranks).min().orElseThrow();
    if (round == Profile.UNLISTED) {
      countOrders(listSeats(maybeUnserved));
      return;
    }
    int[] bids = new int[n];
    for (int agent = 0; agent < n; agent++) {
      boolean bidding = adaptive ? ranks[agent] != Profile.UNLISTED : ranks[agent] == round;
      bids[agent] = bidding ? profile.itemAt(agent, ranks[agent]) : Market.NONE;
    }
    Map<Stock, StateCounts> losersByStock = new HashMap<>();
    for (int index = 0; index < unservedSets.size(); index++) {
      int unserved = (int) unservedSets.state(index);
      List<Contest> contests = Contest.among(unserved, bids, stock);
      StateCounts losers =
          losersByStock.computeIfAbsent(Contest.after(contests, stock), k -> new StateCounts());
      Contest.forEachOutcome(contests, unserved, set -> losers.add(set, 0));
    }
    for (Map.Entry<Stock, StateCounts> next : losersByStock.entrySet()) {
      schedule.add(new Round(Contest.among(maybeUnserved, bids, stock), stock, next.getKey()));
      extend(round + 1, next.getKey(), next.getValue());
      schedule.remove(schedule.size() - 1);
    }
  }

  /** Numbers the seats and lists each agent's bids; returns how many seats there are. */
  private int listSeats(int maybeUnserved) {
    Arrays.fill(seatsBidFor, 0);
    int ended = 0;
    int seats = 0;
    for (Round round : schedule) {
      for (Contest contest : round.contests) {
        int left = round.after.copiesLeft(contest.item());
        int copies = round.before.copiesLeft(contest.item()) - left;
        Arrays.fill(itemOfSeat, seats, seats + copies, contest.item());
        for (int rest = contest.bidders() & ~ended; rest != 0; rest &= rest - 1) {
          seatsBidFor[Integer.numberOfTrailingZeros(rest)] |= ((1 << copies) - 1) << seats;
        }
        seats += copies;
        ended |= left > 0 ? contest.bidders() : 0;
      }
    }
    mayGetNothing = maybeUnserved & ~ended;
    return seats;
  }

  /** A state holds the agents who have yet to choose above the seats that are left. */
  private void countOrders(int seats) {
    StateCounts states = new StateCounts();
    int[] taken = new int[n];
    states.add(((1L << n) - 1) << n | ((1 << seats) - 1), 1);
    for (int index = 0; index < states.size(); index++) {
      long state = states.state(index);
      for (int rest = choose(state, taken); rest != 0; rest &= rest - 1) {
        int agent = Integer.numberOfTrailingZeros(rest);
        states.add(state ^ 1L << (n + agent) ^ taken[agent], states.ways(index));
      }
    }
    long[] completions = new long[states.size()];
    for (int index = states.size() - 1; index >= 0; index--) {
      long state = states.state(index);
      completions[index] = state == 0 ? 1 : 0;
      for (int rest = choose(state, taken); rest != 0; rest &= rest - 1) {
        int agent = Integer.numberOfTrailingZeros(rest);
        long onward = completions[states.indexOf(state ^ 1L << (n + agent) ^ taken[agent])];
        completions[index] += onward;
        if (taken[agent] != 0) {
          counts[agent][itemOfSeat[Integer.numberOfTrailingZeros(taken[agent])]] +=
              states.ways(index) * onward;
        }
      }
    }
  }

  /**
   * Finds the seat that each waiting agent would take. Returns those agents, or 0 at a dead end.
   */
  private int choose(long state, int[] taken) {
    int waiting = (int) (state >> n);
    int left = (int) state & ((1 << n) - 1);
    int wanted = 0;
    for (int rest = waiting; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int open = seatsBidFor[agent] & left;
      if (open == 0 && (mayGetNothing >> agent & 1) == 0) {
        return 0;
      }
      taken[agent] = open & -open;
      wanted |= open;
    }
    return wanted == left ? waiting : 0;
  }
}
