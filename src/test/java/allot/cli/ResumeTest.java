package allot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.format.work.WorkFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A real process is killed, stopped and short of space, and the search still ends the same. */
@DisabledOnOs(OS.WINDOWS)
class ResumeTest {
  private static final List<String> SEARCH =
      List.of(
          "verify",
          "--conjecture=AB-SD-envyfree",
          "--count",
          "--method=classes",
          "--nmax=5",
          "--checkpoint-every=50ms");

  @TempDir Path folder;

  @Test
  void aBrokenRunEndsWithTheSameBytes() throws Exception {
    Path out = folder.resolve("broken");
    Process killed = start(out, "", "-Xint");
    try {
      awaitUnits(out, killed, 0);
    } finally {
      killed.destroyForcibly().waitFor();
    }
    assertEquals(128 + 9, killed.exitValue());

    Process stopped = start(out, "", "-Xint");
    try {
      awaitUnits(out, stopped, savedUnits(out));
      stopped.toHandle().destroy();
      String said = new String(stopped.getInputStream().readAllBytes(), UTF_8);
      assertEquals(Main.UNDECIDED, stopped.waitFor(), said);
      assertTrue(said.contains("Resuming from") && said.contains("resumes from there"), said);
    } finally {
      stopped.destroyForcibly().waitFor();
    }

    // No file may grow, as on a full disk.
    byte[] saved = Files.readAllBytes(checkpointIn(out).get(0));
    Process cramped = start(out, "ulimit -f 0;", "-Xmixed", "--time-limit=300ms");
    String said = new String(cramped.getInputStream().readAllBytes(), UTF_8);
    assertTrue(cramped.waitFor() != Main.DONE && said.contains("No checkpoint was saved"), said);
    assertArrayEquals(saved, Files.readAllBytes(checkpointIn(out).get(0)));

    Cli resumed = finish(out);
    Path unbroken = folder.resolve("unbroken");
    assertEquals(finish(unbroken).out(), resumed.out());
    assertTrue(resumed.err().contains("Resuming from"), resumed.err());
    for (String kind : List.of("proofs-log", "counterexamples")) {
      Path record = Path.of(kind, "AB-SD-envyfree.json");
      assertEquals(
          Files.readString(unbroken.resolve(record)), Files.readString(out.resolve(record)));
    }
    assertFalse(Files.exists(out.resolve("checkpoints")));
  }

  private static Cli finish(Path out) {
    Cli run =
        Cli.run(
            Stream.concat(SEARCH.stream(), Stream.of("--format=json", "--out=" + out)).toArray());
    assertEquals(Main.DONE, run.exit(), run.err());
    return run;
  }

  /** With -Xint the search takes minutes, so that it cannot end before the signal. */
  private static Process start(Path out, String limits, String mode, String... more)
      throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", limits + " exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(mode, "-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    command.addAll(SEARCH);
    command.addAll(List.of("--threads=1", "--out=" + out));
    command.addAll(List.of(more));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static void awaitUnits(Path out, Process process, long beyond) throws Exception {
    while (savedUnits(out) <= beyond) {
      assertTrue(process.isAlive(), "the search ended before it saved");
      Thread.sleep(50);
    }
  }

  /** Counts the saved units of the largest size. Each read also shows that the file is whole. */
  private static long savedUnits(Path out) throws IOException {
    return checkpointIn(out).stream()
        .flatMap(file -> WorkFile.read(file, WorkFile.CHECKPOINT).jobs().entrySet().stream())
        .filter(job -> job.getKey().recipe().get("n").equals("5"))
        .flatMap(job -> job.getValue().stream())
        .mapToLong(span -> span.units().size())
        .sum();
  }

  private static List<Path> checkpointIn(Path out) throws IOException {
    if (!Files.isDirectory(out.resolve("checkpoints"))) {
      return List.of();
    }
    try (Stream<Path> runs = Files.list(out.resolve("checkpoints"))) {
      return runs.map(run -> run.resolve("checkpoint.json")).filter(Files::exists).toList();
    }
  }
}
