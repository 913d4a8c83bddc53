package allot.cli;

import allot.claim.Conjecture;
import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.format.Escape;
import allot.format.Format;
import allot.format.RecordStore;
import allot.format.RecordText;
import allot.format.WitnessForms;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What verify prints, as its conjectures are settled. */
final class VerifyReport {
  private final Output output;
  private final boolean several;
  private final List<Object> documents = new ArrayList<>();

  VerifyReport(Output output, boolean several) {
    this.output = output;
    this.several = several;
  }

  void show(ProofRecord record) {
    Witness witness = record.witness();
    String headline = RecordText.headline(record);
    Format format = output.format();
    if (format == Format.JSON) {
      documents.add(record.fields());
    } else if (format == Format.TEXT) {
      output.print((several ? headline : RecordText.render(record)) + "\n");
    } else {
      record.result().asymmetries().forEach(asymmetry -> output.note(asymmetry.sentence()));
      output.print(
          witness != null
              ? WitnessForms.render(witness, format)
              : (format == Format.LATEX ? Escape.latex(headline) : Escape.markdown(headline))
                  + "\n");
    }
  }

  /** Points to a command that is worth running next. */
  void suggest(String reason, String command) {
    if (output.format() == Format.TEXT && !several) {
      say(reason + ": " + command);
    }
  }

  void tell(RecordStore.Saved saved) {
    if (!saved.written().isEmpty() && !several) {
      say("Wrote " + joined(saved.written()));
    }
    if (!saved.kept().isEmpty()) {
      say(
          "Kept "
              + joined(saved.kept())
              + ", which holds results that this run does not. --out DIR writes elsewhere.");
    }
  }

  void contradiction(String name, Conjecture.Expectation expected) {
    String size = expected.refutedAt() > 0 ? " at n = " + expected.refutedAt() : "";
    say(
        "Contrary to expectation: %s was expected to %s."
            .formatted(name, expected.holds() ? "hold" : "be refuted" + size));
  }

  void finish() {
    if (output.format() == Format.JSON) {
      output.json(several ? Map.of("results", documents) : documents.get(0));
    }
  }

  private static String joined(List<Path> files) {
    return files.stream().map(Path::toString).collect(Collectors.joining(" and "));
  }

  /** Only text output has room for remarks. */
  private void say(String line) {
    if (output.format() == Format.TEXT) {
      output.print(Escape.line(line) + "\n");
    } else {
      output.note(line);
    }
  }
}
