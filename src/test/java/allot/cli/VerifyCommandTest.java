package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path out;

  /** Takes options parted by spaces, and then any that hold spaces. */
  private Cli verify(String options, Object... more) {
    List<Object> args = new ArrayList<>(List.of("verify", "--out", out));
    args.addAll(List.of(options.split(" ")));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(out)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(out.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return files;
  }

  private static void assertContains(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }

  @Test
  void thePapersConjectureIsRefutedWithItsMinimalWitness() {
    Cli run = verify("--conjecture AB-SD-envyfree --nmax 6");
    assertEquals(0, run.exit());
    assertContains(
        run.out().replaceAll(" +", " "),
        """
        Adaptive Boston is SD envy-free: REFUTED at n = 3

         n = 2 holds on all 4 profiles
         n = 3 minimal counterexample:

         agent ranking a b c
         1 a > b > c 1/2 0 1/2
         2 a > b > c 1/2 0 1/2
         3 b > a > c 0 1 0

         Agent 1 gets one of {a, b} with probability 1/2; agent 3 does with probability 1.

        The paper's tables support the weak form: allot verify --conjecture AB-weak-SD-envyfree --nmax 6
        Wrote\s""");
  }

  @Test
  void jsonHasThePromisedKeysAndIsTheStoredRecord() throws IOException {
    Cli run = verify("--conjecture AB-SD-envyfree --nmax 4 --count --format json");
    assertEquals("AB is SD-envyfree", run.json("claim"));
    assertEquals("refuted", run.json("verdict"));
    assertEquals(
        Map.of(
            "n", 3,
            "method", "classes",
            "verdict", "refuted",
            "profiles", "216",
            "covered", "216",
            "classes", "10",
            "violating", "108",
            "violatingClasses", "4"),
        run.json("sizes", 1));
    assertEquals("331776", run.json("sizes", 2, "covered"));
    assertTrue(
        ((Map<?, ?>) run.json("counterexample"))
            .keySet()
            .containsAll(
                List.of("version", "claim", "n", "items", "profile", "matrix", "violation")));
    assertEquals(List.of("b", "a", "c"), run.json("counterexample", "profile", 2));
    assertEquals(List.of("1/2", "0", "1/2"), run.json("counterexample", "matrix", 0));
    assertEquals(run.out(), files().get("proofs-log/AB-SD-envyfree.json"));
  }

  @Test
  void aClaimThatHoldsSaysHowFar() {
    assertContains(
        verify("--conjecture AB-weak-SD-envyfree --nmax 5").out(),
        "HOLDS for every profile with n ≤ 5",
        "holds on all 24,883,200,000 profiles");
    Cli run = verify("--conjecture PS-symmetric --nmin 3 --nmax 4 --format json");
    assertNull(run.json("counterexample"));
    assertEquals(3, run.json("sizes", 0, "n"));
  }

  @Test
  void aContraryVerdictExitsWithOne() {
    assertEquals(0, verify("--conjecture AB-SD-envyfree --expect refuted").exit());
    assertEquals(1, verify("--conjecture AB-SD-envyfree --expect holds").exit());
    assertEquals(1, verify("--conjecture AB-SD-envyfree --nmax 2 --expect refuted").exit());
  }

  @Test
  void aFilesExpectationCountsOnlyWithinWhatWasSearched() throws IOException {
    Path file = out.resolve("guess.toml");
    String claim = "claim = \"AB is SD-envyfree\"\n";
    Files.writeString(file, claim + "expect = \"holds\"\n");
    assertEquals(0, verify("--nmax 2 --conjecture", file).exit());
    Cli contrary = verify("--nmax 3 --conjecture", file);
    assertEquals(1, contrary.exit());
    assertContains(contrary.out(), "Contrary to expectation: guess was expected to hold.");
    Files.writeString(file, claim + "expect = \"refuted\"\nrefuted-at = 3\n");
    assertEquals(0, verify("--nmax 2 --conjecture", file).exit());
    assertEquals(0, verify("--nmax 4 --domain types:1 --conjecture", file).exit());
    Files.writeString(file, claim + "expect = \"refuted\"\nrefuted-at = 4\n");
    assertEquals(1, verify("--nmax 4 --conjecture", file).exit());
    assertEquals(1, verify("--method random --nmin 6 --nmax 6 --conjecture", file).exit());
    Files.writeString(file, claim + "expect = \"refuted\"\nrefuted-at = 2\n");
    assertEquals(1, verify("--nmax 4 --conjecture", file).exit());
  }

  @Test
  void badInputGetsAShortErrorAndWritesNothing() throws IOException {
    String known = "--conjecture AB-SD-envyfree ";
    Map.ofEntries(
            Map.entry("--conjecture AB-SD-envyfre", "AB-SD-envyfree"),
            Map.entry("--conjecture 1/3*RP+1/3*PS-symmetric", "2/3"),
            Map.entry("--nmax 3", "give one of"),
            Map.entry(known + "--all", "give one of"),
            Map.entry(known + "--nmax 0", "--nmax must be from 1"),
            Map.entry(known + "--nmax 99", "not 99"),
            Map.entry("--all --nmax 99", "not 99"),
            Map.entry(known + "--nmin 4 --nmax 3", "--nmin must be"),
            Map.entry(known + "--nmin 0", "--nmin must be"),
            Map.entry(known + "--nmin 99", "not 99"),
            Map.entry(known + "--domain round", "unknown domain"),
            Map.entry(known + "--domain types:2 --method refine", "--domain"),
            Map.entry(known + "--domain types:2 --certificate " + out.resolve("c"), "--domain"),
            Map.entry(known + "--method random --count", "--count"),
            Map.entry(known + "--method random --samples 0", "--samples"),
            Map.entry(known + "--seed 3", "--method random"),
            Map.entry("--conjecture YS-symmetric --method random --nmax 11", "from 1 to 10"),
            Map.entry("--conjecture RP-SD-efficient --method refine", "--method classes"))
        .forEach(
            (options, cause) -> {
              Cli run = verify(options);
              assertEquals(2, run.exit(), options);
              assertContains(run.err(), cause);
              assertTrue(run.out().isEmpty() && run.err().lines().count() <= 2, run.err());
            });
    assertEquals(Map.of(), files());
  }

  @Test
  void aBrokenFileOrAnUnwritableFolderIsNamed() throws IOException {
    Path file = Files.writeString(out.resolve("broken.toml"), "claim = \"AB is\nnmax = 3\n");
    Cli broken = verify("--conjecture", file);
    assertEquals(2, broken.exit());
    assertContains(broken.err(), "broken.toml", "line");
    Cli blocked = Cli.run("verify", "--conjecture", "AB-SD-envyfree", "--out", file);
    assertEquals(2, blocked.exit());
    assertContains(blocked.err(), "cannot write", "broken.toml");
  }

  @Test
  void aTimeLimitGivesUndecidedWithTheShareCoveredAndDamagesNoRecord() throws IOException {
    verify("--conjecture PS-symmetric --nmax 3");
    Map<String, String> before = files();
    Cli run =
        verify("--conjecture PS-symmetric --nmin 7 --nmax 7 --time-limit 200ms --no-checkpoint");
    assertEquals(3, run.exit());
    assertContains(run.out(), "UNDECIDED", "% of the 82,", "the time limit was reached", "Kept");
    assertEquals(before, files());
  }

  @Test
  void aShallowerRunKeepsTheDeeperRecord() throws IOException {
    verify("--conjecture PS-symmetric --nmax 3");
    Map<String, String> shallow = files();
    verify("--conjecture PS-symmetric --nmax 4");
    verify("--conjecture RP-SD-envyfree --nmax 4 --count");
    Map<String, String> deep = files();
    assertNotEquals(
        shallow.get("proofs-log/PS-symmetric.json"), deep.get("proofs-log/PS-symmetric.json"));
    for (String options :
        List.of(
            "--conjecture PS-symmetric --nmax 3",
            "--conjecture PS-symmetric --nmin 4 --nmax 4",
            "--conjecture PS-symmetric --method random --samples 5 --nmax 6",
            "--conjecture RP-SD-envyfree --nmax 4",
            "--conjecture RP-SD-envyfree --nmax 2",
            "--conjecture RP-SD-envyfree --nmin 4",
            "--conjecture RP-SD-envyfree --method random")) {
      assertContains(verify(options).out(), "Kept");
      assertEquals(deep, files(), options);
    }
  }

  @Test
  void aMinimalCounterexampleReplacesASampledOrLargerOne() throws IOException {
    verify("--conjecture RP-SD-envyfree --method random --nmin 7 --nmax 7");
    assertFalse(verify("--conjecture RP-SD-envyfree").out().contains("Kept"));
    assertContains(files().get("proofs-log/RP-SD-envyfree.json"), "\"leastSize\": true");
    verify("--conjecture AB-SD-envyfree --nmin 4");
    assertFalse(verify("--conjecture AB-SD-envyfree").out().contains("Kept"));
  }

  @Test
  void noRunReplacesTheRecordOfAnotherClaimOrDomainOrAStrangersFile() throws IOException {
    verify("--conjecture PS-symmetric --nmax 3");
    Files.writeString(out.resolve("proofs-log/RP-symmetric.json"), "my notes");
    Path namesake =
        Files.writeString(out.resolve("PS-symmetric.toml"), "claim = \"AB is symmetric\"");
    Map<String, String> before = files();
    verify("--nmax 4 --conjecture", namesake);
    verify("--conjecture RP-symmetric --nmax 4");
    verify("--conjecture PS-symmetric --nmax 4 --domain types:2");
    Map<String, String> after = files();
    assertTrue(after.entrySet().containsAll(before.entrySet()));
    assertEquals(before.size() + 3, after.size());
    assertContains(after.get("proofs-log/PS-symmetric-types-2.json"), "\"covered\": \"3888\"");
  }

  @Test
  void theBytesAreTheSameOnAnyNumberOfThreads() {
    for (String options :
        List.of(
            "--conjecture NB-weak-SD-envyfree --nmin 5",
            "--conjecture RP-SD-efficient --count --domain single-peaked",
            "--conjecture NB-weak-SD-envyfree --method random --seed 7 --nmin 6 --nmax 6")) {
      Cli one = verify(options + " --format json --threads 1");
      assertEquals("refuted", one.json("verdict"));
      assertEquals(one.out(), verify(options + " --format json --threads 7").out());
    }
  }

  @Test
  void aWitnessesCommandFindsItAgain() {
    Cli run =
        verify(
            "--conjecture NB-weak-SD-envyfree --domain types:3 --method random --seed 4 --nmin 5"
                + " --nmax 8 --format json");
    String command = (String) run.json("counterexample", "command");
    String options = command.replace("allot verify --claim 'NB is weak-SD-envyfree' ", "");
    assertContains(options, "--domain types:3", "--seed 4");
    assertEquals(
        run.json("counterexample", "profile"),
        verify(options + " --format json --claim", "NB is weak-SD-envyfree")
            .json("counterexample", "profile"));
  }

  @Test
  void aRandomSearchThatFindsNothingExitsWithThree() {
    Cli run = verify("--conjecture PS-SD-envyfree --method random --samples 30 --nmax 4");
    assertEquals(3, run.exit());
    assertContains(run.out(), "UNDECIDED", "no counterexample in 30 samples");
  }

  @Test
  void allSearchesEachConjectureAsFarAsItCan() {
    Cli run = verify("--all --method refine --nmax 3 --format json");
    assertEquals(0, run.exit());
    assertContains(run.err(), "RP-SD-efficient is left out");
    assertTrue(((List<?>) run.json("results")).size() > 10);
  }

  @Test
  void aLimitMetOnTheWayKeepsTheFinishedSizes() {
    Cli run = verify("--conjecture PS-neutral --domain types:1 --nmin 7 --nmax 8");
    assertEquals(3, run.exit());
    assertContains(run.out(), "holds on all 5,040", "at most 7 agents");
  }
}
