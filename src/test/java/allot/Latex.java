package allot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Compiles documents with pdflatex; a test that does so is skipped where there is none. */
public final class Latex {
  private Latex() {}

  public static void assertCompiles(String document, Path folder)
      throws IOException, InterruptedException {
    Files.writeString(folder.resolve("page.tex"), document);
    Path log = folder.resolve("output.txt");
    Process process;
    try {
      process =
          new ProcessBuilder(
                  "pdflatex",
                  "-interaction=nonstopmode",
                  "-halt-on-error",
                  "-no-shell-escape",
                  "page.tex")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      abort("pdflatex is not installed");
      return;
    }
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), "pdflatex hangs");
    } finally {
      process.destroyForcibly();
    }
    String said = Files.readString(log, StandardCharsets.ISO_8859_1);
    assertEquals(0, process.exitValue(), said);
    assertFalse(said.contains("Overfull \\hbox"), said);
  }
}
