package allot.cli;

import allot.check.Checker;
import allot.format.Escape;
import allot.format.Format;
import allot.model.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Rechecks witnesses, records and certificates, with none of the search's code.")
final class CheckCommand implements Callable<Integer> {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE|DIR",
      description = "Certificates, the JSON that allot writes, or folders of them.")
  private List<Path> paths = new ArrayList<>();

  @Mixin private Output output;

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON);
    boolean json = output.format() == Format.JSON;
    Checker.Report report;
    try {
      report = Checker.check(paths, json ? passed -> {} : this::print);
    } catch (NoSuchFileException e) {
      throw new InputException("there is no file or folder " + e.getFile());
    } catch (AccessDeniedException e) {
      throw new InputException("cannot read " + e.getFile() + ": permission denied");
    } catch (IOException e) {
      throw new InputException("cannot read " + e.getMessage());
    }
    if (json) {
      output.json(fields(report));
    } else {
      line(summary(report));
    }
    return report.rejection() == null ? Main.DONE : Main.CONTRADICTED;
  }

  private void print(Checker.Passed passed) {
    line(
        passed.file()
            + ": "
            + passed.kind()
            + (passed.subject().isEmpty() ? "" : " for '" + passed.subject() + "'"));
    passed.confirmed().forEach(fact -> line("  confirmed    " + fact));
    passed.trusted().forEach(fact -> line("  on trust     " + fact));
    if (!passed.unchecked().isEmpty()) {
      line("  not checked  " + String.join(", ", passed.unchecked()));
    }
    line("");
  }

  private void line(String text) {
    output.print(Escape.line(text) + "\n");
  }

  private static String summary(Checker.Report report) {
    Checker.Rejection rejection = report.rejection();
    if (rejection != null) {
      return "REJECTED " + rejection.file() + ": " + rejection.reason();
    }
    int trusted = report.passed().stream().mapToInt(passed -> passed.trusted().size()).sum();
    return count(report.passed().size(), "file")
        + " passed, with "
        + (trusted == 0 ? "nothing" : count(trusted, "statement"))
        + " taken on trust."
        + (report.skipped().isEmpty()
            ? ""
            : " Skipped " + count(report.skipped().size(), "other file") + ".");
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static Map<String, @Nullable Object> fields(Checker.Report report) {
    Checker.Rejection rejection = report.rejection();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("verdict", rejection == null ? "passed" : "rejected");
    fields.put("passed", report.passed().stream().map(CheckCommand::fields).toList());
    fields.put("skipped", report.skipped().stream().map(Path::toString).toList());
    fields.put("rejected", rejection == null ? null : rejection.file().toString());
    fields.put("reason", rejection == null ? null : rejection.reason());
    return fields;
  }

  private static Map<String, Object> fields(Checker.Passed passed) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("file", passed.file().toString());
    fields.put("kind", passed.kind());
    fields.put("subject", passed.subject());
    fields.put("confirmed", passed.confirmed());
    fields.put("trusted", passed.trusted());
    fields.put("unchecked", passed.unchecked());
    return fields;
  }
}
