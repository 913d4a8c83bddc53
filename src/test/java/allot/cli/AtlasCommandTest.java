package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.Latex;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtlasCommandTest {
  @TempDir Path folder;

  @Test
  void eachCellFailsWithItsWitnessOrHoldsUpToASize() {
    assertEquals(
        """
        mechanism,axiom,verdict,n,witness
        PS,SD-envyfree,holds,4,
        RP,SD-envyfree,refuted,3,"abc,acb,bac"
        PS,SD-efficient,holds,4,
        RP,SD-efficient,refuted,4,"abcd,abcd,abdc,abdc"
        """,
        Cli.run("atlas", "-m", "PS,RP", "--axiom", "SD-envyfree,SD-efficient", "--format", "csv")
            .out());
    Cli json = Cli.run("atlas", "-m", "AB", "--axiom", "SD-envyfree", "--format", "json");
    assertEquals(List.of("b", "a", "c"), json.json("cells", 0, "counterexample", "profile", 2));
  }

  @Test
  void theIndependentCheckerAcceptsEveryCell() {
    assertEquals(0, Cli.run("atlas", "--nmax", 3, "--out", folder).exit());
    Cli check = Cli.run("check", folder);
    assertEquals(0, check.exit(), check.out() + check.err());
  }

  @Test
  void theWholeAtlasFitsItsPage() throws IOException, InterruptedException {
    Latex.assertCompiles(
        Cli.run("atlas", "--nmax", 3, "--format", "latex", "--standalone").out(), folder);
  }

  @Test
  void theReadmeShowsWhatItsCommandPrints() throws IOException {
    String readme = Files.readString(Path.of("README.md"));
    String command =
        readme
            .lines()
            .filter(line -> line.startsWith("./allot atlas ") && line.contains("markdown"))
            .findFirst()
            .orElseThrow();
    Cli run = Cli.run((Object[]) command.substring("./allot ".length()).split(" ", -1));
    assertEquals(0, run.exit());
    assertTrue(readme.contains(run.out()), run.out());
  }

  @Test
  void shardsMergeToTheSameAtlas() {
    for (String shard : List.of("1/2", "2/2")) {
      assertEquals(
          0,
          Cli.run(
                  "atlas",
                  "-m",
                  "RP,NB",
                  "--axiom",
                  "SD-efficient",
                  "--shard",
                  shard,
                  "--out",
                  folder)
              .exit());
    }
    assertEquals(
        Cli.run("atlas", "-m", "RP,NB", "--axiom", "SD-efficient").out(),
        Cli.run("merge", folder.resolve("shards"), "--out", folder).out());
  }

  @Test
  void aSizePastALimitIsRefusedBeforeAnySearch() {
    Cli run = Cli.run("atlas", "--nmax", 9);
    assertEquals(2, run.exit());
    assertEquals("", run.out());
  }
}
