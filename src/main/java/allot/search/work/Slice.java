package allot.search.work;

import allot.model.Internal;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What one worker got through of a range in one go.
 *
 * @param done the first units of the range, or null if not even one was finished
 * @param failure what the unit after those threw, or null
 */
@Internal
public record Slice<R>(@Nullable Span<R> done, @Nullable Throwable failure) {
  /** Computes units in order, until one settles or fails, or time is up, or a stop is requested. */
  public static <R> Slice<R> compute(
      Job<R> job, Job.Worker<R> worker, Range range, long nanos, Stop stop) {
    long start = System.nanoTime();
    BooleanSupplier timeIsUp = () -> System.nanoTime() - start >= nanos;
    R merged = job.empty();
    long next = range.from();
    boolean settles = false;
    Throwable failure = null;
    try {
      do {
        stop.poll();
        Job.Stretch<R> done = worker.runSome(new Range(next, range.to()), timeIsUp, stop);
        merged = next == range.from() ? done.result() : job.merge(merged, done.result());
        settles = job.settles(done.result());
        next = done.next();
      } while (next < range.to() && !settles && !timeIsUp.getAsBoolean());
    } catch (RuntimeException | Error e) {
      // Whatever a unit throws while it is being stopped says nothing about the job.
      failure = stop.requested() ? null : e;
    }
    return new Slice<>(
        next == range.from() ? null : new Span<>(new Range(range.from(), next), merged, settles),
        failure);
  }

  /** Reports this slice of a range that was taken from a backlog. */
  public void report(Range taken, Backlog<R> backlog) {
    if (failure != null) {
      backlog.fail(done == null ? taken.from() : done.units().to(), failure);
    }
    if (done != null) {
      backlog.finish(taken, done);
    }
  }

  /** Returns how many units to take next: more after a quick slice, fewer after a slow one. */
  public long nextSize(long nanosSpent, long nanosWanted) {
    double size = done == null ? 1 : (double) done.units().size();
    return (long) Math.max(1, size * Math.min(8, (double) nanosWanted / (double) (nanosSpent + 1)));
  }
}
