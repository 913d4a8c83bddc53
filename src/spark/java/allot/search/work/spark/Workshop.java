package allot.search.work.spark;

import allot.model.UndecidedException;
import allot.search.work.Job;
import allot.search.work.JobId;
import allot.search.work.JobSource;
import allot.search.work.Range;
import allot.search.work.Slice;
import allot.search.work.Span;
import allot.search.work.Stop;
import java.io.Serializable;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** An executor's copy of the present job, and its idle workers, kept from task to task. */
final class Workshop implements Serializable {
  private static final long serialVersionUID = 1L;

  private final JobSource source;
  private transient @Nullable Bench<?> bench;

  Workshop(JobSource source) {
    this.source = source;
  }

  Slice<List<String>> compute(JobId id, Range range, long nanos, Stop stop) {
    return benchFor(id).compute(range, nanos, stop);
  }

  private synchronized Bench<?> benchFor(JobId id) {
    if (bench == null || !bench.id.equals(id)) {
      Job<?> job = source.make(id.recipe());
      if (!JobId.of(job).equals(id)) {
        throw new UndecidedException(
            "an executor made another job than the driver for '" + job.label() + "'");
      }
      bench = new Bench<>(id, job);
    }
    return bench;
  }

  private static final class Bench<R> {
    private final JobId id;
    private final Job<R> job;
    private final Queue<Job.Worker<R>> idle = new ConcurrentLinkedQueue<>();

    Bench(JobId id, Job<R> job) {
      this.id = id;
      this.job = job;
    }

    Slice<List<String>> compute(Range range, long nanos, Stop stop) {
      Job.Worker<R> spare = idle.poll();
      Job.Worker<R> worker = spare == null ? job.newWorker() : spare;
      Slice<R> slice = Slice.compute(job, worker, range, nanos, stop);
      // A worker that was stopped or threw may be in any state.
      if (slice.failure() == null && !stop.requested()) {
        idle.add(worker);
      }
      Span<R> done = slice.done();
      return new Slice<>(done == null ? null : done.map(job::encode), slice.failure());
    }
  }
}
