package allot.format.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import allot.search.work.Journal;
import allot.search.work.Progress;
import allot.search.work.ResumingRunner;
import allot.search.work.Runner;
import allot.search.work.Shard;
import allot.search.work.Spelling;
import allot.search.work.Stop;
import allot.search.work.Threads;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
  private static final RunId RUN =
      new RunId(List.of("verify", "--nmax=9"), Map.of("mine", "abc"), Shard.WHOLE);

  private final List<String> notes = new ArrayList<>();
  private Path parent;
  private Path file;

  @BeforeEach
  void place(@TempDir Path folder) {
    parent = folder.resolve("checkpoints");
    file = parent.resolve(RUN.fileName()).resolve("checkpoint.json");
  }

  private Checkpoint checkpoint(RunId run) {
    return new Checkpoint(parent, run, Duration.ZERO, new Stop(), notes::add);
  }

  private static Runner runner(Journal journal) {
    return new ResumingRunner(new Threads(2), new Stop(), Progress.SILENT, journal);
  }

  /** Finishes the job "first", and all of "second" but its unit 0, which is stuck. */
  private void breakOff() {
    Stop stop = new Stop();
    Semaphore lastBegun = new Semaphore(0);
    Spelling second =
        new Spelling(
            "second",
            20,
            Set.of(),
            unit -> {
              if (unit == 0) {
                lastBegun.acquireUninterruptibly();
                stop.poll();
              } else if (unit == 19) {
                stop.request("enough");
                lastBegun.release();
              }
            });
    try (Checkpoint checkpoint = checkpoint(RUN)) {
      Runner runner = new ResumingRunner(new Threads(2), stop, Progress.SILENT, checkpoint);
      assertTrue(runner.run(Spelling.of("first", 10)).complete());
      assertEquals(new Runner.Run<>("", false), runner.run(second));
    }
  }

  private void assertResumes() {
    Spelling first = Spelling.of("first", 10);
    Spelling second = Spelling.of("second", 20);
    try (Checkpoint checkpoint = checkpoint(RUN)) {
      assertEquals(new Runner.Run<>(first.expected(), true), runner(checkpoint).run(first));
      assertEquals(new Runner.Run<>(second.expected(), true), runner(checkpoint).run(second));
      checkpoint.discard();
    }
    assertEquals(List.of(0L, 1L), List.of(first.computed(), second.computed()));
  }

  private String refusal(RunId run, Spelling job) {
    try (Checkpoint checkpoint = checkpoint(run)) {
      return assertThrows(InputException.class, () -> runner(checkpoint).run(job)).getMessage();
    }
  }

  @Test
  void keepsEarlierJobsAndUnitsBeyondASlowOneAndThenLeavesNothing() throws IOException {
    breakOff();
    Files.writeString(file.resolveSibling(".allot-1.tmp"), "a draft of a killed run");
    assertResumes();
    assertFalse(Files.exists(parent));
  }

  @Test
  void aShortRunTouchesNoFile() {
    try (Checkpoint checkpoint =
        new Checkpoint(parent, RUN, Duration.ofDays(1), new Stop(), notes::add)) {
      runner(checkpoint).run(Spelling.of("first", 10));
    }
    assertFalse(Files.exists(parent));
  }

  @Test
  void anyCutOrChangedByteIsRefused() throws IOException {
    breakOff();
    byte[] whole = Files.readAllBytes(file);
    for (int at = 0; at < whole.length - 1; at++) {
      byte[] changed = whole.clone();
      changed[at] ^= 1;
      for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
        Files.write(file, damaged);
        assertTrue(refusal(RUN, Spelling.of("first", 10)).contains("to start again"));
        assertArrayEquals(damaged, Files.readAllBytes(file));
      }
    }
  }

  @Test
  void anotherClaimPluginOrPartitionIsRefusedAndKept() throws IOException {
    breakOff();
    Spelling first = Spelling.of("first", 10);
    assertTrue(refusal(RUN, Spelling.of("other", 10)).contains("another claim"));
    assertTrue(refusal(RUN, Spelling.of("first", 11)).contains("other units"));
    RunId edited = new RunId(RUN.command(), Map.of("mine", "abd"), Shard.WHOLE);
    assertTrue(refusal(edited, first).contains("other plug-ins"));
    RunId shard = new RunId(RUN.command(), RUN.plugins(), new Shard(1, 2));
    RunId deeper = new RunId(List.of("verify", "--nmax=10"), RUN.plugins(), Shard.WHOLE);
    for (RunId other : List.of(shard, deeper)) {
      Files.copy(
          file, Files.createDirectory(parent.resolve(other.fileName())).resolve("checkpoint.json"));
    }
    assertTrue(refusal(shard, first).contains("a partition into 1 shards, not 2"));
    assertTrue(refusal(deeper, first).contains("another command"));
    assertResumes();
  }

  @Test
  void aSecondRunFinishesAndLeavesTheFirstOnesCheckpointAlone() throws IOException {
    breakOff();
    try (Checkpoint firstRun = checkpoint(RUN)) {
      firstRun.recall(Spelling.of("first", 10));
      byte[] before = Files.readAllBytes(file);
      assertResumes();
      assertArrayEquals(before, Files.readAllBytes(file));
    }
    assertEquals(1, notes.stream().filter(note -> note.startsWith("Another run")).count());
  }

  @Test
  void aRunGoesOnWhileItCannotSaveAndSavesOnceItCan() throws IOException {
    Files.writeString(parent, "in the way");
    try (Checkpoint checkpoint = checkpoint(RUN)) {
      assertTrue(runner(checkpoint).run(Spelling.of("first", 10)).complete());
      assertTrue(runner(checkpoint).run(Spelling.of("second", 10)).complete());
      assertEquals(1, notes.size());
      assertTrue(notes.get(0).startsWith("No checkpoint was saved"));
      Files.delete(parent);
    }
    assertEquals(2, WorkFile.read(file, WorkFile.CHECKPOINT).jobs().size());
  }

  @Test
  void opensVersionOne() throws IOException, URISyntaxException {
    Files.createDirectories(file.getParent());
    Files.copy(Path.of(getClass().getResource("/work/v1/checkpoint.json").toURI()), file);
    assertResumes();
  }
}
