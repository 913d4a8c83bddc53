package allot.format.tables;

import allot.format.Format;
import allot.format.Json;
import allot.format.Table;
import allot.format.Table.Cell;
import allot.model.Internal;
import allot.study.tables.CellCheck;
import allot.study.tables.CellCheck.Kind;
import allot.study.tables.Measure;
import allot.study.tables.Paper;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The paper's tables beside ours, then a count of agreements and every difference. */
@Internal
public final class PaperReport {
  private static final int EXACT_COLUMNS = 4;
  private static final int SAMPLED_COLUMNS = 3;

  private PaperReport() {}

  public static String render(List<CellCheck> checks, Format format) {
    return switch (format) {
      case CSV -> csv(checks);
      case JSON -> json(checks);
      case TEXT, MARKDOWN, LATEX -> sheet(checks, format);
    };
  }

  /** Returns the closing count and the differences, as text. */
  public static String summary(List<CellCheck> checks) {
    Sheet sheet = new Sheet(Format.TEXT);
    summarize(checks, sheet);
    return sheet.render();
  }

  private static String csv(List<CellCheck> checks) {
    Table csv =
        new Table(
            List.of(
                "culture,n,mechanism,measure,value,table,published,comparison,agrees,least,greatest,standard_error"
                    .split(",", -1)));
    for (CellCheck check : checks) {
      Paper.Cell cell = check.published();
      boolean range = check.kind() == Kind.RANGE;
      csv.add(
          List.of(
              Cell.text(cell.culture().name()),
              Cell.number("" + cell.n()),
              Cell.text(cell.mechanism()),
              Cell.text(cell.measure().label()),
              Cell.number(check.single() ? least(check) : ""),
              Cell.number("" + cell.table()),
              Cell.number(Wording.decimal(cell.value())),
              Cell.text(name(check.kind())),
              Cell.text("" + check.agrees()),
              Cell.number(range ? least(check) : ""),
              Cell.number(range ? greatest(check) : ""),
              Cell.number(
                  check.table().exact()
                      ? ""
                      : Wording.data(check.least().standardError()).toPlainString())));
    }
    return csv.render(Format.CSV);
  }

  private static String json(List<CellCheck> checks) {
    Map<String, Object> summary = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      List<CellCheck> ofKind = ofKind(checks, kind);
      summary.put(name(kind), Map.of("cells", ofKind.size(), "agree", agreeing(ofKind)));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("cells", checks.stream().map(PaperReport::json).toList());
    json.put("summary", summary);
    json.put("differences", differences(checks).stream().map(PaperReport::json).toList());
    return Json.write(json);
  }

  private static Map<String, @Nullable Object> json(CellCheck check) {
    Paper.Cell cell = check.published();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("table", cell.table());
    json.put("culture", cell.culture().name());
    json.put("n", cell.n());
    json.put("mechanism", cell.mechanism());
    json.put("measure", cell.measure().label());
    json.put("published", Wording.data(cell.value()));
    json.put("comparison", name(check.kind()));
    json.put("agrees", check.agrees());
    Map<String, @Nullable Object> least =
        TableReport.json(check.table(), cell.measure(), check.least());
    least.forEach((key, value) -> json.put(key, check.single() ? value : null));
    if (check.kind() == Kind.RANGE) {
      json.put("least", least);
      json.put("greatest", TableReport.json(check.table(), cell.measure(), check.greatest()));
    }
    return json;
  }

  private static String sheet(List<CellCheck> checks, Format format) {
    Sheet sheet = new Sheet(format);
    for (List<CellCheck> table : TableReport.groups(checks, check -> check.published().table())) {
      Paper.Cell first = table.get(0).published();
      boolean sampled = table.get(0).kind() == Kind.SAMPLED;
      Function<CellCheck, String> heading =
          check -> sampled ? "n = " + check.published().n() : check.published().measure().label();
      List<String> headings = table.stream().map(heading).distinct().toList();
      for (List<String> run : Sheet.runs(headings, sampled ? SAMPLED_COLUMNS : EXACT_COLUMNS)) {
        List<CellCheck> part = table.stream().filter(c -> run.contains(heading.apply(c))).toList();
        List<Measure> measures = part.stream().map(c -> c.published().measure()).toList();
        sheet.table(
            "%s%s: %s (the paper's Table %d)"
                .formatted(
                    first.culture().name(),
                    sampled ? "" : ", n = " + first.n(),
                    sampled ? first.measure().label() : Wording.topics(measures),
                    first.table()),
            Wording.basis(part.stream().map(CellCheck::table).distinct().toList()),
            sideBySide(run, part));
      }
    }
    summarize(checks, sheet);
    return sheet.render();
  }

  private static Table sideBySide(List<String> headings, List<CellCheck> checks) {
    List<String> header = new ArrayList<>(List.of("mechanism", "source"));
    header.addAll(headings);
    header.add("");
    Table table = new Table(header);
    for (List<CellCheck> row : TableReport.groups(checks, c -> c.published().mechanism())) {
      String name = row.get(0).published().mechanism();
      boolean range = row.get(0).kind() == Kind.RANGE;
      table.add(line(name, range ? "least" : "allot", row, PaperReport::ours, ""));
      if (range) {
        table.add(line("", "greatest", row, check -> Cell.number(greatest(check)), ""));
      }
      String verdict = agreeing(row) < row.size() ? "DIFFERS" : range ? "in range" : "agrees";
      table.add(line("", "paper", row, PaperReport::published, verdict));
    }
    return table;
  }

  private static List<Cell> line(
      String name, String source, List<CellCheck> row, Function<CellCheck, Cell> cell, String end) {
    List<Cell> line = new ArrayList<>(List.of(Cell.text(name), Cell.text(source)));
    row.stream().map(cell).forEach(line::add);
    line.add(Cell.text(end));
    return line;
  }

  private static Cell ours(CellCheck check) {
    return Cell.number(
        check.table().exact() ? least(check) : Wording.estimate(check.least(), Wording.PLACES));
  }

  private static Cell published(CellCheck check) {
    boolean varies = check.least().standardError() > 0;
    return Cell.number(
            Wording.decimal(check.published().value())
                + (varies ? " (" + Wording.decimal(check.errorsApart(), 2) + ")" : ""))
        .markedIf(!check.agrees());
  }

  private static void summarize(List<CellCheck> checks, Sheet sheet) {
    List<String> counts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<CellCheck> ofKind = ofKind(checks, kind);
      if (!ofKind.isEmpty()) {
        counts.add(agreeing(ofKind) + " of " + ofKind.size() + " " + claim(kind, ofKind));
      }
    }
    sheet.list("Against the paper:", counts);
    List<String> differences = differences(checks).stream().map(PaperReport::describe).toList();
    sheet.list(differences.isEmpty() ? "No differences." : "Differences:", differences);
  }

  private static String claim(Kind kind, List<CellCheck> checks) {
    return switch (kind) {
      case EXACT -> "exact cells agree to six decimals.";
      case RANGE ->
          "max cells lie in their range over tie-breaks; for %d the range is one value."
              .formatted(checks.stream().filter(CellCheck::single).count());
      case SAMPLED ->
          "sampled cells agree within %s standard errors, %d within 2 (the gaps are in brackets)."
              .formatted(
                  CellCheck.TOLERANCE, checks.stream().filter(c -> c.errorsApart() <= 2).count());
    };
  }

  private static String describe(CellCheck check) {
    Paper.Cell cell = check.published();
    return "Table %d, %s, n = %d, %s, %s: the paper has %s, allot %s"
        .formatted(
            cell.table(),
            cell.culture().name(),
            cell.n(),
            cell.mechanism(),
            cell.measure().label(),
            Wording.decimal(cell.value()),
            ours(check).content() + (check.single() ? "" : " to " + greatest(check)));
  }

  private static String least(CellCheck check) {
    return Wording.decimal(check.least().value());
  }

  private static String greatest(CellCheck check) {
    return Wording.decimal(check.greatest().value());
  }

  private static String name(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  private static List<CellCheck> ofKind(List<CellCheck> checks, Kind kind) {
    return checks.stream().filter(check -> check.kind() == kind).toList();
  }

  private static List<CellCheck> differences(List<CellCheck> checks) {
    return checks.stream().filter(check -> !check.agrees()).toList();
  }

  private static int agreeing(List<CellCheck> checks) {
    return checks.size() - differences(checks).size();
  }
}
