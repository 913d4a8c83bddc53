package allot.mechanism;

import allot.model.Counts;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/**
 * Yankee Swap round by round. Orders that reach the same state are merged, so a round is played
 * once for each state and entrant, and trading is done once for each outcome.
 *
 * <p>A state gives each item four bits for its owner (0 for none, or the agent + 1) and, 32 bits
 * higher, four for the times that it was stolen.
 */
final class SwapKernel implements Kernel {
  private static final int MAX_AGENTS = 8;
  private static final int MAX_STEALS = 15;
  private static final long OWNERS = 0xFFFF_FFFFL;

  private final int n;
  private final int all;
  private final long orders;
  private final int stealLimit;
  private final long stealStep;
  private final boolean eachRound;
  private final boolean thenTrade;
  private States before = new States();
  private States after = new States();

  SwapKernel(YankeeSwap rule, int n) {
    this.n = n;
    all = (1 << n) - 1;
    orders = Counts.factorial(n);
    stealLimit = rule.stealLimit();
    stealStep = stealLimit == YankeeSwap.UNLIMITED ? 0 : 1L << 32;
    eachRound = rule.eachRound();
    thenTrade = rule.thenTrade();
  }

  /** Returns whether the rule's states fit a long. */
  static boolean serves(YankeeSwap rule, int n) {
    int limit = rule.stealLimit();
    return n <= MAX_AGENTS && (limit == YankeeSwap.UNLIMITED || (limit > 0 && limit <= MAX_STEALS));
  }

  @Override
  public boolean assign(Ranking[] profile, ScaledMatrix out) {
    play(profile);
    write(profile, thenTrade, out);
    return true;
  }

  /** Finds the outcomes of the game under all orders. */
  void play(Ranking[] profile) {
    after.clear();
    after.add(0, all, all, 1);
    for (int round = 0; round < n; round++) {
      States spent = before;
      before = after;
      after = spent;
      after.clear();
      boolean forget = eachRound || round == n - 1;
      for (int i = 0; i < before.size; i++) {
        for (int rest = before.waiting[i]; rest != 0; rest &= rest - 1) {
          enter(profile, i, Integer.numberOfTrailingZeros(rest), forget);
        }
      }
    }
  }

  private void enter(Ranking[] profile, int from, int entrant, boolean forgetSteals) {
    long state = before.states[from];
    int inPlay = before.inPlay[from];
    // Eight bits for each agent: the items that she has lost in this round.
    long lost = 0;
    int mover = entrant;
    while (true) {
      int item = profile[mover].best(inPlay & ~(int) (lost >>> (8 * mover)));
      int victim = (int) (state >>> (4 * item) & 15) - 1;
      state += (long) (mover - victim) << (4 * item);
      if (victim < 0) {
        break;
      }
      lost |= 1L << (8 * victim + item);
      state += stealStep << (4 * item);
      int stolen = (int) (state >>> (32 + 4 * item) & 15);
      inPlay &= ~((stealLimit - 1 - stolen) >>> 31 << item);
      mover = victim;
    }
    after.add(
        forgetSteals ? state & OWNERS : state,
        before.waiting[from] ^ (1 << entrant),
        forgetSteals ? all : inPlay,
        before.ways[from]);
  }

  /** Writes the mean of the outcomes of the last {@link #play}, traded or as they are. */
  void write(Ranking[] profile, boolean traded, ScaledMatrix out) {
    out.clear(orders);
    for (int i = 0; i < after.size; i++) {
      if (traded) {
        trade(profile, after.states[i], after.ways[i], out.cells);
      } else {
        for (int item = 0; item < n; item++) {
          out.cells[owner(after.states[i], item) * n + item] += after.ways[i];
        }
      }
    }
  }

  private void trade(Ranking[] profile, long state, int ways, long[] cells) {
    for (int left = all; left != 0; ) {
      // Follow the owners' wishes until an item comes up again: it lies on a cycle.
      int item = Integer.numberOfTrailingZeros(left);
      for (int seen = 0; (seen >> item & 1) == 0; ) {
        seen |= 1 << item;
        item = profile[owner(state, item)].best(left);
      }
      for (int market = left; (left >> item & 1) != 0; ) {
        left ^= 1 << item;
        int agent = owner(state, item);
        item = profile[agent].best(market);
        cells[agent * n + item] += ways;
      }
    }
  }

  private static int owner(long state, int item) {
    return (int) (state >>> (4 * item) & 15) - 1;
  }

  /** The distinct states after a round, each with the number of ways to reach it. */
  private static final class States {
    private static final int SLOTS_PER_STATE = 4;

    int size;
    long[] states = new long[64];
    int[] waiting = new int[states.length];
    int[] inPlay = new int[states.length];
    int[] ways = new int[states.length];
    // An open hash table of 1 + index, and each state's place in it.
    private int[] slots = new int[SLOTS_PER_STATE * states.length];
    private int[] slotOf = new int[states.length];

    void clear() {
      for (int i = 0; i < size; i++) {
        slots[slotOf[i]] = 0;
      }
      size = 0;
    }

    void add(long state, int stillWaiting, int stillInPlay, int count) {
      int slot = find(state);
      if (slots[slot] != 0) {
        ways[slots[slot] - 1] += count;
        return;
      }
      states[size] = state;
      waiting[size] = stillWaiting;
      inPlay[size] = stillInPlay;
      ways[size] = count;
      slotOf[size] = slot;
      slots[slot] = ++size;
      if (size == states.length) {
        grow();
      }
    }

    private int find(long state) {
      int mask = slots.length - 1;
      int slot = (int) ((state * 0x9E37_79B9_7F4A_7C15L) >>> Long.numberOfLeadingZeros(mask));
      while (slots[slot] != 0 && states[slots[slot] - 1] != state) {
        slot = (slot + 1) & mask;
      }
      return slot;
    }

    private void grow() {
      states = Arrays.copyOf(states, 2 * size);
      waiting = Arrays.copyOf(waiting, 2 * size);
      inPlay = Arrays.copyOf(inPlay, 2 * size);
      ways = Arrays.copyOf(ways, 2 * size);
      slotOf = new int[2 * size];
      slots = new int[SLOTS_PER_STATE * 2 * size];
      for (int i = 0; i < size; i++) {
        slotOf[i] = find(states[i]);
        slots[slotOf[i]] = i + 1;
      }
    }
  }
}
