package allot.cli;

import allot.format.Escape;
import allot.format.Format;
import allot.format.Json;
import allot.model.InputException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The option --format, and the two streams. */
final class Output {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--format",
      paramLabel = "FORM",
      description = "text (default) or json; for a matrix or a table also csv, markdown or latex.")
  private Format format = Format.TEXT;

  Format format() {
    return format;
  }

  /** Refuses any other form, before work is done. */
  void allow(Format... forms) {
    if (!List.of(forms).contains(format)) {
      throw new InputException(
          "%s writes %s, not %s"
              .formatted(spec.name(), List.of(forms), format)
              .replaceAll("[\\[\\]]", "")
              .toLowerCase(Locale.ROOT));
    }
  }

  /** Writes a result to standard output, as it is. */
  void print(String text) {
    PrintWriter out = spec.commandLine().getOut();
    out.print(text);
    out.flush();
  }

  void json(Object value) {
    print(Json.write(value));
  }

  /** Writes a line to standard error. */
  void note(String line) {
    err().println(Escape.line(line));
    err().flush();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
