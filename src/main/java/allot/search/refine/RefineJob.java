package allot.search.refine;

import allot.claim.Claim;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;

/**
 * The refinement tree as work units. Unit 0 is the top of the tree, walked breadth first; each open
 * node at its edge is a further unit.
 */
final class RefineJob implements Tally.Counting {
  /** Names the way that the tree is grown and cut. Results of different ways must never merge. */
  static final String PARTITION = "1";

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Node(PartialOrder[] orders, long weight) {}

  private record OpenNode(Node node, Bounds ancestor) {}

  private final Claim claim;
  private final Subject subject;
  private final Subject.Mode mode;
  private final int n;
  private final boolean countsAll;
  private final Tally top;
  private final List<Node> edge = new ArrayList<>();

  RefineJob(Claim claim, Subject subject, Subject.Mode mode, int n, boolean countsAll) {
    this.claim = claim;
    this.subject = subject;
    this.mode = mode;
    this.n = n;
    this.countsAll = countsAll;
    Walk walk = new Walk(new Tree(subject.named()), countsAll, () -> {});
    Queue<OpenNode> queue = new ArrayDeque<>();
    queue.add(new OpenNode(new Node(Tree.root(n), 1), subject.start(n, mode, () -> {})));
    for (int steps = 0;
        steps < Integer.getInteger("steps", 100) && !queue.isEmpty() && !walk.isOver(); ) {
      OpenNode next = queue.remove();
      Bounds bounds = walk.open(next.node.orders, next.node.weight, next.ancestor);
      if (bounds != null) {
        steps++;
        walk.expand(
            next.node.orders,
            next.node.weight,
            bounds,
            (orders, weight) -> queue.add(new OpenNode(new Node(orders.clone(), weight), bounds)));
      }
    }
    top = walk.tally(n);
    queue.forEach(open -> edge.add(open.node));
    // Mixing large and small subtrees makes the share of units done a fair measure of progress.
    Collections.shuffle(edge, new Random(1));
  }

  @Override
  public Map<String, String> recipe() {
    return Map.of(
        "kind",
        "refine",
        "claim",
        claim.text(),
        "n",
        "" + n,
        "count",
        "" + countsAll,
        "partition",
        PARTITION);
  }

  @Override
  public String label() {
    return "n = " + n + ", refinement";
  }

  @Override
  public long units() {
    return 1L + edge.size();
  }

  @Override
  public boolean countsAll() {
    return countsAll;
  }

  @Override
  public Worker<Tally> newWorker() {
    return new Worker<>() {
      private final Tree tree = new Tree(subject.named());
      private Stop current = new Stop();
      private final Bounds start = subject.start(n, mode, () -> current.poll());

      @Override
      public Tally run(long unit, Stop stop) {
        if (unit == 0) {
          return top;
        }
        current = stop;
        Node node = edge.get((int) unit - 1);
        Walk walk = new Walk(tree, countsAll, stop::poll);
        walk.descend(node.orders.clone(), node.weight, start);
        return walk.tally(n);
      }
    };
  }
}
