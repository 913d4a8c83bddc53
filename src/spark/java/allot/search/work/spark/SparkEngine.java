package allot.search.work.spark;

import allot.model.Internal;
import allot.model.UndecidedException;
import allot.search.work.Backlog;
import allot.search.work.Engine;
import allot.search.work.Job;
import allot.search.work.JobSource;
import allot.search.work.Range;
import allot.search.work.Slice;
import allot.search.work.Stop;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;

/**
 * Computes units on Spark, which schedules the tasks and retries them. Each task is a Spark job of
 * its own, so that its result can be saved as it comes, and so that it can be cancelled alone.
 */
@Internal
public final class SparkEngine implements Engine {
  private static final long FIRST_TASK_UNITS = 64;
  private static final long TICK_NANOS = 100_000_000;
  private static final long PATIENCE_NANOS = 20_000_000_000L;

  private record Session(JavaSparkContext context, Broadcast<Workshop> workshop) {}

  private record Pending(Range range, Future<List<Task.Answer>> answer) {}

  private final SparkConf conf;
  private final JobSource source;
  private final Consumer<String> notes;
  private @Nullable FutureTask<Session> starting;
  private @Nullable Session session;
  private long lastSignOfLife;
  private boolean warned;

  /** Checks the master's name. Spark starts only when there is work for it. */
  public SparkEngine(String master, JobSource source, boolean verbose, Consumer<String> notes) {
    conf = SparkSetup.configure(master, verbose);
    this.source = source;
    this.notes = notes;
  }

  @Override
  public <R> void compute(Backlog<R> backlog, Stop stop, Runnable tick) {
    List<Pending> pending = new ArrayList<>();
    long size = FIRST_TASK_UNITS;
    long lastTick = System.nanoTime();
    lastSignOfLife = lastTick;
    try {
      while (!backlog.isDone() && !stop.requested()) {
        Session started = sessionIfStarted();
        if (started != null) {
          size = collect(backlog, pending, size, stop);
          submit(started, backlog, pending, size);
        }
        if (System.nanoTime() - lastTick >= TICK_NANOS) {
          lastTick = System.nanoTime();
          tick.run();
          warnIfIdle();
        }
        Thread.sleep(5);
      }
    } catch (InterruptedException e) {
      stop.request("the run was interrupted");
      Thread.currentThread().interrupt();
    } catch (IllegalStateException e) {
      // Spark has shut down, as it does on Ctrl-C or when the master gives up.
      if (session == null || !session.context.sc().isStopped()) {
        throw e;
      }
      stop.request("Spark has stopped");
    } finally {
      pending.forEach(task -> task.answer.cancel(true));
    }
  }

  /** Starts Spark on a thread of its own, so that a master that is down cannot outlast a stop. */
  private @Nullable Session sessionIfStarted() throws InterruptedException {
    if (starting == null) {
      starting =
          new FutureTask<>(
              () -> {
                JavaSparkContext context = new JavaSparkContext(conf);
                return new Session(context, context.broadcast(new Workshop(source)));
              });
      Thread thread = new Thread(starting, "allot-spark-start");
      thread.setDaemon(true);
      thread.start();
    }
    try {
      session = starting.isDone() ? starting.get() : null;
      return session;
    } catch (ExecutionException e) {
      throw failure("Spark could not start on " + conf.get("spark.master"), e);
    }
  }

  /** Takes in the answers that have come, and cancels the tasks that no longer matter. */
  private <R> long collect(Backlog<R> backlog, List<Pending> pending, long size, Stop stop)
      throws InterruptedException {
    long nextSize = size;
    for (Iterator<Pending> tasks = pending.iterator(); tasks.hasNext(); ) {
      Pending task = tasks.next();
      if (task.range.from() >= backlog.end()) {
        task.answer.cancel(true);
        tasks.remove();
      } else if (task.answer.isDone()) {
        tasks.remove();
        lastSignOfLife = System.nanoTime();
        try {
          Task.Answer answer = task.answer.get().get(0);
          Slice<R> slice = answer.slice(backlog.job(), task.range);
          slice.report(task.range, backlog);
          nextSize = slice.nextSize(answer.nanos(), Task.NANOS);
        } catch (ExecutionException e) {
          if (!stop.requested()) {
            backlog.fail(task.range.from(), failure("Spark gave up on a task", e));
          }
        }
      }
    }
    return nextSize;
  }

  /** Keeps a few more tasks under way than there are cores, which may come and go. */
  private static void submit(
      Session session, Backlog<?> backlog, List<Pending> pending, long size) {
    int cores = session.context.defaultParallelism();
    Job<?> job = backlog.job();
    for (Range range;
        pending.size() <= cores + cores / 4 && (range = backlog.take(size, cores)) != null; ) {
      Task task =
          new Task(
              session.workshop, Map.copyOf(job.recipe()), job.units(), range.from(), range.to());
      session.context.setJobDescription(
          "%s: units %d to %d".formatted(job.label(), range.from(), range.to() - 1));
      pending.add(
          new Pending(range, session.context.parallelize(List.of(0), 1).map(task).collectAsync()));
    }
  }

  private void warnIfIdle() {
    if (warned || System.nanoTime() - lastSignOfLife < PATIENCE_NANOS) {
      return;
    }
    lastSignOfLife = System.nanoTime();
    // The driver counts as an executor.
    warned =
        session == null
            || (!session.context.isLocal()
                && session.context.sc().statusTracker().getExecutorInfos().length <= 1);
    if (warned) {
      notes.accept(
          "Waiting for %s: it has given this run no executor.".formatted(conf.get("spark.master")));
    }
  }

  private static UndecidedException failure(String what, ExecutionException e) {
    String cause = String.valueOf(e.getCause()).lines().findFirst().orElse("");
    return new UndecidedException(
        "%s (%s). --debug shows Spark's log.".formatted(what, cause.replaceFirst("^\\S+: ", "")),
        e);
  }

  @Override
  public void close() {
    try (source) {
      if (session != null) {
        session.context.stop();
      }
    }
  }
}
