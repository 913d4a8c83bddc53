package allot.cli;

import allot.evidence.Witness;
import allot.format.Format;
import allot.format.Json;
import allot.format.Page;
import allot.format.WitnessFile;
import allot.format.WitnessForms;
import allot.model.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "export",
    description = "Writes a witness as an example for a paper, or as PrefLib.")
final class ExportCommand implements Callable<Integer> {
  enum Form {
    TEXT,
    JSON,
    MARKDOWN,
    LATEX,
    PREFLIB
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "WITNESS",
      description = "A witness or a proof record, or a name in counterexamples/.")
  private Path source;

  @Option(
      names = "--format",
      paramLabel = "FORM",
      description =
          "latex, markdown, preflib, json or text. Default: text, or latex with --standalone.")
  private Form form = Form.TEXT;

  @Option(
      names = "--standalone",
      description = "A whole LaTeX document, not a fragment for \\input.")
  private boolean standalone;

  @Override
  public Integer call() {
    if (standalone
        && form != Form.LATEX
        && spec.commandLine().getParseResult().hasMatchedOption("--format")) {
      throw new InputException("--standalone goes with --format latex");
    }
    Path named = Path.of("counterexamples", source + ".json");
    Witness witness =
        WitnessFile.read(!Files.exists(source) && Files.exists(named) ? named : source);
    String text =
        switch (standalone ? Form.LATEX : form) {
          case TEXT -> WitnessForms.example(witness, Format.TEXT);
          case JSON -> Json.write(witness.fields());
          case MARKDOWN -> WitnessForms.example(witness, Format.MARKDOWN);
          case LATEX -> WitnessForms.example(witness, Format.LATEX);
          case PREFLIB -> WitnessForms.prefLib(witness);
        };
    spec.commandLine().getOut().print(standalone ? Page.standalone(text, false) : text);
    return Main.DONE;
  }
}
