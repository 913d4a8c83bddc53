package allot.search.work;

import allot.model.Internal;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** A request to give up: a time limit, an interruption, or a unit that is no longer needed. */
@Internal
public final class Stop {
  /** Unwinds a unit that was given up. Its partial result counts for nothing. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final @Nullable Stop parent;
  private volatile @Nullable String reason;

  public Stop() {
    parent = null;
  }

  /** Makes one that also stops when another does. */
  public Stop(Stop parent) {
    this.parent = parent;
  }

  public void request(String why) {
    if (reason == null) {
      reason = why;
    }
  }

  public void requestAfter(Duration limit) {
    Timer timer = new Timer("allot-time-limit", true);
    TimerTask task =
        new TimerTask() {
          @Override
          public void run() {
            request("the time limit was reached");
            timer.cancel();
          }
        };
    timer.schedule(task, limit.toMillis());
  }

  /** Returns why to stop, or null to go on. */
  public @Nullable String reason() {
    String own = reason;
    return own != null || parent == null ? own : parent.reason();
  }

  public boolean requested() {
    return reason() != null;
  }

  /** Throws {@link Abandoned} if a stop was requested. */
  public void poll() {
    if (requested()) {
      throw new Abandoned();
    }
  }
}
