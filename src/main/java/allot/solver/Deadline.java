package allot.solver;

import allot.model.Internal;
import allot.model.UndecidedException;
import java.time.Duration;

/** The time by which one question must be answered. */
@Internal
public final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(10_000);

  private final long start = System.nanoTime();
  private final long nanos;

  Deadline(Duration limit) {
    nanos = (limit.compareTo(LONGEST) > 0 ? LONGEST : limit).toNanos();
  }

  /** Gives up if the time has passed, or the thread was interrupted. */
  public void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new UndecidedException("the run was interrupted");
    }
    if (System.nanoTime() - start > nanos) {
      throw passed();
    }
  }

  long millisLeft() {
    return Math.max(1, (nanos - (System.nanoTime() - start)) / 1_000_000);
  }

  UndecidedException passed() {
    long millis = nanos / 1_000_000;
    return new UndecidedException(
        "the solver's time limit of %s ran out. Raise --solver-time-limit."
            .formatted(millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms"));
  }
}
