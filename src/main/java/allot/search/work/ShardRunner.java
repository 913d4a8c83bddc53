package allot.search.work;

import allot.model.Internal;
import allot.model.UndecidedException;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes one shard of each job, and keeps the results for a later merge. */
@Internal
public final class ShardRunner implements Runner {
  private static final Duration GLANCE = Duration.ofSeconds(1);

  private final Shard shard;
  private final ResumingRunner runner;
  private final Engine engine;
  private final Stop stop;
  private final Map<JobId, List<Span<List<String>>>> results = new LinkedHashMap<>();
  private @Nullable RuntimeException failure;

  public ShardRunner(Shard shard, Engine engine, Stop stop, Progress progress, Journal journal) {
    this.shard = shard;
    this.engine = engine;
    this.stop = stop;
    runner = new ResumingRunner(engine, stop, progress, journal);
  }

  @Override
  public <R> Run<R> run(Job<R> job) {
    long start = System.nanoTime();
    Finished<R> finished;
    try {
      finished = runner.run(job, job.steers() ? Shard.WHOLE : shard);
    } catch (RuntimeException e) {
      failure = failure == null ? e : failure;
      throw e;
    }
    if (!runner.finishedAll()) {
      throw new UndecidedException(whyIncomplete());
    }
    if (job.steers()) {
      return finished.run();
    }
    results.put(JobId.of(job), finished.encoded());
    if (job instanceof Tally.Counting search
        && !search.countsAll()
        && System.nanoTime() - start < GLANCE.toNanos()) {
      glanceAtTheRest(finished);
    }
    R found = finished.spans().stream().map(Span::result).reduce(job.empty(), job::merge);
    return new Run<>(found, finished.run().complete());
  }

  /**
   * A counterexample at a small n may lie in another shard, and would spare this one the large n.
   * What the glance finds only steers; it is not kept.
   */
  private <R> void glanceAtTheRest(Finished<R> finished) {
    Stop soon = new Stop(stop);
    soon.requestAfter(GLANCE);
    Backlog<R> rest = new Backlog<>(finished, Shard.WHOLE.ranges(finished.job().units()));
    engine.compute(rest, soon, () -> {});
  }

  /** Returns this shard of each job, or throws why one was not finished. */
  public Map<JobId, List<Span<List<String>>>> results() {
    if (!runner.finishedAll()) {
      throw failure != null ? failure : new UndecidedException(whyIncomplete());
    }
    if (results.isEmpty()) {
      throw new UndecidedException("the command came to no work to share. Run it without --shard.");
    }
    return Collections.unmodifiableMap(results);
  }

  @Override
  public String whyIncomplete() {
    return runner.finishedAll() ? "this is only shard " + shard : runner.whyIncomplete();
  }

  @Override
  public boolean isShard() {
    return true;
  }
}
