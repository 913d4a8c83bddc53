package allot.cli;

import allot.format.Escape;
import allot.format.Format;
import allot.format.OutputFiles;
import allot.format.work.Checkpoint;
import allot.format.work.RunId;
import allot.format.work.ShardSet;
import allot.format.work.WorkFile;
import allot.model.InputException;
import allot.search.work.Engine;
import allot.search.work.JobSource;
import allot.search.work.Journal;
import allot.search.work.ResumingRunner;
import allot.search.work.Runner;
import allot.search.work.Shard;
import allot.search.work.ShardRunner;
import allot.search.work.Stop;
import allot.search.work.Threads;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where and for how long a command's jobs run, and what is kept of them. */
final class RunOptions {
  private static final int MAX_THREADS = 1024;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(names = "--threads", paramLabel = "K", description = "Default: all cores.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop undecided after this long, as in 30s, 10m or 2h.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--checkpoint",
      paramLabel = "DIR",
      description = "Where a long run saves, to be resumed. Default: checkpoints/ under --out.")
  private @Nullable Path checkpoints;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Default: 10s.")
  private Duration interval = Duration.ofSeconds(10);

  @Option(names = "--no-checkpoint", description = "Neither save nor resume.")
  private boolean noCheckpoint;

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description =
          "Do the I-th of K shares of the work, and write it to shards/ for 'allot merge'.")
  private @Nullable String shard;

  @Option(
      names = "--spark",
      paramLabel = "MASTER",
      description = "Run on Apache Spark, as in 'local[2]' or spark://127.0.0.1:7077.")
  private @Nullable String master = System.getProperty("spark.master"); // Set by spark-submit.

  private @Nullable ShardSet merged;

  int threads() {
    if (threads < 1 || threads > MAX_THREADS) {
      throw new InputException("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  /** Has the command's jobs answered from the files of a job array. */
  void merge(ShardSet shards) {
    if (shard != null) {
      throw new InputException("merge takes no --shard");
    }
    merged = shards;
  }

  /**
   * Runs a command's work, which hands all its jobs to the runner, and returns its exit code.
   *
   * @param plugins the user's mechanisms, on which the jobs may depend
   */
  int execute(Output output, MechanismOptions plugins, ToIntFunction<Runner> work) {
    return execute(
        output,
        plugins,
        work,
        runner -> {
          throw new InputException("this command cannot be cut into shards");
        });
  }

  /**
   * Runs the work of a command that takes --shard.
   *
   * @param shardWork runs in its place for a shard: it hands over every job that the work may need,
   *     goes on after runs that are not complete, and prints and writes nothing
   */
  int execute(
      Output output,
      MechanismOptions plugins,
      ToIntFunction<Runner> work,
      Consumer<Runner> shardWork) {
    RunId run = identify(plugins);
    Stop stop = Interruption.watch();
    if (timeLimit != null) {
      stop.requestAfter(timeLimit);
    }
    ProgressLine progress = new ProgressLine(output.err());
    try (Engine engine = engine(plugins, progress);
        Checkpoint checkpoint =
            new Checkpoint(checkpoints(), run, interval, stop, progress::note)) {
      Journal journal = noCheckpoint ? Journal.NONE : checkpoint;
      if (shard != null) {
        Path file = ShardSet.fileOf(run, out());
        OutputFiles.requireWritable(file.resolveSibling(""));
        ShardRunner runner = new ShardRunner(run.shard(), engine, stop, progress, journal);
        shardWork.accept(runner);
        new WorkFile(WorkFile.SHARD, run, runner.results()).write(file);
        checkpoint.discard();
        announce(run, file, output);
        return Main.DONE;
      }
      ResumingRunner runner =
          new ResumingRunner(
              engine, stop, progress, merged == null ? journal : merged.before(journal));
      int code = work.applyAsInt(runner);
      if (runner.finishedAll() && !(code == Main.UNDECIDED && stop.requested())) {
        checkpoint.discard();
      }
      return code;
    }
  }

  private Engine engine(MechanismOptions plugins, ProgressLine progress) {
    if (master == null) {
      return new Threads(threads());
    }
    OptionSpec debug = spec.findOption("--debug");
    boolean verbose = debug != null && Boolean.TRUE.equals(debug.getValue());
    Consumer<String> notes = progress::note;
    try {
      return Class.forName("allot.search.work.spark.SparkEngine")
          .asSubclass(Engine.class)
          .getConstructor(String.class, JobSource.class, boolean.class, Consumer.class)
          .newInstance(master, new RemadeJobs(spec, plugins), verbose, notes);
    } catch (ReflectiveOperationException | NoClassDefFoundError e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new InputException(
          "this build of allot has no Spark. Use ./allot in a checkout, or spark-submit with the"
              + " jar of 'mvn -Pspark package'.",
          e);
    }
  }

  private RunId identify(MechanismOptions plugins) {
    RunId run =
        new RunId(
            CommandWords.question(spec.commandLine().getParseResult()),
            plugins.hashes(),
            shard == null ? Shard.WHOLE : Shard.parse(shard));
    if (merged != null && !merged.run().plugins().equals(run.plugins())) {
      throw new InputException(
          "nothing was merged: the shards ran other plug-ins, or another version of their code");
    }
    if (merged != null && !merged.run().command().equals(run.command())) {
      throw new InputException("merge takes no option that changes what the shards computed");
    }
    return run;
  }

  private Path checkpoints() {
    if (checkpoints == null) {
      return out().resolve("checkpoints").normalize();
    } else if (noCheckpoint) {
      throw new InputException("give --checkpoint or --no-checkpoint, not both");
    }
    OutputFiles.requireWritable(checkpoints);
    return checkpoints;
  }

  /** Returns the command's --out, if it has one, or else the current folder. */
  private Path out() {
    OptionSpec option = spec.findOption("--out");
    Object value = option == null ? null : option.getValue();
    return value instanceof Path folder ? folder : Path.of("");
  }

  private void announce(RunId run, Path file, Output output) {
    Shard shard = run.shard();
    String merge =
        "allot merge "
            + Escape.shell(file.resolveSibling("").toString())
            + (out().normalize().equals(Path.of("")) ? "" : " --out " + Escape.shell("" + out()))
            + (run.plugins().isEmpty() ? "" : ", with the same plug-ins");
    String line =
        "Shard %s is done. Wrote %s\nFor the result, when all are done: %s\n"
            .formatted(shard, Escape.line(file.toString()), Escape.line(merge));
    if (output.format() == Format.JSON) {
      output.json(Map.of("shard", shard.toString(), "file", file.toString()));
    } else if (output.format() == Format.TEXT) {
      output.print(line);
    } else {
      line.lines().forEach(output::note);
    }
  }
}
