package allot.search.refine;

import allot.claim.Claim;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The refinement tree as work units, numbered as {@link RangeWalker} says. The first unit to run
 * makes the cut, so that it too can be stopped.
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
    return Partition.UNITS;
  }

  @Override
  public long grain() {
    return Partition.UNITS >> 12;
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
    return new RangeWalker(this::partition, subject, mode, n, countsAll);
  }
}
