package allot.format;

import allot.axiom.Evidence;
import allot.evidence.Witness;
import allot.format.profile.PrefLibWriter;
import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A witness in the forms that people read. */
@Internal
public final class WitnessForms {
  /** The matrices in evidence that a reader needs beside its sentence, by key. */
  private static final Map<String, String> CAPTIONS =
      Map.of(
          "dominating", "The better assignment:",
          "weights", "The cell weights:",
          "improvement", "The other assignment:",
          "utilities", "The utilities:");

  private WitnessForms() {}

  /**
   * As text, returns the matrices and the sentence that explains them. As Markdown or LaTeX,
   * returns the whole example.
   */
  public static String render(Witness witness, Format format) {
    return format == Format.TEXT
        ? body(witness, new Page(format)).toString()
        : example(witness, format);
  }

  /** Returns the claim, the matrices, the explanation and the command that finds it again. */
  public static String example(Witness witness, Format format) {
    Page page = new Page(format);
    page.paragraph("Counterexample.", opening(witness, format));
    body(witness, page).paragraph("To reproduce it:").command(witness.command());
    return (format == Format.LATEX
            ? "% Needs \\usepackage{amsmath} and \\usepackage{booktabs}.\n"
            : "")
        + page;
  }

  /** Returns the profile as a PrefLib file. */
  public static String prefLib(Witness witness) {
    return PrefLibWriter.write(
        witness.profile(),
        witness.name(),
        "A counterexample to: " + witness.statement(),
        witness.evidence().sentence());
  }

  /** Returns the files that stand for a witness in counterexamples/, by extension. */
  static Map<String, String> files(Witness witness) {
    return Map.of(
        "json",
        Json.write(witness.fields()),
        "tex",
        example(witness, Format.LATEX),
        "soc",
        prefLib(witness));
  }

  private static String opening(Witness witness, Format format) {
    int n = witness.profile().agentCount();
    String domain = witness.scope().domain();
    String within = domain.equals("all") ? "" : " in the domain " + domain;
    String size =
        witness.leastSize() ? " No profile" + within + " with fewer agents refutes it." : "";
    String order =
        witness.leastProfile()
            ? " Among the counterexamples of its size" + within + ", it is lexicographically least."
            : "";
    String marks =
        witness.evidence().marked().isEmpty() || format == Format.TEXT
            ? ""
            : " The entries that matter are " + (format == Format.LATEX ? "boxed." : "in bold.");
    return "The claim “%s” fails on this profile of %d agent%s."
            .formatted(witness.statement(), n, n == 1 ? "" : "s")
        + size
        + order
        + marks;
  }

  private static Page body(Witness witness, Page page) {
    List<Evidence.Cell> marked = witness.evidence().marked();
    for (Map.Entry<String, Assignment> entry : witness.matrices().entrySet()) {
      if (witness.matrices().size() > 1) {
        page.paragraph(entry.getKey() + ":");
      }
      page.table(table(witness.profile(), entry.getValue(), marked));
      marked = List.of();
    }
    page.paragraph(witness.evidence().sentence());
    // Through JSON, so that a witness looks the same fresh and read from its file.
    addMatrices(
        Json.read(Json.write(witness.evidence().facts()), "the evidence"), witness.profile(), page);
    return page;
  }

  private static void addMatrices(@Nullable Object facts, Profile profile, Page page) {
    if (facts instanceof List<?> parts) {
      parts.forEach(part -> addMatrices(part, profile, page));
    } else if (facts instanceof Map<?, ?> fields) {
      fields.forEach(
          (key, value) -> {
            String caption = CAPTIONS.get(key.toString());
            if (caption != null && value instanceof List) {
              page.paragraph(caption)
                  .table(
                      table(
                          profile, WitnessFile.matrix(value, key.toString(), profile), List.of()));
            } else {
              addMatrices(value, profile, page);
            }
          });
    }
  }

  /** Unlike the output of assign, this always shows every ranking and every entry. */
  static Table table(Profile profile, Assignment matrix, List<Evidence.Cell> marked) {
    List<String> header = new ArrayList<>(List.of("agent", "ranking"));
    header.addAll(profile.items());
    Table table = new Table(header);
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      List<Table.Cell> row = new ArrayList<>();
      row.add(Table.Cell.text(profile.agents().get(agent)));
      row.add(Table.Cell.ranking(profile.rankingNames(agent)));
      for (int item = 0; item < profile.itemCount(); item++) {
        row.add(
            Table.Cell.of(matrix.get(agent, item))
                .markedIf(marked.contains(new Evidence.Cell(agent, item))));
      }
      table.add(row);
    }
    return table;
  }
}
