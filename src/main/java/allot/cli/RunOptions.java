package allot.cli;

import allot.model.InputException;
import allot.search.work.LocalRunner;
import allot.search.work.Runner;
import allot.search.work.Stop;
import java.time.Duration;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where and for how long a command's jobs run. */
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Option(names = "--threads", paramLabel = "K", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop undecided after this long, as in 30s, 10m or 2h.")
  private @Nullable Duration timeLimit;

  int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /**
   * Runs a command's work, which hands all its jobs to the runner, and returns its exit code.
   *
   * @param plugins the user's mechanisms, on which the jobs may depend
   */
  int execute(Output output, MechanismOptions plugins, ToIntFunction<Runner> work) {
    Stop stop = Interruption.watch();
    if (timeLimit != null) {
      stop.requestAfter(timeLimit);
    }
    return work.applyAsInt(new LocalRunner(threads(), stop, new ProgressLine(output.err())));
  }
}
