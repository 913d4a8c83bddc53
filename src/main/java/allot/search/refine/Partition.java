package allot.search.refine;

import allot.search.work.Range;
import allot.search.work.Tally;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * Cuts the top off the tree, and deals units to the subtrees below in a seeded random order, so
 * that the share of units done is a fair measure of progress.
 *
 * <p>Open children share their parent's units equally. That balances shards better than sizes
 * guessed from random descents, which often miss the largest subtrees.
 */
final class Partition {
  /** Names the way that the tree is grown and cut. Results of different ways must never merge. */
  static final String VERSION = "1";

  /** Unit 0 is what lies above the cut. */
  static final long UNITS = 1L << 62;

  private static final long WHOLE = 1L << 40;

  /** The root of a subtree, without its bounds, which only one thread may use. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Root(PartialOrder[] orders, long weight, Range units) {}

  private record Subtree(Node root, long share, int arrival) {}

  private static final Comparator<Subtree> LARGEST_FIRST =
      Comparator.comparingLong(Subtree::share).reversed().thenComparingInt(Subtree::arrival);

  private final Tally top;
  private final List<Root> edge = new ArrayList<>();

  Partition(Subject subject, Subject.Mode mode, int n, boolean countsAll, Runnable poll) {
    Walk walk = new Walk(new Tree(subject.named()), countsAll, poll);
    Bounds start = subject.start(n, mode, poll);
    Queue<Subtree> queue = new PriorityQueue<>(LARGEST_FIRST);
    Node root = walk.open(Tree.root(n), 1, start);
    int arrivals = 0;
    if (root != null) {
      queue.add(new Subtree(root, WHOLE, arrivals++));
    }
    while (!queue.isEmpty() && !walk.isOver() && arrivals < width(n, start)) {
      Subtree largest = queue.remove();
      List<Node> children = walk.expand(largest.root);
      for (Node child : children) {
        queue.add(new Subtree(child, Math.max(1, largest.share / children.size()), arrivals++));
      }
    }
    top = walk.tally(n);
    deal(new ArrayList<>(queue));
  }

  /** Every process makes the cut, and opens each root again, so it must cost little. */
  private static int width(int n, Bounds start) {
    int width = 1 << (2 * Math.max(1, Math.min(5, n - 3)));
    return start.isTuned() || n < 7 ? width : n == 7 ? 64 : 1;
  }

  private void deal(List<Subtree> subtrees) {
    subtrees.sort(LARGEST_FIRST);
    Collections.shuffle(subtrees, new Random(1));
    long scale = (UNITS - 1) / Math.max(1, subtrees.stream().mapToLong(Subtree::share).sum());
    long next = 1;
    for (Subtree subtree : subtrees) {
      Range units = new Range(next, next + subtree.share * scale);
      edge.add(new Root(subtree.root.orders(), subtree.root.weight(), units));
      next = units.to();
    }
  }

  /** Returns the leaves above the cut. */
  Tally top() {
    return top;
  }

  /** Returns the roots of the subtrees below the cut, in the order of their units. */
  List<Root> edge() {
    return edge;
  }
}
