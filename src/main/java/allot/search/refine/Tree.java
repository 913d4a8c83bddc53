package allot.search.refine;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The branching of the refinement tree. A node gives each agent a partial order, and has a weight:
 * the number of nodes, equal up to renaming twins, that it stands for. One thread uses each tree.
 */
final class Tree {
  /** Receives the children of a node. The array is changed after the call. */
  @FunctionalInterface
  interface Children {
    /** Takes, in four bits for each item, how many of those asked gave it as their answer. */
    void child(PartialOrder[] orders, long weight, long bids);
  }

  private static final int CACHE_BITS = 15;

  /** The refinements of an order by each possible answer to a question. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the hot loop.
  private record Split(PartialOrder order, int set, PartialOrder[] byAnswer) {}

  private final int named;
  // Orders recur, and counting their extensions is dear. A fixed size keeps memory bounded.
  private final Split[] recent = new Split[1 << CACHE_BITS];

  /** Takes the number of agents whom the claim tells apart from the rest. */
  Tree(int named) {
    this.named = named;
  }

  /** Agent 0 ranks abc...: by neutrality that stands for each of her n! rankings. */
  static PartialOrder[] root(int n) {
    PartialOrder[] orders = new PartialOrder[n];
    Arrays.fill(orders, PartialOrder.unknown(n));
    orders[0] = PartialOrder.alphabetical(n);
    return orders;
  }

  /** Returns an agent and, unless she is named, the other unnamed agents with her order. */
  static int twinsOf(int agent, PartialOrder[] orders, int named) {
    int twins = 1 << agent;
    for (int other = named; agent >= named && other < orders.length; other++) {
      twins |= orders[other].sameAs(orders[agent]) ? 1 << other : 0;
    }
    return twins;
  }

  /** Returns the agents who answer a node's question together. */
  int asked(PartialOrder[] orders, Bounds bounds) {
    return twinsOf(bounds.finding().agent(), orders, named) | bounds.twinsInEffect();
  }

  PartialOrder answering(PartialOrder order, int set, int answer) {
    int slot = (order.hash() * 0x9E3779B1 + set * 0x85EBCA6B) >>> (32 - CACHE_BITS);
    Split split = recent[slot];
    if (split == null || split.set != set || !split.order.sameAs(order)) {
      split = new Split(order, set, new PartialOrder[Leads.last(set) + 1]);
      recent[slot] = split;
    }
    if (split.byAnswer[answer] == null) {
      split.byAnswer[answer] = order.preferring(answer, set);
    }
    return split.byAnswer[answer];
  }

  /** Makes a child for each sorted list of the given answers, in lexicographic order. */
  void branch(
      PartialOrder[] orders, long weight, int agents, int set, int answers, Children children) {
    branch(orders, weight, agents, set, answers, 0, 0, 0, children);
  }

  private void branch(
      PartialOrder[] orders,
      long weight,
      int agents,
      int set,
      int answers,
      int done,
      int run,
      long bids,
      Children children) {
    if (agents == 0) {
      children.child(orders, weight, bids);
      return;
    }
    int agent = Leads.first(agents);
    PartialOrder before = orders[agent];
    for (int rest = answers; rest != 0; rest &= rest - 1) {
      // The weight grows by the multinomial coefficient, one factor at a time.
      int alike = rest == answers ? run + 1 : 1;
      long arrangements = Math.multiplyExact(weight, done + 1);
      orders[agent] = answering(before, set, Leads.first(rest));
      branch(
          orders,
          alike == 1 ? arrangements : arrangements / alike,
          agents & (agents - 1),
          set,
          rest,
          done + 1,
          alike,
          bids + (1L << (4 * Leads.first(rest))),
          children);
    }
    orders[agent] = before;
  }

  /**
   * Returns how many profiles of a node have some of the twins answer outside the given answers.
   */
  BigInteger profilesOutside(PartialOrder[] orders, long weight, int twins, int set, int answers) {
    PartialOrder order = orders[Leads.first(twins)];
    long inside = 0;
    for (int rest = answers; rest != 0; rest &= rest - 1) {
      inside += answering(order, set, Leads.first(rest)).extensions();
    }
    int count = Integer.bitCount(twins);
    BigInteger profiles =
        BigInteger.valueOf(order.extensions())
            .pow(count)
            .subtract(BigInteger.valueOf(inside).pow(count));
    for (int agent = 1; agent < orders.length; agent++) {
      profiles =
          (twins >> agent & 1) != 0
              ? profiles
              : profiles.multiply(BigInteger.valueOf(orders[agent].extensions()));
    }
    return profiles.multiply(BigInteger.valueOf(weight));
  }
}
