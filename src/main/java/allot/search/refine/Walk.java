package allot.search.refine;

import allot.model.Counts;
import allot.model.Profile;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  /** Returns a node if it is open, given an ancestor's bounds; otherwise counts it as a leaf. */
  @Nullable Node open(PartialOrder[] orders, long weight, Bounds ancestor) {
    Bounds bounds = refine(ancestor, orders);
    Finding finding = bounds.finding();
    if (finding.isOpen()) {
      return new Node(orders.clone(), weight, bounds);
    }
    (finding.holds() ? holding : failing).addLeaf(orders, weight);
    if (!finding.holds() && first == null) {
      first =
          Profile.of(Arrays.stream(orders).map(PartialOrder::leastRanking).toArray(int[][]::new));
    }
    return null;
  }

  /** Counts those of a node's children that are leaves, and returns the others. */
  List<Node> expand(Node node) {
    PartialOrder[] orders = node.orders().clone();
    Bounds bounds = node.bounds();
    int agents = tree.asked(orders, bounds);
    int set = bounds.finding().set();
    int possible = orders[Leads.first(agents)].possibleBest(set);
    int answers =
        Integer.bitCount(agents) >= TWINS_TO_PROBE && bounds.settlesEarly()
            ? unsettling(possible, Leads.first(agents), orders, bounds)
            : possible;
    if (answers != possible) {
      holding.addLeaf(tree.profilesOutside(orders, node.weight(), agents, set, answers));
    }
    SpareItems spare = bounds.spare(orders, agents, answers);
    List<Node> open = new ArrayList<>();
    tree.branch(
        orders,
        node.weight(),
        agents,
        set,
        answers,
        (child, weight, bids) -> {
          long alike = isOver() ? 0 : spare.standsFor(bids);
          Node opened = alike == 0 ? null : open(child, Math.multiplyExact(weight, alike), bounds);
          if (opened != null) {
            open.add(opened);
          }
        });
    return open;
  }

  /** Returns the answers after which, from one twin alone, the claim is not yet known to hold. */
  private int unsettling(int possible, int agent, PartialOrder[] orders, Bounds bounds) {
    PartialOrder order = orders[agent];
    int answers = possible;
    for (int rest = possible; rest != 0; rest &= rest - 1) {
      orders[agent] = tree.answering(order, bounds.finding().set(), Leads.first(rest));
      answers ^= refine(bounds, orders).finding().holds() ? Integer.lowestOneBit(rest) : 0;
    }
    orders[agent] = order;
    return answers;
  }

  private Bounds refine(Bounds ancestor, PartialOrder[] orders) {
    poll.run();
    return ancestor.refined(orders);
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
