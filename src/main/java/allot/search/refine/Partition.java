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
 * guessed from seeded random descents, so the cut is the same on every machine; a bad guess costs
 * balance and nothing else.
 */
final class Partition {
  /** Names the way that the tree is grown and cut. Results of different ways must never merge. */
  static final String VERSION = "1";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Node(PartialOrder[] orders, long weight) {}

  private record Subtree(Node root, Bounds bounds, long size, long arrival) {}

  private final Tree tree;
  private final Walk walk;
  private final Runnable poll;
  private final Random random = new Random(1);
  private final Queue<Subtree> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Subtree::size).reversed().thenComparingLong(Subtree::arrival));
  private final List<Node> edge = new ArrayList<>();
  private final Tally top;
  private long arrivals;

  Partition(Subject subject, Subject.Mode mode, int n, boolean countsAll, Runnable poll) {
    tree = new Tree(subject.named());
    walk = new Walk(tree, countsAll, poll);
    this.poll = poll;
    add(Tree.root(n), 1, subject.start(n, mode, poll));
    while (!queue.isEmpty() && queue.size() < width(n) && !walk.isOver()) {
      Subtree next = queue.remove();
      walk.expand(
          next.root.orders,
          next.root.weight,
          next.bounds,
          (orders, weight) -> add(orders, weight, next.bounds));
    }
    while (!queue.isEmpty()) {
      edge.add(queue.remove().root);
    }
    // Mixing large and small subtrees makes the share of units done a fair measure of progress.
    Collections.shuffle(edge, random);
    top = walk.tally(n);
  }

  /** Returns about how many subtrees to cut. */
  static int width(int n) {
    return n <= 5 ? 100 : n == 6 ? 2_000 : n == 7 ? 6_000 : 40_000;
  }

  /** Returns the leaves above the cut. */
  Tally top() {
    return top;
  }

  /** Returns the roots of the subtrees below the cut. */
  List<Node> edge() {
    return edge;
  }

  private void add(PartialOrder[] orders, long weight, Bounds parent) {
    poll.run();
    Bounds bounds = walk.isOver() ? null : walk.open(orders, weight, parent);
    if (bounds != null) {
      // The first in an empty queue is taken next, so a tree that is one path needs no guesses.
      long size = queue.isEmpty() ? Long.MAX_VALUE : guessSize(orders.clone(), bounds);
      queue.add(new Subtree(new Node(orders.clone(), weight), bounds, size, arrivals++));
    }
  }

  /** Knuth's estimate, along one descent that asks one agent at a time and keeps to open nodes. */
  private long guessSize(PartialOrder[] orders, Bounds start) {
    long size = 1;
    for (Bounds bounds = start; size < 1L << 50; ) {
      int agent = bounds.finding().agent();
      int set = bounds.finding().set();
      PartialOrder before = orders[agent];
      List<PartialOrder> answers = new ArrayList<>();
      List<Bounds> open = new ArrayList<>();
      for (int rest = before.possibleBest(set); rest != 0; rest &= rest - 1) {
        orders[agent] = tree.answering(before, set, Leads.first(rest));
        Bounds child = bounds.refined(orders);
        if (child.finding().isOpen()) {
          answers.add(orders[agent]);
          open.add(child);
        }
      }
      if (open.isEmpty()) {
        break;
      }
      int chosen = random.nextInt(open.size());
      orders[agent] = answers.get(chosen);
      bounds = open.get(chosen);
      size *= open.size();
    }
    return size;
  }
}
