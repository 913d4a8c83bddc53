package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.Latex;
import allot.format.Escape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCommandTest {
  @TempDir Path folder;

  private Path witness(String claim) throws IOException {
    assertEquals(0, Cli.run("verify", "--claim", claim, "--nmax", 4, "--out", folder).exit());
    try (var files = Files.list(folder.resolve("counterexamples"))) {
      return files.filter(file -> file.toString().endsWith(".json")).findFirst().orElseThrow();
    }
  }

  private static String export(Path witness, String form) {
    Cli run = Cli.run("export", witness, "--format", form);
    assertEquals(0, run.exit(), run.err());
    return run.out();
  }

  @Test
  void markdownIsAReadyExample() throws IOException {
    assertEquals(
        """
        **Counterexample.** The claim “Adaptive Boston is SD envy-free” fails on this profile of 3 agents. \
        No profile with fewer agents refutes it. Among the counterexamples of its size, it is \
        lexicographically least. The entries that matter are in bold.

        | agent | ranking | a | b | c |
        |---|---|--:|--:|--:|
        | 1 | a > b > c | **1/2** | **0** | 1/2 |
        | 2 | a > b > c | 1/2 | 0 | 1/2 |
        | 3 | b > a > c | **0** | **1** | 0 |

        Agent 1 gets one of {a, b} with probability 1/2; agent 3 does with probability 1.

        To reproduce it:

            allot verify --claim 'AB is SD-envyfree' --nmax 3
        """,
        export(witness("AB is SD-envyfree"), "markdown"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "RP is SD-efficient",
        "YS is expost-efficient",
        "PS is exante-efficient",
        "RP is rank-efficient",
        "PS is SD-strategyproof",
        "NB equals AB",
        "Util(RP) >= Util(PS) or RP is SD-efficient"
      })
  void theFileGivesWhatTheSearchWrote(String claim) throws IOException, InterruptedException {
    Path witness = witness(claim);
    String stem = witness.toString().replaceFirst("json$", "");
    assertEquals(Files.readString(witness), export(witness, "json"));
    assertEquals(Files.readString(Path.of(stem + "tex")), export(witness, "latex"));
    assertEquals(Files.readString(Path.of(stem + "soc")), export(witness, "preflib"));
    assertEquals(
        export(witness, "text"),
        export(folder.resolve("proofs-log").resolve(witness.getFileName()), "text"));
    Latex.assertCompiles(Cli.run("export", witness, "--standalone").out(), folder);
  }

  @Test
  void namesStayText() throws IOException, InterruptedException {
    Path witness = witness("AB is SD-envyfree");
    Files.writeString(
        witness,
        Files.readString(witness)
            .replace("\"a\"", "\"R&D_5%\"")
            .replace("\"b\"", "\"\\\\end|\"")
            .replace("\"c\"", "\"é中\"")
            .replace("[\"1\", \"2\", \"3\"]", "[\"[1]\", \"*#$\", \"<b>\"]")
            .replace("Adaptive Boston", "\\\\input{x} ^~\\n\\n# ``"));
    String latex = export(witness, "latex");
    assertTrue(
        latex.contains("R\\&D\\_5\\% & \\textbackslash{}end\\textbar{} & \\'{e}{[}U+4E2D{]}"),
        latex);
    assertFalse(latex.contains("\\input"), latex);
    String markdown = export(witness, "markdown");
    assertTrue(markdown.contains("| R\\&D\\_5% | \\\\end\\| | é中 |"), markdown);
    assertTrue(markdown.contains("| \\<b> |"), markdown);
    Latex.assertCompiles(Cli.run("export", witness, "--standalone").out(), folder);
  }

  @Test
  void everyCharacterCompiles() throws IOException, InterruptedException {
    StringBuilder body =
        new StringBuilder("\\documentclass{article}\\begin{document}\\raggedright\n");
    for (int letter = 0; letter < 0x2300; letter++) {
      body.append(Escape.latex(Character.toString(letter))).append(letter % 8 == 0 ? "\n\n" : " ");
    }
    Latex.assertCompiles(body + "\\end{document}\n", folder);
  }

  @Test
  void aDamagedWitnessGivesAnExampleOrACleanError() throws IOException {
    Path witness = witness("RP is SD-efficient");
    String whole = Files.readString(witness);
    SplittableRandom random = new SplittableRandom(1);
    String[] scraps = {"", "null", "[]", "{}", "\"x\"", "-1", "1e999999", "\"1/0\""};
    for (int trial = 0; trial < 300; trial++) {
      int from =
          whole.indexOf(random.nextBoolean() ? '"' : ' ', random.nextInt(whole.length() - 20));
      int to = random.nextBoolean() ? whole.indexOf('"', from + 1) + 1 : from + random.nextInt(4);
      Files.writeString(
          witness,
          whole.substring(0, from) + scraps[random.nextInt(scraps.length)] + whole.substring(to));
      Cli run = Cli.run("export", witness, "--format", "latex");
      assertTrue(run.exit() == 0 || run.exit() == 2, run.err());
    }
  }

  @Test
  void otherFilesAreRefusedByName() {
    Cli.run("verify", "--conjecture", "PS-SD-envyfree", "--nmax", 3, "--out", folder);
    Cli holds = Cli.run("export", folder.resolve("proofs-log/PS-SD-envyfree.json"));
    assertEquals(2, holds.exit());
    assertTrue(holds.err().contains("holds no counterexample"), holds.err());
    assertEquals(2, Cli.run("export", folder.resolve("missing.json")).exit());
  }
}
