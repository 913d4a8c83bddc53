package allot.search.refine;

import allot.model.Counts;
import allot.model.Profile;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A walk over part of the tree, which adds up the profiles that its leaves stand for. */
final class Walk {
  /** With fewer twins, trying single answers first costs more than it saves. */
  private static final int TWINS_TO_PROBE = 3;

  private final Tree tree;
  private final boolean countsAll;
  private final Runnable poll;
  private final Sum holding = new Sum();
  private final Sum failing = new Sum();
  private @Nullable Profile first;

  Walk(Tree tree, boolean countsAll, Runnable poll) {
    this.tree = tree;
    this.countsAll = countsAll;
    this.poll = poll;
  }

  boolean isOver() {
    return first != null && !countsAll;
  }

  /** Walks a whole subtree, given the bounds at an ancestor. */
  void descend(PartialOrder[] orders, long weight, Bounds ancestor) {
    Bounds bounds = isOver() ? null : open(orders, weight, ancestor);
    if (bounds != null) {
      expand(orders, weight, bounds, (child, childWeight) -> descend(child, childWeight, bounds));
    }
  }

  /** Returns a node's bounds if it is open; otherwise counts it as a leaf and returns null. */
  @Nullable Bounds open(PartialOrder[] orders, long weight, Bounds ancestor) {
    Bounds bounds = ancestor.refined(orders);
    Finding finding = bounds.finding();
    if (finding.isOpen()) {
      return bounds;
    }
    (finding.holds() ? holding : failing).addLeaf(orders, weight);
    if (!finding.holds() && first == null) {
      first =
          Profile.of(Arrays.stream(orders).map(PartialOrder::leastRanking).toArray(int[][]::new));
    }
    return null;
  }

  /** Makes the children of an open node, less those that one twin's answer settles. */
  void expand(PartialOrder[] orders, long weight, Bounds bounds, Tree.Children children) {
    poll.run();
    int agents = tree.asked(orders, bounds);
    int agent = Leads.first(agents);
    int set = bounds.finding().set();
    PartialOrder order = orders[agent];
    int possible = order.possibleBest(set);
    int answers = possible;
    if (Integer.bitCount(agents) >= TWINS_TO_PROBE && bounds.settlesEarly()) {
      for (int rest = possible; rest != 0; rest &= rest - 1) {
        orders[agent] = tree.answering(order, set, Leads.first(rest));
        answers ^= bounds.refined(orders).finding().holds() ? Integer.lowestOneBit(rest) : 0;
      }
      orders[agent] = order;
      if (answers != possible) {
        holding.addLeaf(tree.profilesOutside(orders, weight, agents, set, answers));
      }
    }
    tree.branch(orders, weight, agents, set, answers, children);
  }

  Tally tally(int n) {
    BigInteger renamings = BigInteger.valueOf(Counts.factorial(n));
    return new Tally(
        holding.leaves + failing.leaves,
        holding.profiles().add(failing.profiles()).multiply(renamings),
        failing.leaves,
        failing.profiles().multiply(renamings),
        first);
  }

  /** An exact sum of products, kept in a long for as long as it fits. */
  private static final class Sum {
    long leaves;
    private long small;
    private BigInteger large = BigInteger.ZERO;

    void addLeaf(BigInteger profiles) {
      leaves++;
      large = large.add(profiles);
    }

    void addLeaf(PartialOrder[] orders, long weight) {
      long product = weight;
      BigInteger spilled = null;
      for (int agent = 1; agent < orders.length; agent++) {
        int factor = orders[agent].extensions();
        if (Long.numberOfLeadingZeros(product) + Long.numberOfLeadingZeros(factor) < 66) {
          spilled =
              spilled == null
                  ? BigInteger.valueOf(product)
                  : spilled.multiply(BigInteger.valueOf(product));
          product = 1;
        }
        product *= factor;
      }
      if (spilled != null || product > Long.MAX_VALUE - small) {
        addLeaf(
            spilled == null
                ? BigInteger.valueOf(product)
                : spilled.multiply(BigInteger.valueOf(product)));
      } else {
        leaves++;
        small += product;
      }
    }

    BigInteger profiles() {
      return large.add(BigInteger.valueOf(small));
    }
  }
}
