package allot.search.refine;

import allot.search.work.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * Cuts the tree into subtrees of like size, by expanding the largest one again and again. Sizes are
 * guessed from seeded random descents, and effort is counted, not timed, so the cut is the same on
 * every machine. A bad guess costs balance between shards and nothing else.
 */
final class Partition {
  /** Names the way that the tree is grown and cut. Results of different ways must never merge. */
  static final String VERSION = "1";

  // Every process makes the cut, on one thread, so it gets a small share of the search's effort.
  private static final int SHARE = 100;
  // Some seconds, and half a minute. From n = 8 the first guesses are often far too low.
  private static final long MIN_COST_FROM_EIGHT = 30_000_000;
  private static final long MAX_COST = 300_000_000;
  private static final int MIN_WIDTH = 16;
  private static final int MAX_WIDTH = 20_000;

  /** A node without its bounds, which only one thread may use. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Root(PartialOrder[] orders, long weight) {}

  private record Subtree(Node root, double cost, long arrival) {}

  private final Tree tree;
  private final boolean countsAll;
  private final Runnable poll;
  private final Random random = new Random(1);
  private final Queue<Subtree> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Subtree::cost).reversed().thenComparingLong(Subtree::arrival));
  private final List<Root> edge = new ArrayList<>();
  private Tally top;
  private long arrivals;
  private long spent;
  private double ahead;

  Partition(Subject subject, Subject.Mode mode, int n, boolean countsAll, Runnable poll) {
    tree = new Tree(subject.named());
    this.countsAll = countsAll;
    this.poll = poll;
    Walk walk = new Walk(tree, countsAll, poll);
    Node root = walk.open(Tree.root(n), 1, subject.start(n, mode, poll));
    // Until the tree forks there is nothing to guess, and some trees never do.
    List<Node> fork = root == null ? List.of() : List.of(root);
    while (fork.size() == 1 && !walk.isOver()) {
      fork = walk.expand(fork.get(0));
    }
    top = walk.tally(n);
    addAll(fork);
    while (!queue.isEmpty() && !isOver() && isWorthCutting(n)) {
      Subtree largest = queue.remove();
      ahead -= largest.cost;
      walk = new Walk(tree, countsAll, poll);
      List<Node> children = walk.expand(largest.root);
      spent += walk.cost();
      top = top.then(walk.tally(n));
      addAll(children);
    }
    while (!queue.isEmpty()) {
      Node node = queue.remove().root;
      edge.add(new Root(node.orders(), node.weight()));
    }
    // Mixing large and small subtrees makes the share of units done a fair measure of progress.
    Collections.shuffle(edge, random);
  }

  /** Returns the leaves above the cut. */
  Tally top() {
    return top;
  }

  /** Returns the roots of the subtrees below the cut. */
  List<Root> edge() {
    return edge;
  }

  private boolean isOver() {
    return !countsAll && top.first() != null;
  }

  private boolean isWorthCutting(int n) {
    return spent < MAX_COST
        && queue.size() < MAX_WIDTH
        && (queue.size() < MIN_WIDTH
            || (n >= 8 && spent < MIN_COST_FROM_EIGHT)
            || (double) spent * SHARE < ahead);
  }

  private void addAll(List<Node> nodes) {
    for (Node node : nodes) {
      double cost = isOver() ? 0 : guessCost(node);
      ahead += cost;
      queue.add(new Subtree(node, cost, arrivals++));
    }
  }

  /** Knuth's estimate, along one descent through open nodes. */
  private double guessCost(Node root) {
    Walk descent = new Walk(tree, countsAll, poll);
    double cost = 0;
    double width = 1;
    for (List<Node> open = List.of(root);
        !open.isEmpty() && !descent.isOver() && spent + descent.cost() < MAX_COST; ) {
      long before = descent.cost();
      width *= open.size();
      open = descent.expand(open.get(random.nextInt(open.size())));
      cost += width * (double) (descent.cost() - before);
    }
    spent += descent.cost();
    if (descent.isOver()) {
      // A counterexample ends the job here, so no unit will count these leaves again.
      top = top.then(descent.tally(root.orders().length));
    }
    return cost;
  }
}
