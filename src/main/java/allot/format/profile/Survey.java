package allot.format.profile;

import allot.format.profile.Grid.Row;
import allot.model.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * A table with a row for each agent. Columns count from 0.
 *
 * @param title the rows above the headings
 * @param header the headings; a row without cells on line 0 if there are none
 * @param questions for a Qualtrics export, the JSON that gives each column's code, such as QID1_2
 */
record Survey(Source source, List<Row> title, Row header, List<String> questions, List<Row> body) {
  static final Row NO_HEADER = new Row(0, List.of());
  private static final int SAMPLE = 50;

  boolean hasHeader() {
    return header.line() > 0;
  }

  List<Integer> allColumns() {
    return IntStream.range(0, Math.max(header.cells().size(), Grid.width(body))).boxed().toList();
  }

  String heading(int column) {
    return Words.clean(header.cell(column));
  }

  /** Names a column in a message. */
  String label(int column) {
    return heading(column).isEmpty() ? "column " + (column + 1) : Names.quote(heading(column));
  }

  String labels(List<Integer> columns) {
    return Source.some(columns.stream().map(this::label).toList(), columns.size());
  }

  /** Returns a column's first cells that hold something. */
  List<String> sample(int column) {
    return sample(body, column);
  }

  static List<String> sample(List<Row> rows, int column) {
    List<String> cells = new ArrayList<>();
    for (int at = 0; at < rows.size() && cells.size() < SAMPLE; at++) {
      if (!Words.isMissing(rows.get(at).cell(column))) {
        cells.add(rows.get(at).cell(column));
      }
    }
    return cells;
  }

  List<Row> firstRows() {
    return body.subList(0, Math.min(SAMPLE, body.size()));
  }

  static <T> boolean most(List<T> all, Predicate<T> test) {
    return 2 * all.stream().filter(test).count() > all.size();
  }

  /** Returns the columns that may hold preferences: those of --columns, or all that could. */
  List<Integer> candidates() {
    Settings settings = source.settings();
    if (!settings.columns.isEmpty()) {
      return settings.columns.stream().flatMap(text -> select(text).stream()).distinct().toList();
    }
    List<Integer> naming = givenNames();
    return allColumns().stream()
        .filter(column -> !naming.contains(column) && !Headings.isAboutAgent(heading(column)))
        .toList();
  }

  /** Returns the columns of --names. */
  List<Integer> givenNames() {
    String given = source.settings().names;
    return given == null || given.equalsIgnoreCase("none") ? List.of() : select(given);
  }

  /** Finds columns by number, range, heading or start of a heading, or a list of these. */
  private List<Integer> select(String text) {
    List<Integer> all = allColumns();
    String key = Words.key(text);
    String[] ends = key.split("-", -1);
    long first = Words.number(ends[0]);
    long last = Words.number(ends[ends.length - 1]);
    if (ends.length <= 2 && first >= 1 && first <= last && last <= all.size()) {
      return all.subList((int) first - 1, (int) last);
    }
    List<Predicate<String>> tests =
        List.of(
            heading -> Words.key(heading).equals(key),
            heading -> Words.key(Headings.leaf(heading)).equals(key),
            heading -> Words.key(heading).startsWith(key));
    for (Predicate<String> test : tests) {
      List<Integer> found = all.stream().filter(column -> test.test(heading(column))).toList();
      if (!key.isEmpty() && !found.isEmpty()) {
        return found;
      }
    }
    if (key.contains(",")) {
      return List.of(text.split(",", -1)).stream().flatMap(part -> select(part).stream()).toList();
    }
    throw source.error("it has no column " + Names.quote(text) + ", only " + labels(all));
  }
}
