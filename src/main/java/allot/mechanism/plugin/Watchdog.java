package allot.mechanism.plugin;

import allot.mechanism.Faults;
import allot.mechanism.Market;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Notices a call into a Java plug-in that does not return. A call costs two plain writes: it is
 * this thread that reads the clock.
 *
 * <p>Java cannot end a thread. So the caller is interrupted, every call from then on fails, and if
 * the caller has still not come back after a grace period, the owner is told.
 */
final class Watchdog implements AutoCloseable {
  private static final long TICK_MILLIS = 50;
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Duration timeout;
  private final Consumer<UndecidedException> ifStuck;
  private final Set<Post> posts = ConcurrentHashMap.newKeySet();
  private final Thread thread = new Thread(this::watch, "allot-plugin-watchdog");
  private volatile @Nullable UndecidedException failure;

  Watchdog(Duration timeout, Consumer<UndecidedException> ifStuck) {
    this.timeout = timeout;
    this.ifStuck = ifStuck;
    thread.setDaemon(true);
    thread.start();
  }

  static String noAnswerWithin(Duration timeout) {
    return "it gave no answer within %s s. --plugin-timeout allows more"
        .formatted(BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString());
  }

  /** Returns a post for the present thread's calls into one plug-in. */
  Post newPost(String name) {
    Post post = new Post(name);
    posts.add(post);
    return post;
  }

  /** Where one thread says when it is inside one plug-in. */
  final class Post {
    private final String name;
    private final Thread caller = Thread.currentThread();
    // Odd during a call.
    private final AtomicLong crossings = new AtomicLong();
    private @Nullable Object input;
    private long lastSeen;
    private long ticksInCall;

    private Post(String name) {
      this.name = name;
    }

    /** Takes the profile or market of the call, or null while the plug-in is being made. */
    void enter(@Nullable Object input) {
      this.input = input;
      crossings.setRelease(crossings.getPlain() + 1);
    }

    void leave() {
      crossings.setRelease(crossings.getPlain() + 1);
      UndecidedException failed = failure;
      if (failed != null) {
        if (ticksInCall > 0) {
          // The interrupt was meant for the plug-in.
          Thread.interrupted();
        }
        throw failed;
      }
    }

    /** Returns the error for the latest call. */
    UndecidedException fault(String what) {
      Object about = input instanceof Market market ? Faults.profileOf(market) : input;
      return Faults.of(name, about instanceof Profile p ? Faults.on(p) : "as it started", what);
    }

    private boolean isInSameCall() {
      long now = crossings.getAcquire();
      ticksInCall = now == lastSeen && now % 2 == 1 ? ticksInCall + 1 : 0;
      lastSeen = now;
      return ticksInCall > 0;
    }

    private boolean isExiting() {
      return Arrays.stream(caller.getStackTrace())
          .anyMatch(
              frame ->
                  frame.getClassName().equals(Runtime.class.getName())
                      && frame.getMethodName().equals("exit"));
    }
  }

  /** Time is counted in ticks, so that a suspended process is not taken for a hung one. */
  private void watch() {
    try {
      while (failure == null) {
        Thread.sleep(TICK_MILLIS);
        posts.removeIf(post -> !post.caller.isAlive());
        for (Post post : posts) {
          if (failure == null && post.isInSameCall()) {
            if (post.ticksInCall * TICK_MILLIS >= timeout.toMillis()) {
              giveUp(post.fault(noAnswerWithin(timeout)));
            } else if (post.isExiting()) {
              giveUp(post.fault("it called System.exit"));
            }
          }
        }
      }
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    }
  }

  private void giveUp(UndecidedException fault) throws InterruptedException {
    failure = fault;
    for (long waited = 0; waited < GRACE.toMillis(); waited += TICK_MILLIS) {
      posts.stream().filter(Post::isInSameCall).forEach(post -> post.caller.interrupt());
      Thread.sleep(TICK_MILLIS);
    }
    if (posts.stream().anyMatch(Post::isInSameCall)) {
      ifStuck.accept(fault);
    }
  }

  @Override
  public void close() {
    thread.interrupt();
  }
}
