package allot.search.refine;

import allot.search.work.Job;
import allot.search.work.Range;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Counts the leaves that lie in a range of units.
 *
 * <p>{@link Partition} gives each subtree its units. The open children of a node share its units
 * equally; its other children are leaves, and lie at its first unit. A node with fewer units than
 * open children lies wholly at its first. Units thus rise along the walk, and it can pause at
 * almost any node, however uneven the tree.
 */
final class RangeWalker implements Job.Worker<Tally> {
  /** The open children of a node, and those of the child that was last entered. */
  private static final class Fork {
    final List<Node> children;
    int entered = -1;
    @Nullable Fork below;

    Fork(List<Node> children) {
      this.children = children;
    }
  }

  private final Function<Stop, Partition> partition;
  private final Tree tree;
  private final Bounds start;
  private final int n;
  private final boolean countsAll;
  private Stop stop = new Stop();
  // The last path is kept, because the next range most often starts where this one paused.
  private int lastSubtree = -1;
  private Fork lastRoot = new Fork(List.of());

  RangeWalker(
      Function<Stop, Partition> partition,
      Subject subject,
      Subject.Mode mode,
      int n,
      boolean countsAll) {
    this.partition = partition;
    this.n = n;
    this.countsAll = countsAll;
    tree = new Tree(subject.named());
    start = subject.start(n, mode, this::poll);
  }

  private void poll() {
    stop.poll();
  }

  @Override
  public Tally run(long unit, Stop stop) {
    return runSome(new Range(unit, unit + 1), () -> false, stop).result();
  }

  @Override
  public Job.Stretch<Tally> runSome(Range range, BooleanSupplier timeIsUp, Stop stop) {
    this.stop = stop;
    Partition cut = partition.apply(stop);
    if (range.from() == 0) {
      return new Job.Stretch<>(cut.top(), 1);
    }
    Pass pass = new Pass(range, timeIsUp);
    pass.subtrees(cut.edge());
    return new Job.Stretch<>(pass.walk.tally(n), pass.to);
  }

  private final class Pass {
    final Walk walk = new Walk(tree, countsAll, RangeWalker.this::poll);
    private final long from;
    private final BooleanSupplier timeIsUp;
    // Falls on a pause or a counterexample.
    long to;

    Pass(Range range, BooleanSupplier timeIsUp) {
      from = range.from();
      to = range.to();
      this.timeIsUp = timeIsUp;
    }

    void subtrees(List<Partition.Root> edge) {
      for (int i = 0; i < edge.size(); i++) {
        Partition.Root subtree = edge.get(i);
        if (subtree.units().to() <= from) {
          continue;
        }
        long first = subtree.units().from();
        if (!goesOnTo(first)) {
          return;
        }
        if (first >= from || i != lastSubtree) {
          Node root = walkAt(first).open(subtree.orders(), subtree.weight(), start);
          lastRoot = new Fork(root == null ? List.of() : List.of(root));
          lastSubtree = i;
        }
        children(lastRoot, first, subtree.units().size());
      }
    }

    private void children(Fork fork, long first, long units) {
      if (walk.isOver()) {
        to = first + 1;
        // The last fork may lack children.
        lastSubtree = -1;
        return;
      }
      int count = fork.children.size();
      long each = units / Math.max(1, count);
      long skipped = first >= from ? 0 : each == 0 ? count : (from - first) / each;
      for (int i = (int) Math.min(count, skipped); i < count && !walk.isOver(); i++) {
        long at = first + i * each;
        if (at != first && !goesOnTo(at)) {
          return;
        }
        if (at >= from || fork.below == null || fork.entered != i) {
          fork.below = new Fork(walkAt(at).expand(fork.children.get(i)));
          fork.entered = i;
        }
        children(fork.below, at, each);
      }
    }

    /** Takes a unit of which nothing is counted yet. */
    private boolean goesOnTo(long unit) {
      if (unit > from && unit < to && timeIsUp.getAsBoolean()) {
        to = unit;
      }
      return unit < to;
    }

    /** A node before the range is opened only to find its children. */
    private Walk walkAt(long unit) {
      return unit >= from ? walk : new Walk(tree, true, RangeWalker.this::poll);
    }
  }
}
