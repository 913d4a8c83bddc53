package allot.search.refine;

import allot.mechanism.ItemSet;
import allot.mechanism.Ledger;
import allot.mechanism.Order;
import allot.mechanism.PriorityRule;
import allot.model.Counts;
import java.util.Arrays;
import java.util.Objects;

/**
 * Runs a priority rule on partial orders. A turn of the priority order is fixed only when the rule
 * looks at it, so one run stands for all orders that agree on the turns that it saw.
 *
 * <p>A run ends for us at its first open question, or once the named agents have items. The rule
 * itself then plays on, on one profile of the node, so that nothing need be thrown through it.
 */
final class PartialRuns extends Ledger implements Order {
  /** Fixed turns are packed four bits each, as 1 + the agent. */
  static final long ANY_ORDER = 0;

  /**
   * Hears of each run, with the number of orders that it stands for and the named agents' items.
   */
  interface Listener {
    void finished(long orders, int own, int rival);

    /** An item is negative if it was not given yet. The agent's best in the set is not known. */
    void stopped(long turns, long orders, int own, int rival, int free, int agent, int set);
  }

  private final PriorityRule rule;
  private final int n;
  private final int named;
  private final boolean mergeTwins;
  private final Runnable poll;
  private final long[] factorials;
  private final int[] twins;
  // A stack of runs to come: their fixed turns, and how many choices of twins each stands for.
  private final long[] waiting;
  private int height;
  private PartialOrder[] orders = {};

  private long turns;
  private long seenTurns;
  private long copies;
  private int unplaced;
  private int unseen;
  private boolean stopped;
  private int own;
  private int rival;
  private int free;
  private int asked;
  private int askedSet;

  PartialRuns(PriorityRule rule, int n, int named, boolean mergeTwins, Runnable poll) {
    super(n);
    this.rule = rule;
    this.n = n;
    this.named = named;
    this.mergeTwins = mergeTwins;
    this.poll = poll;
    factorials = new long[n + 1];
    Arrays.setAll(factorials, Counts::factorial);
    twins = new int[n];
    waiting = new long[2 * (n * n + 1)];
  }

  boolean mergesTwins() {
    return mergeTwins;
  }

  /** Runs all the orders that extend each of the given sets of fixed turns. */
  void runAll(PartialOrder[] orders, long[] starts, Listener listener) {
    this.orders = orders;
    for (int agent = 0; agent < n; agent++) {
      twins[agent] = mergeTwins ? Tree.twinsOf(agent, orders, named) : 1 << agent;
    }
    height = 0;
    for (long start : starts) {
      push(start, 1);
      while (height > 0) {
        poll.run();
        copies = waiting[--height];
        runOnce(waiting[--height]);
        if (stopped) {
          listener.stopped(
              seenTurns, copies * factorials[unseen], own, rival, free, asked, askedSet);
        } else {
          listener.finished(copies * factorials[unseen], itemOf(0), itemOf(named - 1));
        }
      }
    }
  }

  private void push(long fixedTurns, long multiplicity) {
    waiting[height++] = fixedTurns;
    waiting[height++] = multiplicity;
  }

  private void runOnce(long fixedTurns) {
    turns = fixedTurns;
    seenTurns = fixedTurns;
    unplaced = (1 << n) - 1;
    for (long rest = fixedTurns; rest != 0; rest >>>= 4) {
      unplaced &= ~(1 << (rest & 15) >> 1);
    }
    unseen = Integer.bitCount(unplaced);
    stopped = false;
    run(rule, this);
    for (int agent = 0; agent < n; agent++) {
      requiredItemOf(agent);
    }
  }

  private boolean stillMatters() {
    return !stopped && (itemOf(0) == NONE || itemOf(named - 1) == NONE);
  }

  @Override
  public int size() {
    return n;
  }

  @Override
  public int at(int turn) {
    int shift = 4 * Objects.checkIndex(turn, n);
    int fixed = (int) (turns >>> shift & 15);
    if (fixed != 0) {
      return fixed - 1;
    }
    int agent = Integer.numberOfTrailingZeros(unplaced);
    if (stillMatters()) {
      for (int rest = unplaced & ~twins[agent]; rest != 0; ) {
        int other = Integer.numberOfTrailingZeros(rest);
        push(turns | (other + 1L) << shift, copies * Integer.bitCount(unplaced & twins[other]));
        rest &= ~twins[other];
      }
      copies *= Integer.bitCount(unplaced & twins[agent]);
      seenTurns |= (agent + 1L) << shift;
      unseen--;
    }
    turns |= (agent + 1L) << shift;
    unplaced ^= 1 << agent;
    return agent;
  }

  @Override
  public int best(int agent, ItemSet among) {
    int set = among.mask();
    int possible = orders[agent].possibleBest(set);
    if ((possible & (possible - 1)) == 0) {
      return set == 0 ? NONE : Integer.numberOfTrailingZeros(possible);
    }
    if (stillMatters()) {
      stopped = true;
      own = itemOf(0);
      rival = itemOf(named - 1);
      free = freeMask();
      asked = agent;
      askedSet = set;
    }
    return orders[agent].someBest(possible);
  }
}
