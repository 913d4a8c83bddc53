package allot.cli;

import allot.search.work.Stop;
import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into "undecided": a search gets a moment to report how far it came. */
final class Interruption {
  private static final int GRACE_SECONDS = 10;
  private static final Stop STOP = new Stop();
  private static final CountDownLatch FINISHED = new CountDownLatch(1);
  private static volatile boolean watched;
  private static volatile int exitCode = Main.UNDECIDED;

  private Interruption() {}

  /** Returns a stop that Ctrl-C requests. The caller must end soon after it. */
  static Stop watch() {
    watched = true;
    return new Stop(STOP);
  }

  static void install(PrintWriter err) {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> onShutdown(err)));
  }

  static void exit(int code) {
    exitCode = code;
    FINISHED.countDown();
    System.exit(code);
  }

  private static void onShutdown(PrintWriter err) {
    if (FINISHED.getCount() == 0) {
      return;
    }
    STOP.request("the run was interrupted");
    try {
      if (!FINISHED.await(watched ? GRACE_SECONDS : 0, TimeUnit.SECONDS)) {
        err.println("allot: undecided: the run was interrupted");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    // Only halt can set the exit code once a signal has begun the shutdown.
    Runtime.getRuntime().halt(exitCode);
  }
}
