package allot.bench;

import allot.format.Table;
import allot.model.Counts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Whole commands, beside the plain baseline and, if it is there, a C++ sketch of refinement. */
final class Searches {
  private static final Path SKETCH =
      Path.of(System.getenv().getOrDefault("ALLOT_SKETCH", "../shared/yardsticks/refine.cpp"));

  /**
   * The sketch's arguments are empty where it does not apply, and slow ones run only on request.
   */
  private record Case(
      String mechanism, String axiom, int n, String method, String sketch, boolean slowSketch) {}

  private static final List<Case> CASES =
      List.of(
          new Case("AB", "weak-SD-envyfree", 6, "auto", "6 AB envy", false),
          new Case("AB", "weak-SD-envyfree", 7, "auto", "7 AB envy", true),
          new Case("AB", "weak-SD-envyfree", 8, "auto", "", false),
          new Case("NB", "weak-SD-proportional", 8, "auto", "8 NB prop", false),
          new Case("NB", "weak-SD-proportional", 10, "auto", "", false),
          new Case("RP", "weak-SD-envyfree", 6, "auto", "6 RP envy", true),
          new Case("PS", "SD-envyfree", 6, "auto", "", false),
          new Case("AB", "weak-SD-envyfree", 5, "classes", "", false));

  private final Path scratch = Files.createDirectories(Path.of("target", "bench", "scratch"));

  Searches() throws IOException {}

  Table measure(boolean slowSketches) throws IOException, InterruptedException {
    seconds(List.of("./allot", "--version"));
    Path sketch = compileSketch();
    Table table =
        new Table(
            List.of(
                "claim",
                "n",
                "method",
                "2 threads",
                "1 thread",
                "ratio",
                "sketch",
                "sketch / ours",
                "plain / ours"));
    for (Case search : CASES) {
      double two = seconds(command(search, 2));
      double one = seconds(command(search, 1));
      double theirs = Double.NaN;
      if (sketch != null && !search.sketch.isEmpty() && (slowSketches || !search.slowSketch)) {
        theirs = seconds(List.of((sketch + " " + search.sketch).split(" ", -1)));
      }
      double plain =
          Plain.secondsForOneProfile(search.mechanism, search.axiom, search.n)
              * Counts.profiles(search.n).doubleValue();
      table.addText(
          search.mechanism + " " + search.axiom,
          "" + search.n,
          search.method,
          "%.1f s".formatted(two),
          "%.1f s".formatted(one),
          "%.2f".formatted(one / two),
          Double.isNaN(theirs) ? "" : "%.1f s".formatted(theirs),
          Double.isNaN(theirs) ? "" : "%.1f".formatted(theirs / two),
          "%.0e".formatted(plain / two));
    }
    return table;
  }

  private List<String> command(Case search, int threads) {
    List<String> words =
        new ArrayList<>(List.of("./allot", "verify", "--expect", "holds", "--no-checkpoint"));
    words.addAll(
        List.of("--conjecture", search.mechanism + "-" + search.axiom, "--nmax", "" + search.n));
    words.addAll(
        List.of("--method", search.method, "--threads", "" + threads, "--out", scratch.toString()));
    return words;
  }

  private @Nullable Path compileSketch() throws InterruptedException {
    Path program = scratch.resolve("refine");
    try {
      seconds(List.of("g++", "-O2", "-std=c++17", "-o", program.toString(), SKETCH.toString()));
      return program;
    } catch (IOException e) {
      System.err.println("Going on without the sketch: " + e.getMessage());
      return null;
    }
  }

  private static double seconds(List<String> command) throws IOException, InterruptedException {
    System.err.println(String.join(" ", command));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("JAVA_OPTS", "-Xmx2g");
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      if (!process.waitFor(60, TimeUnit.MINUTES) || process.exitValue() != 0) {
        throw new IOException(command.get(0) + " failed");
      }
    } finally {
      process.destroyForcibly();
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
