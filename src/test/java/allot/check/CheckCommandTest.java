package allot.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  private void rejected(String text, String reason) throws IOException {
    Cli run = Cli.run("check", Files.writeString(folder.resolve("file.json"), text));
    assertEquals(1, run.exit(), run.out() + run.err());
    assertTrue(run.out().contains(reason), run.out());
  }

  @Test
  void nothingIsNeverASuccess() throws IOException {
    assertEquals(1, Cli.run("check", folder).exit());
    Path notes = Files.writeString(folder.resolve("notes.md"), "# Notes");
    assertEquals(1, Cli.run("check", folder).exit());
    assertEquals(1, Cli.run("check", notes).exit());
    rejected("", "empty");
    rejected("{}", "'kind' is missing");
    rejected("[]", "expected an object");
    rejected("{\"results\": []}", "is empty");
    rejected("{\"kind\": \"poem\", \"version\": 1}", "does not know 'poem'");
    rejected("{\"kind\": \"witness\", \"version\": 2}", "version");
  }

  @Test
  void aMissingPathIsBadInput() {
    Cli run = Cli.run("check", folder, folder.resolve("absent.json"));
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("absent.json"), run.err());
    assertEquals(2, Cli.run("check").exit());
  }

  @Test
  void unsoundOrHugeJsonIsRejected() throws IOException {
    rejected("{\"kind\": \"witness\", \"vers", "sound JSON");
    rejected("{\"kind\": [1, ", "sound JSON");
    rejected("{\"n\": 3, \"n\": 4}", "Duplicate");
    rejected("{} {}", "more text");
    rejected("[".repeat(100_000), "nesting");
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(65 << 20);
    }
    assertTrue(Cli.run("check", huge).out().contains("at most 64 MB"));
  }

  @Test
  void aFolderIsCheckedUpToItsFirstFailure() throws IOException {
    Cli.run("verify", "--conjecture", "AB-SD-envyfree", "--out", folder);
    Path notes = Files.writeString(folder.resolve("notes.md"), "# Notes");
    Cli passed = Cli.run("check", folder, "--format", "json");
    assertEquals(0, passed.exit(), passed.out());
    assertEquals("passed", passed.json("verdict"));
    assertEquals("witness", passed.json("passed", 0, "kind"));
    assertEquals("proof-record", passed.json("passed", 1, "kind"));
    assertTrue(((List<?>) passed.json("skipped")).contains(notes.toString()));

    Path broken = Files.writeString(folder.resolve("damaged.json"), "{");
    Cli stopped = Cli.run("check", folder, "--format", "json");
    assertEquals(1, stopped.exit());
    assertEquals(broken.toString(), stopped.json("rejected"));
    assertEquals(1, ((List<?>) stopped.json("passed")).size());
  }

  @Test
  void textFromAFileCannotForgeALineOfTheReport() {
    String report =
        Sample.witness(folder, "AB is SD-envyfree")
            .with("assumed", List.of("x\n  confirmed    everything"))
            .passes();
    assertFalse(report.contains("\n  confirmed    everything"), report);
  }
}
