package allot.mechanism;

import allot.model.Assignment;
import allot.model.Matching;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws a matching with exactly the probabilities of an assignment, by dependent rounding.
 *
 * <p>An extra row and column bring every sum up to a whole number. Then the fractional entries form
 * cycles. Adding an amount to every second entry of a cycle, and taking it from the others, keeps
 * all sums. Each step moves one way or the other until an entry is 0 or 1, with odds that keep
 * every entry's expectation.
 */
final class Rounding {
  /** An entry, which joins the node of a row to the node of a column. */
  private static final class Edge {
    final int row;
    final int column;
    BigInteger value;

    Edge(int row, int column, BigInteger value) {
      this.row = row;
      this.column = column;
      this.value = value;
    }
  }

  private final int agents;
  private final int items;
  private final BigInteger one;
  private final List<Deque<Edge>> edgesAt = new ArrayList<>();
  private final int[] itemOf;

  /** The nodes are the agents, the extra row, the items, and the extra column. */
  private Rounding(WholeMatrix matrix, int agents, int items) {
    this.agents = agents;
    this.items = items;
    one = matrix.denominator();
    itemOf = new int[agents];
    Arrays.fill(itemOf, Matching.NONE);
    for (int node = 0; node < agents + items + 2; node++) {
      edgesAt.add(new ArrayDeque<>(2));
    }
    BigInteger[] sums = matrix.columnSums(items + 1);
    for (int agent = 0; agent < agents; agent++) {
      for (int place = 0; place < matrix.supportSize(agent); place++) {
        join(agent, matrix.item(agent, place), matrix.numerator(agent, place));
      }
      BigInteger nothing = one.subtract(matrix.rowSum(agent));
      join(agent, items, nothing);
      sums[items] = sums[items].add(nothing);
    }
    for (int item = 0; item <= items; item++) {
      join(agents, item, sums[item].negate().mod(one));
    }
  }

  static Sampler of(Assignment assignment) {
    WholeMatrix matrix = WholeMatrix.of(assignment);
    return random ->
        new Rounding(matrix, assignment.agentCount(), assignment.itemCount()).round(random);
  }

  private void join(int row, int item, BigInteger value) {
    Edge edge = new Edge(row, agents + 1 + item, value);
    set(edge, value);
    if (isFractional(edge)) {
      edgesAt.get(edge.row).add(edge);
      edgesAt.get(edge.column).add(edge);
    }
  }

  private void set(Edge edge, BigInteger value) {
    edge.value = value;
    int item = edge.column - agents - 1;
    if (value.equals(one) && edge.row < agents && item < items) {
      itemOf[edge.row] = item;
    }
  }

  private boolean isFractional(Edge edge) {
    return edge.value.signum() > 0 && !edge.value.equals(one);
  }

  private Matching round(UniformRandomProvider random) {
    // For each node on the walk, 1 + the number of edges before it.
    int[] depth = new int[edgesAt.size()];
    List<Edge> walk = new ArrayList<>();
    for (int start = 0; start < agents; start++) {
      int node = start;
      while (!walk.isEmpty() || hasEdge(node)) {
        depth[node] = walk.size() + 1;
        Deque<Edge> edges = edgesAt.get(node);
        if (hasEdge(node) && !walk.isEmpty() && edges.getFirst() == walk.get(walk.size() - 1)) {
          // A whole sum never has just one fractional entry, so there is another way on.
          Edge back = edges.removeFirst();
          dropSettled(edges);
          edges.add(back);
        }
        Edge edge = edges.getFirst();
        walk.add(edge);
        node = edge.row == node ? edge.column : edge.row;
        if (depth[node] != 0) {
          List<Edge> cycle = walk.subList(depth[node] - 1, walk.size());
          shift(cycle, random);
          cycle.forEach(step -> depth[step.row] = depth[step.column] = 0);
          cycle.clear();
        }
      }
    }
    return Matching.of(itemOf);
  }

  private boolean hasEdge(int node) {
    dropSettled(edgesAt.get(node));
    return !edgesAt.get(node).isEmpty();
  }

  private void dropSettled(Deque<Edge> edges) {
    while (!edges.isEmpty() && !isFractional(edges.getFirst())) {
      edges.removeFirst();
    }
  }

  private void shift(List<Edge> cycle, UniformRandomProvider random) {
    // How far the even edges can rise, and how far they can fall.
    BigInteger up = one;
    BigInteger down = one;
    for (int step = 0; step < cycle.size(); step++) {
      BigInteger value = cycle.get(step).value;
      BigInteger room = one.subtract(value);
      up = up.min(step % 2 == 0 ? room : value);
      down = down.min(step % 2 == 0 ? value : room);
    }
    BigInteger rise = Draws.happens(down, up.add(down), random) ? up : down.negate();
    for (int step = 0; step < cycle.size(); step++) {
      Edge edge = cycle.get(step);
      set(edge, step % 2 == 0 ? edge.value.add(rise) : edge.value.subtract(rise));
    }
  }
}
