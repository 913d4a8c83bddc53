package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allot.Cli;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EfficiencyCommandsTest {
  private static final String FOUR = "abcd,abcd,badc,badc";

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "m", ".matrix"), text);
  }

  @Test
  void yankeeSwapIsNotExPostEfficient() {
    Cli run = Cli.run("decompose", "abc,abc,bac", "-m", "YS", "--efficient", "--format", "json");
    assertEquals(0, run.exit());
    assertNull(run.json("lottery"));
    assertEquals(List.of("1", "0", "0"), run.json("evidence", "weights", 2));
    assertEquals("1", run.json("evidence", "score"));
    assertEquals("0", run.json("evidence", "bound"));
    assertEquals("exact", run.json("evidence", "grounds"));
  }

  @Test
  void randomPriorityIsExPostEfficientButNotSdEfficient() {
    String text = Cli.run("decompose", FOUR, "-m", "RP", "--efficient", "--fewest").out();
    assertTrue(text.contains("6 Pareto-efficient matchings"), text);
    assertTrue(text.contains("The inefficient matching (1: a; 2: d; 3: b; 4: c)"), text);
    Map<Object, Object> verdicts =
        ((List<?>) Cli.run("axioms", FOUR, "-m", "RP", "--format", "json").json("axioms"))
            .stream()
                .map(entry -> (Map<?, ?>) entry)
                .collect(Collectors.toMap(entry -> entry.get("name"), entry -> entry.get("holds")));
    assertEquals(true, verdicts.get("expost-efficient"));
    assertEquals(false, verdicts.get("SD-efficient"));
  }

  @Test
  void theKnownCountsOfViolationsComeOut() {
    assertCounts("YS-expost-efficient", "abc,abc,bac", "2", "54");
    assertCounts("PS-exante-efficient", "abc,abc,abc", "4", "60");
  }

  private void assertCounts(String name, String profile, String classes, String profiles) {
    Cli run =
        Cli.run(
            "verify",
            "--conjecture",
            name,
            "--count",
            "--nmax",
            3,
            "--out",
            folder,
            "--format",
            "json");
    assertEquals(0, run.exit());
    assertEquals(
        Arrays.stream(profile.split(",", -1)).map(r -> List.of(r.split(""))).toList(),
        run.json("counterexample", "profile"));
    assertEquals(classes, String.valueOf(run.json("sizes", 1, "violatingClasses")));
    assertEquals(profiles, run.json("sizes", 1, "violating"));
  }

  @Test
  void aMatrixWithinATrillionthOfAnEfficientOneIsNotEfficient() throws IOException {
    Path nearly = file("0.999999999999 1e-12 0\n1e-12 0.999999999999 0\n0 0 1\n");
    Cli run =
        Cli.run("decompose", "abc,bac,cab", "--matrix", nearly, "--efficient", "--format", "json");
    assertNull(run.json("lottery"));
    assertEquals("1/1000000000000", run.json("evidence", "score"));
  }

  @Test
  void aMatrixNeedsNoProfileUnlessEfficiencyIsAsked() throws IOException {
    Path named = file("agent,x,y\nAnn,1/4,3/4\nBo,3/4,1/4\n");
    assertEquals(
        "weight,Ann,Bo\n3/4,y,x\n1/4,x,y\n",
        Cli.run("decompose", "--matrix", named, "--format", "csv").out());
    Cli json = Cli.run("decompose", "--matrix", named, "--format", "json");
    assertFalse(((Map<?, ?>) json.json()).containsKey("profile"));
    assertEquals(2, Cli.run("decompose", "--matrix", named, "--efficient").exit());
    assertEquals(2, Cli.run("decompose", "ab,ab", "--matrix", named, "-m", "PS").exit());
  }

  @Test
  void welfareComparesAMatrixFromAssignWithTheOptima() throws IOException {
    for (String form : List.of("json", "csv", "text")) {
      Path matrix = file(Cli.run("assign", FOUR, "-m", "RP", "--format", form).out());
      Cli run = Cli.run("welfare", FOUR, "--matrix", matrix, "--format", "json");
      assertEquals("12", run.json("max", "total"));
      assertEquals("8", run.json("min", "total"));
      assertEquals("2", run.json("egalitarian", "least"));
      assertEquals("64", run.json("nash", "product"));
      assertEquals("17/18", run.json("assignment", "util"));
      assertEquals("17/6", run.json("assignment", "least"));
    }
    assertEquals(
        "2",
        Cli.run("welfare", FOUR, "--scores", "plurality", "--format", "json").json("max", "total"));
  }

  @Test
  void noSolverWritesToEitherStream() throws Exception {
    for (String solver : List.of("scip", "cbc", "cp-sat", "highs")) {
      Cli run = fork("no such jar", "welfare", FOUR, "--solver", solver, "--format", "json");
      assertEquals("12", run.json("max", "total"));
      assertEquals("", run.err());
    }
  }

  @Test
  void withoutTheNativeLibraryOnlyWhatNeedsItIsUndecided() throws Exception {
    String natives = "ortools-(linux|darwin|win32)";
    Cli welfare = fork(natives, "welfare", FOUR);
    assertEquals(3, welfare.exit());
    assertTrue(welfare.err().contains("native library"), welfare.err());
    assertEquals(0, fork(natives, "axioms", FOUR, "-m", "RP").exit());
  }

  @Test
  void aMissingGurobiIsBadUsage() {
    assumeTrue(System.getenv("GUROBI_HOME") == null);
    Cli run = Cli.run("welfare", FOUR, "--solver", "gurobi");
    assumeTrue(run.exit() != 0, "Gurobi is installed");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("cannot find Gurobi"), run.err());
  }

  /** Runs the command in a process of its own, without the jars that match. */
  private Cli fork(String jars, String... args) throws Exception {
    String path =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.matches(".*" + jars + ".*"))
            .collect(Collectors.joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
    // The jar's manifest grants this; without it, JDK 24 and later print a warning.
    command.addAll(List.of("--enable-native-access=ALL-UNNAMED", "-cp", path, "allot.cli.Main"));
    command.addAll(List.of(args));
    Path out = file("");
    Path err = file("");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    return new Cli(builder.start().waitFor(), Files.readString(out), Files.readString(err));
  }
}
