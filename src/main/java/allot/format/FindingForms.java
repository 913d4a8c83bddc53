package allot.format;

import allot.axiom.Evidence;
import allot.axiom.Finding;
import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** The verdicts of several axioms on one assignment. */
@Internal
public record FindingForms(Profile profile, Assignment matrix, List<Finding> findings) {
  /** Longer evidence is left to JSON. */
  private static final int MAX_LINES = 30;

  /** Returns an object for each axiom, under the keys of docs/formats.md. */
  public List<Map<String, @Nullable Object>> entries() {
    List<Map<String, @Nullable Object>> entries = new ArrayList<>();
    for (Finding finding : findings) {
      Evidence evidence = finding.evidence();
      Map<String, @Nullable Object> entry = new LinkedHashMap<>();
      entry.put("name", finding.axiom());
      entry.put("status", finding.status().name().toLowerCase(Locale.ROOT));
      entry.put("holds", evidence == null ? null : finding.status() == Finding.Status.HOLDS);
      entry.put("evidence", evidence == null ? null : evidence.facts());
      entry.put("explanation", finding.sentence());
      entries.add(entry);
    }
    return entries;
  }

  /** Returns a row for each axiom. */
  public Table table() {
    Table table = new Table(List.of("axiom", "verdict", "evidence"));
    for (Finding finding : findings) {
      String verdict =
          switch (finding.status()) {
            case HOLDS -> "holds";
            case FAILS -> "FAILS";
            case UNDEFINED -> "not defined here";
            case UNDECIDED -> "UNDECIDED";
          };
      table.addText(finding.axiom(), verdict, finding.sentence());
    }
    return table;
  }

  /** Returns the matrix if it is small, the verdicts, and the evidence that needs a table. */
  public String text() {
    List<String> blocks = new ArrayList<>();
    boolean small =
        profile.agentCount() <= MAX_LINES
            && MatrixTable.Layout.AUTO.isGrid(profile, () -> grid(matrix));
    if (small) {
      blocks.add(grid(matrix).render(Format.TEXT));
    }
    blocks.add(table().render(Format.TEXT));
    // One improvement often refutes several axioms.
    Map<String, List<String>> axiomsByExhibit = new LinkedHashMap<>();
    for (Finding finding : findings) {
      if (finding.evidence() != null) {
        for (String exhibit : exhibits(finding.evidence().facts(), small)) {
          axiomsByExhibit.computeIfAbsent(exhibit, k -> new ArrayList<>()).add(finding.axiom());
        }
      }
    }
    axiomsByExhibit.forEach(
        (exhibit, axioms) -> blocks.add(String.join(", ", axioms) + ": " + exhibit));
    return String.join("\n", blocks);
  }

  private List<String> exhibits(Map<String, Object> facts, boolean small) {
    List<String> exhibits = new ArrayList<>();
    for (String key : List.of("dominating", "improvement")) {
      if (facts.get(key) instanceof Assignment better) {
        exhibits.add(
            small
                ? exhibit("a better assignment", grid(better))
                : exhibit("the changes that give a better assignment", changes(better)));
      }
    }
    for (String key : List.of("utilities", "weights")) {
      if (facts.get(key) instanceof Assignment numbers) {
        exhibits.add(
            small
                ? exhibit(
                    "the " + key,
                    MatrixTable.grid(
                        profile, false, (agent, item) -> Table.Cell.of(numbers.get(agent, item))))
                : leftOut("the " + key));
      }
    }
    if (facts.get("lottery") instanceof List<?> tickets) {
      exhibits.add(
          profile.agentCount() <= MAX_LINES
              ? exhibit("the lottery, with an item under each agent", lottery(tickets))
              : leftOut("the lottery"));
    }
    if (facts.get("row") instanceof List<?> row && facts.get("reportRow") instanceof List<?> gain) {
      exhibits.add(
          exhibit(
              "the rows of agent " + facts.get("agent"),
              new Table(header("report", profile.items()))
                  .add(cells("true", row))
                  .add(cells("false", gain))));
    }
    return exhibits;
  }

  private static String exhibit(String title, Table table) {
    String text = table.render(Format.TEXT);
    return text.lines().count() > MAX_LINES + 1
        ? leftOut(title)
        : Escape.line(title) + "\n" + text.indent(2);
  }

  private static String leftOut(String title) {
    return "--format json shows " + title + ".\n";
  }

  private Table grid(Assignment assignment) {
    return MatrixTable.of(profile, assignment, List.of());
  }

  private Table changes(Assignment better) {
    Table table = new Table(List.of("agent", "item", "choice", "from", "to"));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item : profile.ranking(agent)) {
        if (!matrix.get(agent, item).equals(better.get(agent, item))) {
          List<Table.Cell> row = MatrixTable.entry(profile, agent, item);
          row.add(Table.Cell.of(matrix.get(agent, item)));
          row.add(Table.Cell.of(better.get(agent, item)));
          table.add(row);
        }
      }
    }
    return table;
  }

  private Table lottery(List<?> tickets) {
    Table table = new Table(header("weight", profile.agents()));
    for (Object ticket : tickets) {
      if (ticket instanceof Map<?, ?> fields
          && fields.get("weight") instanceof BigFraction weight
          && fields.get("matching") instanceof List<?> items) {
        List<Table.Cell> row = cells("", items);
        row.set(0, Table.Cell.of(weight));
        table.add(row);
      }
    }
    return table;
  }

  private static List<String> header(String first, List<String> rest) {
    List<String> header = new ArrayList<>(rest);
    header.add(0, first);
    return header;
  }

  private static List<Table.Cell> cells(String first, List<?> rest) {
    List<Table.Cell> row = new ArrayList<>(List.of(Table.Cell.text(first)));
    for (Object value : rest) {
      row.add(
          value instanceof BigFraction fraction
              ? Table.Cell.of(fraction)
              : Table.Cell.text(Objects.toString(value, MatrixTable.NOTHING)));
    }
    return row;
  }
}
