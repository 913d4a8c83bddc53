package allot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import allot.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.LINUX)
class CompletionTest {
  private static final String PRESS_TAB =
      """
      source "$1"; shift
      compopt() { :; }
      for COMP_LINE; do
        read -ra COMP_WORDS <<< "$COMP_LINE"
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_allot
        echo "${COMPREPLY[*]}"
      done
      """;

  @Test
  void bashCompletesCommandsOptionsAndValues(@TempDir Path folder) throws Exception {
    Path script = Files.writeString(folder.resolve("allot.bash"), Cli.run("completion").out());
    Process bash =
        new ProcessBuilder(
                "bash",
                "-c",
                PRESS_TAB,
                "bash",
                script.toString(),
                "allot mer",
                "allot verify --sha",
                "allot verify --format js",
                "allot verify --conjecture AB-weak-SD-e",
                "allot assign --mechanism TT")
            .redirectErrorStream(true)
            .start();
    assertEquals(
        List.of("merge", "--shard", "json", "AB-weak-SD-envyfree", "TTC"),
        new String(bash.getInputStream().readAllBytes(), UTF_8).lines().toList());
    assertEquals(0, bash.waitFor());
  }
}
