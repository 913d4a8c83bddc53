package allot.bench;

import allot.format.Format;
import allot.format.Table;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the benchmarks of docs/performance.md, and prints its tables. */
public final class Benchmarks {
  private static final List<String> PARTS =
      List.of("kernels", "searches", "slow-sketch", "forecast");

  private Benchmarks() {}

  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    Locale.setDefault(Locale.ROOT);
    List<String> parts = args.length == 0 ? List.of("kernels", "searches") : List.of(args);
    if (!PARTS.containsAll(parts)) {
      System.err.println("The parts are " + String.join(", ", PARTS));
      System.exit(2);
    }
    if (parts.contains("kernels")) {
      System.out.println(kernels().render(Format.MARKDOWN));
    }
    if (parts.contains("searches") || parts.contains("slow-sketch")) {
      System.out.println(
          new Searches().measure(parts.contains("slow-sketch")).render(Format.MARKDOWN));
    }
    if (parts.contains("forecast")) {
      System.out.print(Forecast.of("AB is weak-SD-envyfree", 8, 10_000, 100_000));
      System.out.print(Forecast.of("AB is weak-SD-envyfree", 9, 10_000, 100_000_000));
    }
  }

  private static Table kernels() throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Kernels.class.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MICROSECONDS)
            .forks(1)
            .warmupIterations(2)
            .warmupTime(TimeValue.milliseconds(600))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(400))
            .jvmArgs("-Xmx1g", "-XX:+UseParallelGC")
            .verbosity(VerboseMode.SILENT)
            .build();
    Map<String, Map<String, Double>> micros = new LinkedHashMap<>();
    for (RunResult result : new Runner(options).run()) {
      micros
          .computeIfAbsent(result.getParams().getParam("name"), name -> new LinkedHashMap<>())
          .put(result.getPrimaryResult().getLabel(), result.getPrimaryResult().getScore());
    }
    Table table = new Table(List.of("mechanism", "tuned", "as written / tuned", "plain / tuned"));
    micros.forEach(
        (name, scores) -> {
          double tuned = scores.getOrDefault("tuned", Double.NaN);
          table.addText(
              name,
              "%.2f µs".formatted(tuned),
              "%.1f".formatted(scores.getOrDefault("asWritten", Double.NaN) / tuned),
              "%.0f".formatted(scores.getOrDefault("plain", Double.NaN) / tuned));
        });
    return table;
  }
}
