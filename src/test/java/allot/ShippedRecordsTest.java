package allot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.format.Page;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is shipped is what the code writes today, and what was once written still opens. */
class ShippedRecordsTest {
  private static final Path VERSION_1 = Path.of("src/test/resources/records/v1");
  private static final Path DEEPER = Path.of("proofs-log/AB-weak-SD-envyfree.json");

  @TempDir Path fresh;

  private static List<String> names(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches(pattern))
          .sorted()
          .toList();
    }
  }

  private static String unzipped(Path file) throws IOException {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), StandardCharsets.US_ASCII);
    }
  }

  @Test
  void noRecordIsStale() throws IOException {
    Cli run = Cli.run("verify", "--all", "--out", fresh);
    assertEquals(0, run.exit(), run.out() + run.err());
    for (String folder : List.of("counterexamples", "proofs-log")) {
      // Other files there are a user's own results.
      List<String> made = names(fresh.resolve(folder), ".*");
      assertFalse(made.isEmpty());
      for (String name : made) {
        assertEquals(
            Files.readString(fresh.resolve(folder).resolve(name)),
            withoutSizeEight(Path.of(folder, name)),
            name + " is stale: docs/developing.md says how to write it again");
      }
    }
  }

  /** One record goes a size past its conjecture's default, which takes minutes. */
  private static String withoutSizeEight(Path record) throws IOException {
    String text = Files.readString(record);
    return record.equals(DEEPER) ? text.replaceFirst(",\\s*\\{\\s*\"n\": 8,[^}]*}", "") : text;
  }

  @Tag("long")
  @Test
  void theDeeperRecordIsNotStale() throws IOException {
    Cli run = Cli.run("verify", "--conjecture", "AB-weak-SD-envyfree", "--nmax", 8, "--out", fresh);
    assertEquals(0, run.exit(), run.out() + run.err());
    assertEquals(Files.readString(fresh.resolve(DEEPER)), Files.readString(DEEPER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"AB-weak-SD-envyfree", "NB-weak-SD-proportional"})
  void noCertificateIsStale(String name) throws IOException {
    Path shipped = Path.of("proofs-log", name + ".cert.gz");
    Path made = fresh.resolve("made.cert.gz");
    assertEquals(
        0,
        Cli.run("verify", "--conjecture", name, "--nmax", 6, "--certificate", made, "--out", fresh)
            .exit());
    assertTrue(unzipped(made).equals(unzipped(shipped)), shipped + " is stale");
    assertTrue(Files.size(shipped) < 1_000_000);
  }

  @Test
  void everyShippedFilePassesTheChecker() throws IOException {
    Cli run = Cli.run("check", "counterexamples", "proofs-log", "--format", "json");
    assertEquals(0, run.exit(), run.out() + run.err());
    assertEquals(
        names(Path.of("counterexamples"), ".*\\.json").size()
            + names(Path.of("proofs-log"), ".*").size(),
        ((List<?>) run.json("passed")).size());
  }

  @Test
  void everyShippedExampleCompiles() throws IOException, InterruptedException {
    StringBuilder inputs = new StringBuilder();
    for (String name : names(Path.of("counterexamples"), ".*\\.tex")) {
      Files.copy(Path.of("counterexamples", name), fresh.resolve(name));
      inputs.append("\\input{").append(name).append("}\n\\bigskip\n");
    }
    assertFalse(inputs.isEmpty());
    Latex.assertCompiles(Page.standalone(inputs.toString(), false), fresh);
  }

  @Test
  void refinementRecordsWithCountsPassTheChecker() {
    for (String claim : List.of("NB equals AB", "PS is SD-efficient", "NB is lex-envyfree")) {
      assertEquals(
          0,
          Cli.run(
                  "verify",
                  "--claim",
                  claim,
                  "--nmax",
                  4,
                  "--count",
                  "--method",
                  "refine",
                  "--out",
                  fresh)
              .exit());
    }
    Cli run = Cli.run("check", fresh);
    assertEquals(0, run.exit(), run.out());
  }

  @Test
  void versionOneStillOpens() throws IOException {
    Cli check = Cli.run("check", VERSION_1, "--format", "json");
    assertEquals(0, check.exit(), check.out());
    assertEquals(
        names(VERSION_1, ".*\\.(json|gz)").size(), ((List<?>) check.json("passed")).size());
    Path witness = VERSION_1.resolve("witness.json");
    assertEquals(Files.readString(witness), Cli.run("export", witness, "--format", "json").out());
    Cli verify =
        Cli.run("verify", "--conjecture", VERSION_1.resolve("conjecture.toml"), "--out", fresh);
    assertEquals(0, verify.exit(), verify.err());
    assertTrue(verify.out().contains("The paper's tables support the weak form"), verify.out());
  }
}
