package allot.search.work;

import allot.model.InputException;
import allot.model.Internal;
import java.util.List;
import java.util.Objects;

/**
 * Runs on an engine whatever a journal does not know of a job, and tells the journal as it goes.
 */
@Internal
public final class ResumingRunner implements Runner {
  private final Engine engine;
  private final Stop stop;
  private final Progress progress;
  private final Journal journal;
  private boolean finishedAll = true;

  public ResumingRunner(Engine engine, Stop stop, Progress progress, Journal journal) {
    this.engine = engine;
    this.stop = stop;
    this.progress = progress;
    this.journal = journal;
  }

  @Override
  public <R> Run<R> run(Job<R> job) {
    return run(job, Shard.WHOLE).run();
  }

  <R> Finished<R> run(Job<R> job, Shard shard) {
    boolean finishedEarlier = finishedAll;
    finishedAll = false;
    Finished<R> finished = recall(job);
    Backlog<R> backlog = new Backlog<>(finished, shard.ranges(job.units()));
    try {
      engine.compute(
          backlog,
          stop,
          () -> {
            progress.update(job.label(), Math.min(1, finished.share() * shard.count()));
            journal.note(job, finished::encoded, false);
          });
    } finally {
      progress.finish();
      journal.note(job, finished::encoded, true);
    }
    backlog.throwFailure();
    finishedAll = finishedEarlier && backlog.isDone();
    return finished;
  }

  private <R> Finished<R> recall(Job<R> job) {
    Finished<R> finished = new Finished<>(job);
    List<Span<List<String>>> known = journal.recall(job);
    try {
      known.forEach(span -> finished.add(span.map(job::decode)));
    } catch (RuntimeException e) {
      throw new InputException(
          "the saved results for '%s' cannot be read (%s). Delete them to start again."
              .formatted(job.label(), e.getMessage()),
          e);
    }
    return finished;
  }

  /** Returns whether no job so far was stopped or failed. */
  public boolean finishedAll() {
    return finishedAll;
  }

  @Override
  public String whyIncomplete() {
    return Objects.requireNonNullElse(stop.reason(), "the run was stopped");
  }
}
