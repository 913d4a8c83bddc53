package allot.search.work;

import allot.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Computes units on threads of this process, in slices of some milliseconds. */
@Internal
public record Threads(int count) implements Engine {
  private static final long SLICE_NANOS = 5_000_000;
  private static final int TICK_MILLIS = 100;

  /** How long to wait for a unit that ignores a stop, as a plug-in in an endless loop does. */
  private static final int GRACE_TICKS = 30;

  @Override
  public <R> void compute(Backlog<R> backlog, Stop stop, Runnable tick) {
    Stop over = new Stop(stop);
    int threads = backlog.isDone() || stop.requested() ? 0 : count;
    CountDownLatch working = new CountDownLatch((int) Math.min(threads, backlog.end()));
    List<Thread> workers = new ArrayList<>();
    for (int i = 0; i < working.getCount(); i++) {
      workers.add(new Thread(() -> work(backlog, over, working), "allot-worker-" + i));
      workers.get(i).setDaemon(true);
    }
    boolean interrupted = false;
    try {
      workers.forEach(Thread::start);
      for (int grace = GRACE_TICKS; working.getCount() > 0 && grace > 0; ) {
        try {
          if (!working.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
            tick.run();
          }
        } catch (InterruptedException e) {
          interrupted = true;
          stop.request("the run was interrupted");
        }
        grace -= over.requested() ? 1 : 0;
      }
    } finally {
      over.request("the job is over");
      if (working.getCount() > 0) {
        workers.forEach(Thread::interrupt);
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private <R> void work(Backlog<R> backlog, Stop over, CountDownLatch working) {
    try {
      Job.Worker<R> worker = null;
      long size = 1;
      while (!over.requested()) {
        Range taken = backlog.take(size, count);
        if (taken == null) {
          awaitOthers(backlog, over);
          continue;
        }
        worker = worker == null ? backlog.job().newWorker() : worker;
        long start = System.nanoTime();
        Slice<R> slice = Slice.compute(backlog.job(), worker, taken, 2 * SLICE_NANOS, over);
        size = slice.nextSize(System.nanoTime() - start, SLICE_NANOS);
        slice.report(taken, backlog);
        // A worker that threw may be in any state.
        worker = slice.failure() == null ? worker : null;
      }
    } catch (InterruptedException e) {
      over.request("a worker was interrupted");
    } catch (RuntimeException | Error e) {
      if (!over.requested()) {
        backlog.fail(0, e);
      }
      over.request("a worker failed");
    } finally {
      working.countDown();
    }
  }

  /** Another thread may yet give back part of what it took. */
  @SuppressWarnings("WaitNotInLoop") // The loop is the caller's.
  private static void awaitOthers(Backlog<?> backlog, Stop over) throws InterruptedException {
    synchronized (over) {
      if (backlog.isDone()) {
        over.request("the job is done");
        over.notifyAll();
      } else {
        over.wait(10);
      }
    }
  }
}
