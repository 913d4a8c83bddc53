package allot.cli;

import allot.format.Escape;
import allot.search.work.Progress;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;

/** Progress with a time estimate: a bar on a terminal, and a line now and then elsewhere. */
final class ProgressLine implements Progress {
  private static final int BAR = 24;

  private final PrintWriter err;
  private final boolean terminal = isTerminal();
  private boolean running;
  private long start;
  private double startShare;
  private double nextReport;
  private int width;

  ProgressLine(PrintWriter err) {
    this.err = err;
  }

  /** From Java 22 to 24 there is a console even without a terminal, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull") // This is the test that the warning asks for.
  private static boolean isTerminal() {
    Object console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  @Override
  public void update(String label, double share) {
    if (!running) {
      running = true;
      start = System.nanoTime();
      startShare = share;
      nextReport = terminal ? 0.5 : 5;
    }
    double seconds = (double) (System.nanoTime() - start) / 1e9;
    if (seconds < nextReport) {
      return;
    }
    nextReport = terminal ? seconds : Math.min(2 * seconds, seconds + 60);
    String left =
        share > startShare
            ? ", about " + Durations.text(seconds * (1 - share) / (share - startShare)) + " left"
            : "";
    String line = String.format(Locale.ROOT, "%s: %.1f%%%s", label, 100 * share, left);
    if (terminal) {
      int filled = (int) Math.min(BAR, share * BAR);
      line = "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + line;
      width = Math.max(width, line.length());
      err.print("\r" + line + " ".repeat(width - line.length()));
    } else {
      err.println(line);
    }
    err.flush();
  }

  /** Writes a remark on a line of its own. */
  void note(String line) {
    erase();
    err.println(Escape.line(line));
    err.flush();
  }

  @Override
  public void finish() {
    erase();
    running = false;
  }

  private void erase() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
    }
    width = 0;
  }
}
