package allot.search.work.spark;

import allot.model.InputException;
import allot.model.UndecidedException;
import allot.search.work.Job;
import allot.search.work.JobId;
import allot.search.work.Range;
import allot.search.work.Slice;
import allot.search.work.Span;
import allot.search.work.Stop;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/** What Spark runs: the first units of a range, for some seconds. */
record Task(
    Broadcast<Workshop> workshop, Map<String, String> recipe, long units, long from, long to)
    implements Function<Integer, Task.Answer> {
  /** Long enough to hide Spark's cost for a task; short enough that a crash loses little. */
  static final long NANOS = 4_000_000_000L;

  private static final ScheduledThreadPoolExecutor WATCH =
      new ScheduledThreadPoolExecutor(
          1,
          work -> {
            Thread thread = new Thread(work, "allot-cancel-watch");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * What comes back.
   *
   * @param next the unit after the last one finished
   * @param failure a refusal by that unit, which a retry would only meet again
   */
  record Answer(
      long next, List<String> result, boolean settles, long nanos, @Nullable Throwable failure)
      implements Serializable {
    <R> Slice<R> slice(Job<R> job, Range taken) {
      return new Slice<>(
          next == taken.from()
              ? null
              : new Span<>(new Range(taken.from(), next), job.decode(result), settles),
          failure);
    }
  }

  @Override
  public Answer call(Integer unused) {
    TaskContext context = TaskContext.get();
    Stop stop = new Stop();
    Runnable passOnCancel =
        () -> {
          if (context.isInterrupted()) {
            stop.request("the task was cancelled");
          }
        };
    ScheduledFuture<?> watch =
        WATCH.scheduleWithFixedDelay(passOnCancel, 100, 100, TimeUnit.MILLISECONDS);
    long start = System.nanoTime();
    Slice<List<String>> slice;
    try {
      slice =
          workshop.value().compute(new JobId(recipe, units), new Range(from, to), 2 * NANOS, stop);
    } catch (InputException | UndecidedException e) {
      slice = new Slice<>(null, e);
    } finally {
      watch.cancel(false);
    }
    stop.poll();
    Span<List<String>> done = slice.done();
    long nanos = System.nanoTime() - start;
    Throwable refusal = refusalOrRetry(slice.failure());
    return done == null
        ? new Answer(from, List.of(), false, nanos, refusal)
        : new Answer(done.units().to(), List.copyOf(done.result()), done.settles(), nanos, refusal);
  }

  /** Drops the cause, whose class the driver may lack. Other failures go to Spark, to retry. */
  private static @Nullable Throwable refusalOrRetry(@Nullable Throwable failure) {
    if (failure instanceof InputException) {
      return new InputException(String.valueOf(failure.getMessage()));
    } else if (failure instanceof UndecidedException) {
      return new UndecidedException(String.valueOf(failure.getMessage()));
    } else if (failure != null) {
      throw new IllegalStateException(failure.toString(), failure);
    }
    return null;
  }
}
