package allot.check;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateTest {
  private static final String HEADER = "allot-certificate 1\nclaim AB is weak-SD-envyfree\n";
  private static final String SMALL =
      HEADER
          + """
          size 2
          - leaf
          size 3
          - ask abc 2
          a ask abc 3
          a ask bc 2
          b twins
          c leaf
          b leaf
          c leaf
          b leaf
          c leaf
          end
          """;

  @TempDir Path folder;

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private Cli check(byte[] bytes) throws IOException {
    return Cli.run("check", Files.write(folder.resolve("any name"), bytes));
  }

  private void rejected(String text, String reason) throws IOException {
    Cli run = check(gzip(text));
    assertEquals(1, run.exit(), run.out() + run.err());
    assertTrue(run.out().contains(reason), run.out());
  }

  private String written(String claim, int nmax) throws IOException {
    Path file = folder.resolve("proof.cert.gz");
    Cli run =
        Cli.run("verify", "--claim", claim, "--nmax", nmax, "--out", folder, "--certificate", file);
    assertEquals(0, run.exit(), run.err());
    try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "AB is weak-SD-envyfree, 5",
    "AB is lex-envyfree, 4",
    "NB is weak-SD-proportional, 5",
    "RP is SD-proportional, 4",
    "RP is weak-SD-envyfree, 4",
    "TTC is lex-envyfree, 4",
    "TTC is SD-proportional, 4",
    "PS is SD-envyfree, 4",
    "PS is weak-SD-proportional, 4",
    "YS0 is weak-SD-envyfree, 4",
    "YS0G is SD-proportional, 4",
    "YS2G is weak-SD-proportional, 3"
  })
  void whatTheSearchWritesIsReplayed(String claim, int nmax) throws IOException {
    written(claim, nmax);
    Cli run = Cli.run("check", folder);
    assertEquals(0, run.exit(), run.out());
    assertTrue(
        run.out().contains("n = " + nmax + ": the claim holds, by a certificate"), run.out());
  }

  @Test
  void aCertificateConfirmsOnlyItsOwnClaimAndSizes() throws IOException {
    Files.write(folder.resolve("small.gz"), gzip(SMALL));
    Cli.run("verify", "--claim", "AB is weak-SD-envyfree", "--nmax", 5, "--out", folder);
    String report = Cli.run("check", folder).out();
    assertTrue(report.contains("n = 3: the claim holds, by a certificate"), report);
    assertTrue(report.contains("on trust     n = 5: the claim holds"), report);
    Path other = folder.resolve("other");
    Cli.run("verify", "--claim", "RP is weak-SD-envyfree", "--nmax", 3, "--out", other);
    assertFalse(
        Cli.run("check", folder.resolve("small.gz"), other).out().contains("by a certificate"));
  }

  @Test
  void droppingAnyLineIsRejected() throws IOException {
    List<String> lines = written("AB is weak-SD-envyfree", 4).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      List<String> changed = new ArrayList<>(lines);
      changed.remove(i);
      rejected(String.join("\n", changed) + "\n", "line");
    }
  }

  @Test
  void aFalseStepIsRejected() throws IOException {
    assertEquals(0, check(gzip(SMALL)).exit());
    rejected(SMALL.replace("a ask bc 2\nb twins\nc leaf\n", "a leaf\n"), "line 8: the bounds");
    rejected(SMALL.replace("b twins\nc leaf", "b twins\nc twins"), "not known to rank alike");
    rejected(
        SMALL
            .replace("weak-SD-envyfree", "weak-SD-proportional")
            .replace("size 3\n- ask abc 2", "size 3\n- twins"),
        "only envy");
    rejected(SMALL.replace("- ask abc 2", "- ask abc 2,3"), "a named agent");
    rejected(SMALL.replace("a ask abc 3", "a ask abd 3"), "only 3 agents and items");
    rejected(SMALL.replace("a ask abc 3", "a ask aab 3"), "must rise");
    rejected(SMALL.replace("a ask abc 3", "a ask abc 4"), "only 3 agents and items");
    rejected(SMALL.replace("end", "size 4\n- ask ab 3\na ask ab 3,4"), "unequal orders");
  }

  @Test
  void anotherClaimIsRejected() throws IOException {
    rejected(SMALL.replace("weak-SD", "SD"), "do not settle");
    rejected(SMALL.replace("AB", "YS"), "do not settle");
    rejected(SMALL.replace("AB", "max"), "not max");
    rejected(SMALL.replace("weak-SD-envyfree", "SD-efficient"), "not SD-efficient");
    rejected(written("AB is weak-SD-envyfree", 4).replace("AB", "NB"), "do not settle");
    rejected(written("PS is SD-envyfree", 3).replace("PS", "RP"), "do not settle");
    rejected(
        "allot-certificate 1\nclaim PS is SD-envyfree\nsize 2\n- leaf\nend\n", "do not settle");
  }

  @Test
  void theFrameAndTheLimitsAreEnforced() throws IOException {
    rejected("", "stops before 'end'");
    rejected(HEADER + "end\n", "expected 'size 2'");
    rejected(SMALL.replace("certificate 1", "certificate 2"), "line 1");
    rejected(SMALL.replace("size 2\n- leaf\n", ""), "expected 'size 2'");
    rejected(SMALL + "\n", "after 'end'");
    rejected(HEADER + "x".repeat(1_000_000), "longer than 200");
    rejected(HEADER + "size 2\n- ask a 2\n" + "a ask a 2\n".repeat(100_000), "256 deep");
  }

  @Test
  void aCutOrDamagedFileIsRejected() throws IOException {
    byte[] whole = gzip(SMALL);
    for (int length = 0; length < whole.length; length++) {
      assertEquals(1, check(Arrays.copyOf(whole, length)).exit(), "cut to " + length);
    }
    assertEquals(1, check(Arrays.copyOf(whole, whole.length + 3)).exit());
    for (int place : new int[] {2, 30, whole.length - 6, whole.length - 2}) {
      byte[] damaged = whole.clone();
      damaged[place] ^= 1;
      assertEquals(1, check(damaged).exit(), "damaged at " + place);
    }
  }
}
