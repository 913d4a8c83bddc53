package allot.search.work;

import allot.model.Internal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The units of a job that are still to be computed, handed out earliest first. Thread-safe. */
@Internal
public final class Backlog<R> {
  private final Finished<R> finished;
  private final List<Range> wanted;
  private final NavigableMap<Long, Range> free = new TreeMap<>();
  private long freeUnits;
  private volatile long failedUnit = Long.MAX_VALUE;
  private @Nullable Throwable failure;

  /** Holds what is not yet finished of some rising ranges. */
  Backlog(Finished<R> finished, List<Range> wanted) {
    this.finished = finished;
    this.wanted = wanted;
    finished.gapsIn(wanted).forEach(this::giveBack);
  }

  public Job<R> job() {
    return finished.job();
  }

  /** Returns the first unit that need not be computed, as an earlier one settled or failed. */
  public long end() {
    return Math.min(failedUnit, finished.end());
  }

  /** Returns whether every unit that matters is finished. */
  public boolean isDone() {
    List<Range> gaps = finished.gapsIn(wanted);
    return gaps.isEmpty() || gaps.get(0).from() >= failedUnit;
  }

  /** Hands out some units, few enough to leave work for the other takers; null if none is free. */
  public synchronized @Nullable Range take(long wish, int takers) {
    Map.Entry<Long, Range> first = free.firstEntry();
    long end = end();
    if (first == null || first.getKey() >= end) {
      return null;
    }
    Range range = first.getValue();
    long share = Math.max(1, freeUnits / (2L * takers));
    long grain = job().grain();
    // A worker that can pause soon gives back what it cannot do, so it may take the last units.
    long size = grain > 1 ? Math.max(wish, Math.min(grain, share)) : Math.min(wish, share);
    long to = range.from() + Math.min(size, Math.min(range.to(), end) - range.from());
    free.remove(range.from());
    freeUnits -= range.size();
    if (to < range.to()) {
      giveBack(new Range(to, range.to()));
    }
    return new Range(range.from(), to);
  }

  /** Records the first of the units that were taken, and frees the rest. */
  public void finish(Range taken, Span<R> done) {
    if (done.units().from() != taken.from() || done.units().to() > taken.to()) {
      throw new IllegalStateException(done.units() + " is not the start of " + taken);
    }
    finished.add(done);
    if (done.units().to() < taken.to()) {
      giveBack(new Range(done.units().to(), taken.to()));
    }
  }

  private synchronized void giveBack(Range range) {
    Range next = free.remove(range.to());
    free.put(range.from(), next == null ? range : new Range(range.from(), next.to()));
    freeUnits += range.size();
  }

  /** Earlier units go on, so that the failure reported is the one that a single thread meets. */
  public synchronized void fail(long unit, Throwable cause) {
    if (unit < failedUnit) {
      failedUnit = unit;
      failure = cause;
    }
  }

  /** Throws the earliest failure, unless an earlier unit settled the job. */
  synchronized void throwFailure() {
    if (failedUnit < finished.end() && failure instanceof Error error) {
      throw error;
    }
    if (failedUnit < finished.end() && failure instanceof RuntimeException exception) {
      throw exception;
    }
  }
}
