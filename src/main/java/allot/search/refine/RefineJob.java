package allot.search.refine;

import allot.claim.Claim;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The refinement tree as work units. Unit 0 is what lies above the cut, and the subtrees below it
 * are dealt to the others. The first unit to run makes the cut, so that it too can be stopped.
 */
final class RefineJob implements Tally.Counting {
  private final Claim claim;
  private final Subject subject;
  private final Subject.Mode mode;
  private final int n;
  private final boolean countsAll;
  private @Nullable Partition partition;

  RefineJob(Claim claim, Subject subject, Subject.Mode mode, int n, boolean countsAll) {
    this.claim = claim;
    this.subject = subject;
    this.mode = mode;
    this.n = n;
    this.countsAll = countsAll;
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
        Partition.VERSION);
  }

  @Override
  public String label() {
    return "n = " + n + ", refinement";
  }

  @Override
  public long units() {
    return 1L + Partition.width(n);
  }

  @Override
  public boolean countsAll() {
    return countsAll;
  }

  private synchronized Partition partition(Stop stop) {
    if (partition == null) {
      partition = new Partition(subject, mode, n, countsAll, stop::poll);
    }
    return partition;
  }

  @Override
  public Worker<Tally> newWorker() {
    return new Worker<>() {
      private final Tree tree = new Tree(subject.named());
      private Stop current = new Stop();
      private final Bounds start = subject.start(n, mode, () -> current.poll());

      @Override
      public Tally run(long unit, Stop stop) {
        Partition cut = partition(stop);
        if (unit == 0) {
          return cut.top();
        }
        current = stop;
        Walk walk = new Walk(tree, countsAll, stop::poll);
        List<Partition.Node> edge = cut.edge();
        for (int i = (int) unit - 1; i < edge.size(); i += Partition.width(n)) {
          walk.descend(edge.get(i).orders().clone(), edge.get(i).weight(), start);
        }
        return walk.tally(n);
      }
    };
  }
}
