package allot.search.work;

import allot.model.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a job's units on threads, and merges their results in order. */
@Internal
public record LocalRunner(int threads, Stop stop, Progress progress) implements Runner {
  /** How far threads may run ahead of an unfinished unit; this bounds memory. */
  private static final int WINDOW = 1 << 14;

  /** Returns a silent runner that nothing stops. */
  public static LocalRunner on(int threads) {
    return new LocalRunner(threads, new Stop(), Progress.SILENT);
  }

  @Override
  public String whyIncomplete() {
    return Objects.requireNonNullElse(stop.reason(), "the run was stopped");
  }

  @Override
  public <R> Run<R> run(Job<R> job) {
    Queue<R> queue = new Queue<>(job, new Stop(stop));
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, job.units()); i++) {
      Thread thread = new Thread(queue::work, "allot-worker-" + i);
      thread.setDaemon(true);
      thread.start();
      workers.add(thread);
    }
    boolean interrupted = false;
    for (Thread thread : workers) {
      while (thread.isAlive()) {
        try {
          thread.join(200);
        } catch (InterruptedException e) {
          interrupted = true;
          stop.request("the run was interrupted");
        }
        progress.update(job.label(), queue.share());
      }
    }
    progress.finish();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return queue.outcome();
  }

  private static final class Queue<R> {
    private final Job<R> job;
    private final Stop stop;
    private final Map<Long, R> waiting = new HashMap<>();
    private R merged;
    private long mergedUnits;
    private long next;
    private long end;
    private @Nullable Throwable failure;

    Queue(Job<R> job, Stop stop) {
      this.job = job;
      this.stop = stop;
      merged = job.empty();
      end = job.units();
    }

    void work() {
      try {
        Job.Worker<R> worker = job.newWorker();
        for (long unit = take(); unit >= 0; unit = take()) {
          finish(unit, worker.run(unit, stop));
        }
      } catch (Stop.Abandoned | InterruptedException e) {
        stop.request("a unit was given up");
      } catch (RuntimeException | Error e) {
        fail(e);
      }
    }

    private synchronized long take() throws InterruptedException {
      while (next - mergedUnits >= WINDOW && !stop.requested()) {
        wait(20);
      }
      return next < end && !stop.requested() ? next++ : -1;
    }

    private synchronized void finish(long unit, R result) {
      if (job.settles(result)) {
        end = Math.min(end, unit + 1);
      }
      waiting.put(unit, result);
      for (R ready; mergedUnits < end && (ready = waiting.remove(mergedUnits)) != null; ) {
        merged = job.merge(merged, ready);
        mergedUnits++;
      }
      if (mergedUnits == end) {
        stop.request("the job is done");
      }
    }

    private synchronized void fail(Throwable cause) {
      failure = failure == null ? cause : failure;
      stop.request("a unit failed");
    }

    synchronized double share() {
      return job.progress(merged, mergedUnits);
    }

    synchronized Run<R> outcome() {
      if (mergedUnits < end && failure instanceof Error error) {
        throw error;
      }
      if (mergedUnits < end && failure instanceof RuntimeException exception) {
        throw exception;
      }
      return new Run<>(merged, mergedUnits == end);
    }
  }
}
