package allot.format;

import allot.axiom.Axiom;
import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.mechanism.Mechanism;
import allot.model.Internal;
import allot.search.Outcome;
import allot.search.SizeResult;
import allot.study.Atlas;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The atlas in each form. */
@Internal
public final class AtlasForms {
  private static final int VERSION = 1;

  private AtlasForms() {}

  /** Returns the grid and, unless it is compact, each failure's least profile. */
  public static String render(Atlas atlas, Format format, boolean compact) {
    if (format == Format.JSON) {
      return Json.write(fields(atlas));
    } else if (format == Format.CSV) {
      return cells(atlas).render(format);
    } else if (atlas.mechanisms().size() == 1 && !compact) {
      return remarks(atlas, new Page(format).table(column(atlas))).toString();
    }
    Page page = new Page(format).wideTable(grid(atlas));
    boolean open =
        atlas.cells().stream().anyMatch(cell -> cell.result().outcome() == Outcome.UNDECIDED);
    page.paragraph(
        "“holds”: it holds for n ≤ %d. A number k: it fails at n = k, and at no smaller n.%s"
            .formatted(atlas.nmax(), open ? " “?”: undecided." : ""));
    if (!compact) {
      List<String> failures = new ArrayList<>();
      for (int row = 0; row < atlas.axioms().size(); row++) {
        String witnesses = witnesses(atlas.rows().get(row));
        if (!witnesses.isEmpty()) {
          failures.add(atlas.axioms().get(row).name() + " fails for " + witnesses + ".");
        }
      }
      page.list(failures);
    }
    return remarks(atlas, page).toString();
  }

  private static Page remarks(Atlas atlas, Page page) {
    atlas.cells().stream()
        .flatMap(cell -> cell.scope().assumed().stream())
        .distinct()
        .forEach(text -> page.paragraph("Assumed:", text));
    atlas.cells().stream()
        .flatMap(cell -> cell.result().whyUnfinished().stream())
        .distinct()
        .forEach(why -> page.paragraph("Unfinished:", why + "."));
    return page;
  }

  private static Table grid(Atlas atlas) {
    List<String> header = new ArrayList<>(List.of("axiom"));
    atlas.mechanisms().forEach(mechanism -> header.add(mechanism.name()));
    Table table = new Table(header);
    for (int row = 0; row < atlas.axioms().size(); row++) {
      List<Table.Cell> cells =
          new ArrayList<>(List.of(Table.Cell.text(atlas.axioms().get(row).name())));
      for (ProofRecord cell : atlas.rows().get(row)) {
        cells.add(
            switch (cell.result().outcome()) {
              case HOLDS -> Table.Cell.text("holds");
              case REFUTED -> Table.Cell.text(Integer.toString(size(cell)));
              case UNDECIDED -> Table.Cell.text("?");
            });
      }
      table.add(cells);
    }
    return table;
  }

  /** One mechanism leaves room for whole words. */
  private static Table column(Atlas atlas) {
    Table table =
        new Table(List.of("axiom", atlas.mechanisms().get(0).name(), "least counterexample"));
    atlas.cells().forEach(cell -> table.addText(axiom(cell), finding(cell), profile(cell)));
    return table;
  }

  private static Table cells(Atlas atlas) {
    Table table = new Table(List.of("mechanism", "axiom", "verdict", "n", "witness"));
    atlas
        .cells()
        .forEach(
            cell ->
                table.addText(
                    mechanism(cell), axiom(cell), verdict(cell), "" + size(cell), profile(cell)));
    return table;
  }

  /** Returns "RP, TTC on abc,acb,bac; NB on abc,abc,bac". */
  private static String witnesses(List<ProofRecord> row) {
    Map<String, String> byProfile =
        row.stream()
            .filter(cell -> cell.witness() != null)
            .collect(
                Collectors.groupingBy(
                    AtlasForms::profile,
                    LinkedHashMap::new,
                    Collectors.mapping(AtlasForms::mechanism, Collectors.joining(", "))));
    return byProfile.entrySet().stream()
        .map(entry -> entry.getValue() + " on " + entry.getKey())
        .collect(Collectors.joining("; "));
  }

  private static Map<String, Object> fields(Atlas atlas) {
    List<Object> cells = new ArrayList<>();
    for (ProofRecord record : atlas.cells()) {
      Witness witness = record.witness();
      Map<String, @Nullable Object> cell = new LinkedHashMap<>();
      cell.put("mechanism", mechanism(record));
      cell.put("axiom", axiom(record));
      cell.put("verdict", verdict(record));
      cell.put("n", size(record));
      cell.put("assumed", record.scope().assumed());
      cell.put("counterexample", witness == null ? null : witness.fields());
      cells.add(cell);
    }
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", "atlas");
    fields.put("version", VERSION);
    fields.put("nmax", atlas.nmax());
    fields.put("mechanisms", atlas.mechanisms().stream().map(Mechanism::name).toList());
    fields.put("axioms", atlas.axioms().stream().map(Axiom::name).toList());
    fields.put("cells", cells);
    return fields;
  }

  private static String finding(ProofRecord cell) {
    return switch (cell.result().outcome()) {
      case HOLDS -> "holds for n ≤ " + size(cell);
      case REFUTED -> "fails at n = " + size(cell);
      case UNDECIDED -> "undecided" + (size(cell) > 0 ? " past n = " + size(cell) : "");
    };
  }

  /** Returns the n at which the claim fails, or else the last at which it holds. */
  private static int size(ProofRecord cell) {
    return cell.result().sizes().stream()
        .filter(size -> size.outcome() != Outcome.UNDECIDED)
        .mapToInt(SizeResult::n)
        .max()
        .orElse(0);
  }

  private static String verdict(ProofRecord cell) {
    return cell.result().outcome().name().toLowerCase(Locale.ROOT);
  }

  private static String mechanism(ProofRecord cell) {
    return cell.result().claim().mechanisms().get(0).name();
  }

  private static String axiom(ProofRecord cell) {
    return cell.result().claim().axioms().get(0).name();
  }

  private static String profile(ProofRecord cell) {
    return cell.result().counterexample().map(found -> found.profile().toString()).orElse("");
  }
}
