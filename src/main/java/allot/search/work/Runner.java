package allot.search.work;

import allot.model.Internal;

/** Runs jobs. */
@Internal
public interface Runner {
  /**
   * What came of a job.
   *
   * @param result the merged result of the units that were finished
   * @param complete whether that is the job's result: no unit that matters is missing
   */
  record Run<R>(R result, boolean complete) {}

  <R> Run<R> run(Job<R> job);

  /** Returns why a run was not complete, such as "the time limit was reached". */
  String whyIncomplete();

  /**
   * Returns whether this runner does only one shard of each job. A run that is not complete is then
   * no reason to stop: the caller goes on to every job that may be needed, and reports nothing.
   */
  default boolean isShard() {
    return false;
  }
}
