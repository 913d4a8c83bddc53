package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.format.work.RunId;
import allot.format.work.WorkFile;
import allot.search.work.Shard;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeTest {
  private static final String HOLDS = "verify|--conjecture=AB-weak-SD-envyfree|--nmax=4";

  @TempDir Path folder;

  private static Cli run(String command, Object... more) {
    return Cli.run(Stream.concat(Stream.of(command.split("\\|")), Stream.of(more)).toArray());
  }

  private Path shard(String command, String shard) {
    Cli run = run(command, "--shard", shard, "--out", folder.resolve("array"), "--format=json");
    assertEquals(Main.DONE, run.exit(), run.err());
    return Path.of((String) run.json("file"));
  }

  private String refusal(Object... args) throws IOException {
    Cli run = run("merge|--out=" + folder.resolve("merged"), args);
    assertEquals(List.of(Main.BAD_INPUT, ""), List.of(run.exit(), run.out()), run.err());
    assertEquals(Map.of(), filesUnder("merged"));
    return run.err();
  }

  private static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), text);
    }
  }

  private Map<Path, String> filesUnder(String name) throws IOException {
    Path root = Files.createDirectories(folder.resolve(name));
    Map<Path, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file), Files.readString(file));
      }
    }
    return files;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HOLDS,
        HOLDS + "|--method=refine",
        HOLDS + "|--expect=refuted",
        "verify|--conjecture=AB-SD-envyfree|--nmax=7",
        "verify|--conjecture=RP-SD-efficient|--nmax=4|--count",
        "verify|--claim=NB is weak-SD-envyfree|--nmin=4|--nmax=5|--method=refine",
        "verify|--claim=NB is SD-proportional|--nmin=5|--nmax=5|--method=random|--samples=500",
        "verify|--all|--nmax=3",
        "tables|--n=4|--mechanism=RP,PS",
        "tables|--n=6|--mechanism=PS|--samples=300|--seed=7"
      })
  void mergedShardsGiveWhatOneRunGives(String command) throws IOException {
    for (int index = 1; index <= 3; index++) {
      shard(command, index + "/3");
    }
    assertTrue(filesUnder("array").keySet().stream().allMatch(file -> file.startsWith("shards")));
    Cli whole = run(command, "--format=json", "--out", folder.resolve("whole"));
    Cli merged =
        run(
            "merge|--threads|1|--format=json|--no-checkpoint",
            folder.resolve("array/shards"),
            "--out",
            folder.resolve("merged"));
    assertEquals(
        List.of(whole.exit(), whole.out()), List.of(merged.exit(), merged.out()), merged.err());
    assertFalse(whole.out().isEmpty(), whole.err());
    assertEquals(filesUnder("whole"), filesUnder("merged"));
  }

  @Test
  void namesMissingRepeatedForeignAndDamagedShards() throws IOException {
    Path first = shard(HOLDS, "1/2");
    Path second = shard(HOLDS, "2/2");
    assertSays(refusal(first), "shard 2/2 is missing");
    assertSays(refusal(shard(HOLDS, "3/9"), shard(HOLDS, "5/9")), "shards 1-2,4,6-9 of 9 are");
    assertSays(refusal(first, second, first), "shard 1/2 is repeated");
    Path otherClaim = shard("verify|--conjecture=PS-SD-envyfree|--nmax=4", "2/2");
    assertSays(refusal(first, otherClaim), otherClaim + " is foreign", "shard 2/2 is missing");
    Path otherCut = shard(HOLDS, "2/3");
    assertSays(refusal(otherCut, first, second), otherCut + " is foreign", "into 3 shards, not 2");
    Files.writeString(second, Files.readString(second).replace("\"2/2\"", "\"1/2\""));
    assertSays(refusal(first, second), second + " is damaged", "shard 2/2 is missing");
  }

  @Test
  void aShardThatHoldsAnothersUnitsIsRefused() throws IOException {
    Path first = shard(HOLDS, "1/2");
    WorkFile work = WorkFile.read(first, WorkFile.SHARD);
    RunId second = new RunId(work.run().command(), Map.of(), new Shard(2, 2));
    Path relabelled = folder.resolve("relabelled.json");
    new WorkFile(WorkFile.SHARD, second, work.jobs()).write(relabelled);
    assertSays(refusal(first, relabelled), "does not hold the units of shard 2/2");
  }

  @Test
  void aConjectureFileThatChangedIsNoticed() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.toml"), "claim = 'PS is SD-envyfree'");
    String command = "verify|--nmax=3|--conjecture=" + file;
    Path first = shard(command, "1/2");
    Path second = shard(command, "2/2");
    Files.writeString(file, "claim = 'RP is SD-proportional'");
    assertSays(refusal(first, second), "another claim");
    assertSays(refusal(first, shard(command, "2/2")), "is foreign");
  }

  @Test
  void neitherAShardFileNorMergeCanChangeTheCommand() throws IOException {
    Path only = shard(HOLDS, "1/1");
    assertSays(refusal(only, "--count"), "no option that changes");
    WorkFile work = WorkFile.read(only, WorkFile.SHARD);
    Path target = folder.resolve("target");
    for (String option : List.of("--external=X=touch " + target, "--out=" + target, "@options")) {
      List<String> command = new ArrayList<>(work.run().command());
      command.add(option);
      new WorkFile(WorkFile.SHARD, new RunId(command, Map.of(), Shard.WHOLE), work.jobs())
          .write(only);
      assertSays(refusal(only), "a command that no shard run writes");
      assertFalse(Files.exists(target));
    }
  }

  @Test
  void pluginsMustBeGivenAgainWithTheSameCode() throws IOException {
    String code =
        """
        import allot.mechanism.*;

        public class Mine implements PriorityRule {
          public void run(Market market, Order order) {
            for (int turn = 0; turn < order.size(); turn++) {
              market.give(order.at(turn), market.bestFreeItem(order.at(turn)));
            }
          }
        }
        """;
    Path file = Files.writeString(folder.resolve("Mine.java"), code);
    String command = "verify|--claim=Mine equals RP|--nmax=3|--plugin=" + file;
    Path first = shard(command, "1/2");
    Path second = shard(command, "2/2");
    assertSays(refusal(first, second), "plug-ins (Mine)");
    Cli merged = run("merge|--format=json|--out=" + folder.resolve("array"), "--plugin", file);
    assertEquals("holds", merged.json("verdict"));
    Files.writeString(file, code + "// edited");
    assertSays(refusal(first, second, "--plugin", file), "another version of their code");
  }

  @Test
  void opensVersionOne() throws URISyntaxException {
    Path shards = Path.of(getClass().getResource("/work/v1/shard-1.json").toURI());
    Cli merged =
        run("merge|--format=json|--out=" + folder, shards, shards.resolveSibling("shard-2.json"));
    assertEquals("108", merged.json("sizes", 1, "violating"));
  }

  @Test
  void aStoppedShardWritesNoShardFile() throws IOException {
    Cli run =
        run(
            "verify|--conjecture=PS-SD-envyfree|--nmin=6|--nmax=6|--method=classes|--shard=1/2",
            "--time-limit=50ms",
            "--no-checkpoint",
            "--out=" + folder.resolve("array"));
    assertEquals(List.of(Main.UNDECIDED, ""), List.of(run.exit(), run.out()), run.err());
    assertEquals(Map.of(), filesUnder("array"));
  }

  @Test
  void sparkIsNotInTheDefaultBuild() {
    Cli run = run(HOLDS, "--spark=local[2]", "--out=" + folder);
    assertEquals(Main.BAD_INPUT, run.exit());
    assertSays(run.err(), "has no Spark");
  }
}
