package allot.search.refine;

import allot.model.Counts;
import java.util.Arrays;

/**
 * Bounds for Random Priority, with stopped runs resumed and equal ones merged: a run is just who is
 * unserved and what is free. Mirrored runs cancel as {@link Mirror} says.
 */
final class SerialBounds implements Bounds {
  static final int LIMIT = 8;

  // A run packs, from the low end: free items, unserved agents, whether it is mirrored, the agents
  // whose being next is still to be played out, and the number of ways to reach it.
  private static final int UNSERVED = 8;
  private static final int MIRRORED = 1 << 16;
  private static final int STATE = (1 << 17) - 1;
  private static final int NEXT = 17;
  private static final int WAYS = 25;

  private final Workspace shared;
  private final long[] settled;
  private final long[] stopped;
  private final Finding finding;

  private SerialBounds(Workspace shared, long[] settled, long[] stopped, Finding finding) {
    this.shared = shared;
    this.settled = settled;
    this.stopped = stopped;
    this.finding = finding;
  }

  /** Returns the bounds before any run, which serve only to be refined. */
  static Bounds start(Leads.Judge judge, int named, int n) {
    long all = (1L << n) - 1;
    long root = 1L << WAYS | all << NEXT | (named == 2 ? MIRRORED : 0) | all << UNSERVED | all;
    return new SerialBounds(
        new Workspace(judge, named, n),
        Leads.start(n, named, Counts.factorial(n)),
        new long[] {root},
        Finding.FAILS);
  }

  @Override
  public Finding finding() {
    return finding;
  }

  @Override
  public Bounds refined(PartialOrder[] orders) {
    return shared.resume(this, orders);
  }

  private static final class Workspace {
    private final Leads.Judge judge;
    private final int named;
    private final long[] factorials;
    // Newly reached states, by number of free items, and the ways to reach each.
    private final int[][] reached;
    private final int[] reachedCount;
    private final int[] ways = new int[STATE + 1];
    private long[] open = new long[256];
    private int openCount;
    private long[] settled = {};
    private PartialOrder[] orders = {};

    Workspace(Leads.Judge judge, int named, int n) {
      this.judge = judge;
      this.named = named;
      factorials = new long[n + 1];
      Arrays.setAll(factorials, Counts::factorial);
      // Twice the square of the largest binomial coefficient.
      reached = new int[n][2 * 70 * 70];
      reachedCount = new int[n];
    }

    Bounds resume(SerialBounds parent, PartialOrder[] orders) {
      this.orders = orders;
      settled = parent.settled.clone();
      openCount = 0;
      for (long run : parent.stopped) {
        advance((int) run & STATE, (int) (run >> NEXT) & 255, (int) (run >> WAYS));
      }
      for (int size = reached.length - 1; size > 0; size--) {
        for (int i = 0; i < reachedCount[size]; i++) {
          int state = reached[size][i];
          advance(state, state >> UNSERVED & 255, ways[state]);
          ways[state] = 0;
        }
        reachedCount[size] = 0;
      }
      Leads leads = new Leads(settled);
      for (int i = 0; i < openCount; i++) {
        bound(open[i], leads);
      }
      Finding found = judge.of(leads);
      return found.isOpen()
          ? new SerialBounds(this, settled, Arrays.copyOf(open, openCount), found)
          : new SerialBounds(this, parent.settled, parent.stopped, found);
    }

    private void advance(int state, int next, int count) {
      int free = state & 255;
      boolean mirrored = (state & MIRRORED) != 0;
      if (mirrored && orders[1].pastAlphabetical(free) == 0) {
        return;
      }
      int size = Integer.bitCount(free);
      int waiting = 0;
      for (int rest = next; rest != 0; rest &= rest - 1) {
        int agent = Integer.numberOfTrailingZeros(rest);
        // A run and its mirror image move together, so agent 0 waits for agent 1's answer.
        int answer = orders[mirrored && agent == 0 ? 1 : agent].possibleBest(free);
        if ((answer & (answer - 1)) != 0) {
          waiting |= 1 << agent;
          continue;
        }
        int item = agent == 0 ? Integer.lowestOneBit(free) : answer;
        int after = state ^ item ^ 1 << (UNSERVED + agent);
        if (agent < named) {
          settled[Leads.first(item)] += (agent == 0 ? count : -count) * factorials[size - 1];
          after &= answer == Integer.lowestOneBit(free) ? STATE : ~MIRRORED;
        }
        if ((after >> UNSERVED & ((1 << named) - 1)) != 0) {
          if (ways[after] == 0) {
            reached[size - 1][reachedCount[size - 1]++] = after;
          }
          ways[after] += count;
        }
      }
      if (waiting != 0) {
        open = openCount < open.length ? open : Arrays.copyOf(open, 2 * openCount);
        open[openCount++] = (long) count << WAYS | (long) waiting << NEXT | state;
      }
    }

    private void bound(long run, Leads leads) {
      int free = (int) run & 255;
      int unserved = (int) run >> UNSERVED & 255;
      int waiting = (int) (run >> NEXT) & 255;
      int size = Integer.bitCount(free);
      long weight = (run >> WAYS) * Integer.bitCount(waiting) * factorials[size - 1];
      boolean mirrored = (run & MIRRORED) != 0;
      int atStake = mirrored ? orders[1].pastAlphabetical(free) : free;
      if ((unserved & 1) != 0) {
        leads.add(Leads.last(atStake), weight);
      }
      if (named == 2 && (unserved & 2) != 0) {
        leads.add(Leads.first(atStake), -weight);
      }
      if (!mirrored || !Mirror.askWhetherAlike(orders[1], atStake, atStake, size, leads)) {
        int agent = Integer.numberOfTrailingZeros(waiting);
        leads.doubt(atStake, size, agent == 0 ? 1 : agent, free);
      }
    }
  }
}
