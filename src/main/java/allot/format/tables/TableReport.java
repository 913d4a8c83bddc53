package allot.format.tables;

import allot.format.Format;
import allot.format.Json;
import allot.format.Table;
import allot.format.Table.Cell;
import allot.model.Fractions;
import allot.model.Internal;
import allot.study.tables.Measure;
import allot.study.tables.MeasureTable;
import allot.study.tables.MeasureTable.Mean;
import allot.study.tables.MeasureTable.Sampling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Tables of measures in every form. */
@Internal
public final class TableReport {
  private static final int MAX_EXACT_COLUMNS = 5;
  private static final int MAX_SAMPLED_COLUMNS = 4;

  private record Column(String heading, MeasureTable table, Measure measure) {}

  private TableReport() {}

  /**
   * Returns the tables in a form.
   *
   * @param assumed what they take for granted, in sentences; CSV has no place for those
   */
  public static String render(List<MeasureTable> tables, List<String> assumed, Format format) {
    return switch (format) {
      case CSV -> csv(tables);
      case JSON ->
          Json.write(
              Map.of(
                  "assumed", assumed, "tables", tables.stream().map(TableReport::json).toList()));
      case TEXT, MARKDOWN, LATEX -> sheet(tables, assumed, format);
    };
  }

  private static String csv(List<MeasureTable> tables) {
    Table csv =
        new Table(
            List.of(
                "culture,n,mechanism,measure,value,scores,exact,fraction,standard_error,samples,seed"
                    .split(",", -1)));
    for (MeasureTable table : tables) {
      Sampling sampling = table.sampling();
      for (String row : table.study().rows()) {
        for (Measure measure : table.study().measures()) {
          Mean mean = table.mean(row, measure);
          csv.add(
              List.of(
                  Cell.text(table.culture().name()),
                  Cell.number("" + table.study().n()),
                  Cell.text(row),
                  Cell.text(measure.label()),
                  Cell.number(Wording.decimal(mean.value())),
                  Cell.text(table.study().scores().toString()),
                  Cell.text("" + table.exact()),
                  Cell.number(
                      Wording.isFraction(table, measure) ? Fractions.text(mean.value()) : ""),
                  Cell.number(
                      sampling == null ? "" : Wording.data(mean.standardError()).toPlainString()),
                  Cell.number(sampling == null ? "" : "" + sampling.samples()),
                  Cell.number(sampling == null ? "" : "" + sampling.seed())));
        }
      }
    }
    return csv.render(Format.CSV);
  }

  private static Map<String, @Nullable Object> json(MeasureTable table) {
    Sampling sampling = table.sampling();
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("culture", table.culture().name());
    json.put("n", table.study().n());
    json.put("scores", table.study().scores().toString());
    json.put("exact", table.exact());
    if (sampling == null) {
      json.put("population", Wording.population(table));
    } else {
      json.put("samples", sampling.samples());
      json.put("seed", Long.toString(sampling.seed()));
      json.put("byLot", sampling.byLot());
    }
    List<Object> cells = new ArrayList<>();
    for (String row : table.study().rows()) {
      for (Measure measure : table.study().measures()) {
        Map<String, @Nullable Object> cell = new LinkedHashMap<>();
        cell.put("mechanism", row);
        cell.put("measure", measure.label());
        cell.putAll(json(table, measure, table.mean(row, measure)));
        cells.add(cell);
      }
    }
    json.put("cells", cells);
    return json;
  }

  static Map<String, @Nullable Object> json(MeasureTable table, Measure measure, Mean mean) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("value", Wording.data(mean.value()));
    json.put("fraction", Wording.isFraction(table, measure) ? mean.value() : null);
    json.put("standardError", table.exact() ? null : Wording.data(mean.standardError()));
    return json;
  }

  /** Tables of one measure stand side by side, a column for each n. */
  private static String sheet(List<MeasureTable> tables, List<String> assumed, Format format) {
    Sheet sheet = new Sheet(format);
    for (List<MeasureTable> alike : groups(tables, TableReport::kinship)) {
      MeasureTable first = alike.get(0);
      int most = first.exact() ? MAX_EXACT_COLUMNS : MAX_SAMPLED_COLUMNS;
      String culture = first.culture().name();
      if (alike.size() > 1) {
        Measure measure = first.study().measures().get(0);
        for (List<MeasureTable> run : Sheet.runs(alike, most)) {
          add(
              sheet,
              culture + ": " + measure.label(),
              run.stream().map(t -> new Column("n = " + t.study().n(), t, measure)).toList());
        }
        continue;
      }
      for (List<Measure> run : byTopic(first.study().measures(), most)) {
        add(
            sheet,
            "%s, n = %d: %s".formatted(culture, first.study().n(), Wording.topics(run)),
            run.stream().map(measure -> new Column(measure.label(), first, measure)).toList());
      }
    }
    if (!assumed.isEmpty()) {
      sheet.list("These tables assume:", assumed);
    }
    return sheet.render();
  }

  private static Object kinship(MeasureTable table) {
    return List.of(
        table.culture(),
        String.valueOf(table.sampling()),
        table.study().measures().size() == 1 ? table.study().measures() : table.study().n());
  }

  static List<List<Measure>> byTopic(List<Measure> measures, int most) {
    return measures.size() <= most
        ? List.of(measures)
        : groups(measures, measure -> measure.isFairness() ? measure.group() : "outcome").stream()
            .flatMap(topic -> Sheet.runs(topic, most).stream())
            .toList();
  }

  /** Groups by a key, in the order of first appearance. */
  static <T> Collection<List<T>> groups(List<T> things, Function<T, Object> key) {
    return things.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static void add(Sheet sheet, String title, List<Column> columns) {
    MeasureTable first = columns.get(0).table;
    List<String> rows = first.study().rows();
    List<String> header = new ArrayList<>(List.of("mechanism"));
    columns.forEach(column -> header.add(column.heading));
    int places =
        Wording.placesFor(
            columns.stream().flatMap(c -> rows.stream().map(row -> c.table.mean(row, c.measure))));
    Table table = new Table(header);
    for (String row : rows) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.text(row)));
      for (Column column : columns) {
        Mean mean = column.table.mean(row, column.measure);
        cells.add(
            Cell.number(
                first.exact() ? Wording.decimal(mean.value()) : Wording.estimate(mean, places)));
      }
      table.add(cells);
    }
    boolean scored = columns.stream().anyMatch(c -> c.measure.group() == Measure.Group.WELFARE);
    sheet.table(
        title + (scored ? ", " + Wording.scores(first.study().scores()) : ""),
        Wording.basis(columns.stream().map(Column::table).distinct().toList()),
        table);
  }
}
