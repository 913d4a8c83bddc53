package allot.search.work;

import allot.model.Internal;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/**
 * A computation cut into numbered units. The cut and each unit's result depend on the recipe alone,
 * never on threads, time or machine. The job's result is that of its units merged in order, up to
 * the first that settles it.
 *
 * @param <R> the result of a run of consecutive units; immutable
 */
@Internal
public interface Job<R> {
  /** Computes units on one thread. */
  @FunctionalInterface
  interface Worker<R> {
    /** Computes a unit, calling {@link Stop#poll} often. */
    R run(long unit, Stop stop);

    /**
     * Computes the first units of a range: at least one, and none after one that settles the job.
     * Only the workers of a job with a {@link Job#grain} do more than one.
     */
    default Stretch<R> runSome(Range range, BooleanSupplier timeIsUp, Stop stop) {
      return new Stretch<>(run(range.from(), stop), range.from() + 1);
    }
  }

  /** The merged result of some consecutive units, and the unit after them. */
  record Stretch<R>(R result, long next) {}

  /** Returns all that is needed to make this job again; {@code kind} names its class. */
  Map<String, String> recipe();

  /** Returns a few words for a progress line. */
  String label();

  long units();

  /**
   * Returns how many units are worth handing out at once. More than one says that single units are
   * mostly empty, and that a worker pauses in time however many it is given.
   */
  default long grain() {
    return 1;
  }

  Worker<R> newWorker();

  /** Returns the result of no units. */
  R empty();

  /** Merges the results of two adjoining runs of units. Associative and exact. */
  R merge(R earlier, R later);

  /** Returns whether one unit's result makes later units needless, as a counterexample does. */
  boolean settles(R result);

  /** Returns whether the job is small and decides what runs next, so that no shard may split it. */
  default boolean steers() {
    return false;
  }

  /** Estimates, for display only, the share of the work that the first units stand for. */
  default double progress(R result, long unitsDone) {
    return (double) unitsDone / (double) units();
  }

  /** Writes a result as text, so that {@link #decode} gives it back exactly. */
  List<String> encode(R result);

  R decode(List<String> fields);
}
