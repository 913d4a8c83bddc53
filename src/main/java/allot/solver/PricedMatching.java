package allot.solver;

import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Turns a matching into a best one, with exact prices that prove it so.
 *
 * <p>Prices rise until no agent would rather have another item, as in Bellman–Ford. If they chase
 * each other round a cycle, that cycle improves the matching: the solver was not shown that gain,
 * or it is below its tolerance. The same steps serve sums and products.
 */
final class PricedMatching {
  /** How the agents' weights combine. */
  enum Law {
    SUM(BigFraction.ZERO, BigFraction::add, BigFraction::subtract),
    PRODUCT(BigFraction.ONE, BigFraction::multiply, BigFraction::divide);

    @SuppressWarnings("ImmutableEnumChecker") // BigFraction is immutable.
    final BigFraction neutral;

    @SuppressWarnings("ImmutableEnumChecker") // So is a static method.
    final BinaryOperator<BigFraction> with;

    @SuppressWarnings("ImmutableEnumChecker")
    final BinaryOperator<BigFraction> without;

    Law(
        BigFraction neutral,
        BinaryOperator<BigFraction> with,
        BinaryOperator<BigFraction> without) {
      this.neutral = neutral;
      this.with = with;
      this.without = without;
    }
  }

  /**
   * What to maximise.
   *
   * @param weights the weight of each rank; later ranks may not be used
   * @param serveAll whether everyone must get an item; otherwise nothing weighs 0
   */
  record Objective(Law law, List<BigFraction> weights, boolean serveAll) {
    int ranks(Profile profile, int agent) {
      return Math.min(weights.size(), profile.listLength(agent));
    }
  }

  private static final int UNSET = -1;

  private final Profile profile;
  private final Objective objective;
  private final Law law;

  /** The node after the items, which stands for getting nothing and for spare copies. */
  private final int outside;

  private final int[] nodeOf;
  private final BigFraction[] prices;

  /** The node whose price last raised each price, and the agent who would move between them. */
  private final int[] raisedFrom;

  private final int[] raisedBy;
  private final boolean[] fresh;

  /** Improves a matching that the objective allows until it has prices. */
  PricedMatching(Profile profile, Objective objective, Matching start, Deadline deadline) {
    this.profile = profile;
    this.objective = objective;
    law = objective.law;
    outside = profile.itemCount();
    nodeOf = new int[profile.agentCount()];
    Arrays.setAll(nodeOf, a -> start.itemOf(a) == Matching.NONE ? outside : start.itemOf(a));
    prices = new BigFraction[outside + 1];
    Arrays.fill(prices, law.neutral);
    raisedFrom = new int[outside + 1];
    raisedBy = new int[outside + 1];
    fresh = new boolean[outside + 1];
    for (int cycle = settle(deadline); cycle != UNSET; cycle = settle(deadline)) {
      int node = cycle;
      do {
        if (raisedBy[node] != UNSET) {
          nodeOf[raisedBy[node]] = node;
        }
        node = raisedFrom[node];
      } while (node != cycle);
    }
  }

  /** Finds the prices, or returns a node on an improving cycle. */
  private int settle(Deadline deadline) {
    Arrays.fill(raisedFrom, UNSET);
    Arrays.fill(fresh, true);
    List<List<Integer>> owners = new ArrayList<>();
    for (int node = 0; node <= outside; node++) {
      owners.add(new ArrayList<>());
    }
    for (int agent = 0; agent < nodeOf.length; agent++) {
      owners.get(nodeOf[agent]).add(agent);
    }
    for (boolean busy = true; busy; ) {
      deadline.check();
      busy = false;
      for (int node = 0; node <= outside; node++) {
        if (fresh[node]) {
          fresh[node] = false;
          busy = true;
          spread(node, owners.get(node));
        }
      }
      int cycle = findCycle();
      if (cycle != UNSET) {
        return cycle;
      }
    }
    return UNSET;
  }

  private void spread(int node, List<Integer> owners) {
    if (node == outside) {
      for (int item = 0; item < outside; item++) {
        raise(item, prices[outside], outside, UNSET);
      }
    } else if (owners.size() < profile.capacity(node)) {
      raise(outside, prices[node], node, UNSET);
    }
    for (int agent : owners) {
      BigFraction base = law.without.apply(prices[node], weightOf(agent));
      for (int rank = 0; rank < objective.ranks(profile, agent); rank++) {
        BigFraction price = law.with.apply(base, objective.weights.get(rank));
        raise(profile.itemAt(agent, rank), price, node, agent);
      }
      if (!objective.serveAll) {
        raise(outside, base, node, agent);
      }
    }
  }

  private void raise(int node, BigFraction price, int from, int agent) {
    if (price.compareTo(prices[node]) > 0) {
      prices[node] = price;
      raisedFrom[node] = from;
      raisedBy[node] = agent;
      fresh[node] = true;
    }
  }

  private int findCycle() {
    int[] walk = new int[outside + 1];
    for (int start = 0; start <= outside; start++) {
      int node = start;
      for (; node != UNSET && walk[node] == 0; node = raisedFrom[node]) {
        walk[node] = start + 1;
      }
      if (node != UNSET && walk[node] == start + 1) {
        return node;
      }
    }
    return UNSET;
  }

  private BigFraction weightOf(int agent) {
    return nodeOf[agent] == outside
        ? law.neutral
        : objective.weights.get(profile.rankOf(agent, nodeOf[agent]));
  }

  private BigFraction priceOf(int node) {
    return law.without.apply(prices[node], prices[outside]);
  }

  Matching matching() {
    return Matching.of(Arrays.stream(nodeOf).map(x -> x == outside ? Matching.NONE : x).toArray());
  }

  OptimalMatchings.Prices prices() {
    BigFraction[] ofAgents = new BigFraction[nodeOf.length];
    Arrays.setAll(ofAgents, agent -> law.without.apply(weightOf(agent), priceOf(nodeOf[agent])));
    BigFraction[] ofItems = new BigFraction[outside];
    Arrays.setAll(ofItems, this::priceOf);
    return new OptimalMatchings.Prices(List.of(ofAgents), List.of(ofItems));
  }
}
