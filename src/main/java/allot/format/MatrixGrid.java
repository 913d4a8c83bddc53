package allot.format;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a matrix file, still as text, and the names that stand beside them.
 *
 * @param agents a name for each row, or none
 * @param items a name for each column, or none
 */
record MatrixGrid(List<String> agents, List<String> items, List<Row> rows) {
  /** A row's cells, and where it stands, as in "line 3". */
  record Row(String where, List<String> cells) {
    Row slice(int from, int to) {
      return new Row(where, cells.subList(from, to));
    }
  }

  private static final Pattern OWN_HEADER =
      Pattern.compile(
          "^\"?agent\"?([,;\t])\\h?\"?(?:ranking|item)\\b",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);
  private static final Pattern OWN_TEXT = Pattern.compile("agent {3,}+ranking {3}");
  private static final Pattern COLUMN_GAP = Pattern.compile(" {3,}+");
  private static final Pattern DECLARED =
      Pattern.compile("\\Asep=([,;\t|])\\h*+$", Pattern.MULTILINE);
  private static final Pattern COMMENT = Pattern.compile("^\\h*+#.*$", Pattern.MULTILINE);
  private static final Pattern NUMERIC =
      Pattern.compile("[+\\-−]?[.,]?\\p{N}[\\p{N}\\h.,/⁄%eE+-]*+");
  private static final Pattern LIST_COMMA = Pattern.compile(",\\h|\\h,|,[^,\\h]*+,|[./\"]");
  private static final Pattern BLANKS = Pattern.compile("\\h+");

  /**
   * Splits a file's text.
   *
   * @param itemCount how many items there are, or 0 for as many as rows
   */
  static MatrixGrid of(String text, String place, int itemCount, Consumer<String> notes) {
    requireSize(text, place);
    String start = text.stripLeading();
    MatrixGrid grid =
        start.startsWith("{") || start.startsWith("[")
            ? ofJson(Json.read(text, place), place)
            : ofRows(split(text, place), place, itemCount, notes);
    if (grid.rows.isEmpty() || grid.rows.get(0).cells.isEmpty()) {
      throw new InputException(place + " holds no matrix");
    }
    return grid;
  }

  /** Counts cells by their separators, before any is stored. */
  private static void requireSize(String text, String place) {
    long cells = 0;
    char before = ' ';
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      boolean mark = letter == ',' || letter == ';' || letter == '\t';
      boolean gap = letter <= ' ' && before > ' ' && before != ',' && before != ';';
      cells += mark || gap || (letter == '\n' && before == '\n') ? 1 : 0;
      before = letter;
    }
    if (cells > Profile.MAX_CELLS) {
      throw new InputException(
          place + " is past the limit of " + Counts.text(Profile.MAX_CELLS) + " cells");
    }
  }

  private static MatrixGrid ofJson(@Nullable Object json, String place) {
    Map<?, ?> fields = json instanceof Map<?, ?> map ? map : Map.of();
    if (Boolean.FALSE.equals(fields.get("exact"))) {
      throw estimate(place);
    }
    if (!((json instanceof List ? json : fields.get("matrix")) instanceof List<?> matrix)) {
      throw new InputException(place + " has no key \"matrix\" with a list of rows");
    }
    List<Row> rows = new ArrayList<>();
    for (Object row : matrix) {
      String where = "row " + (rows.size() + 1);
      rows.add(new Row(where, texts(row, place + ", " + where)));
    }
    return new MatrixGrid(names(fields, "agents", place), names(fields, "items", place), rows);
  }

  private static List<String> names(Map<?, ?> fields, String key, String place) {
    return fields.get(key) == null ? List.of() : texts(fields.get(key), place + ", key " + key);
  }

  private static List<String> texts(@Nullable Object json, String place) {
    if (json instanceof List<?> list
        && list.stream().allMatch(cell -> cell instanceof String || cell instanceof Number)) {
      return list.stream()
          .map(cell -> cell instanceof BigDecimal number ? number.toString() : cell.toString())
          .toList();
    }
    throw new InputException(place + ": not a list of strings or numbers");
  }

  private static InputException estimate(String place) {
    return new InputException(
        place + " holds an estimate from --samples, and only an exact matrix can be judged");
  }

  /** Returns the rows that are not empty. */
  private static List<Row> split(String whole, String place) {
    Matcher own = OWN_HEADER.matcher(whole);
    Matcher declared = DECLARED.matcher(whole);
    if (declared.find()) {
      return delimited(whole.substring(declared.end()), declared.group(1).charAt(0), place);
    } else if (own.find()) {
      // Below our own header, a line that starts with # is an agent's.
      String above = COMMENT.matcher(whole.substring(0, own.start())).replaceAll("");
      return delimited(above + whole.substring(own.start()), own.group(1).charAt(0), place);
    }
    if (OWN_TEXT.matcher(whole).lookingAt()) {
      return delimited(COLUMN_GAP.matcher(whole).replaceAll("\t"), '\t', place);
    }
    String text = COMMENT.matcher(whole).replaceAll("");
    String body = text.strip();
    String last = body.substring(body.lastIndexOf('\n') + 1).strip();
    if (last.equals(body) && last.contains(";")) {
      // One line holds all rows, as in 1/2 1/2; 1/2 1/2.
      return split(body.replace(';', '\n'), place);
    } else if (last.contains("\t") || last.contains(";")) {
      return delimited(text, last.contains(";") ? ';' : '\t', place);
    } else if (last.contains(",")
        && (LIST_COMMA.matcher(last).find() || !BLANKS.matcher(last).find())) {
      return delimited(text, ',', place);
    }
    List<Row> rows = new ArrayList<>();
    int number = 0;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      number++;
      String words = BLANKS.matcher(line).replaceAll(" ").strip();
      if (!words.isEmpty()) {
        rows.add(new Row("line " + number, List.of(words.split(" ", -1))));
      }
    }
    return rows;
  }

  private static List<Row> delimited(String text, char delimiter, String place) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(delimiter).setIgnoreSurroundingSpaces(true).get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.toList());
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isBlank()) {
          cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
          rows.add(new Row("line " + parser.getCurrentLineNumber(), cells));
        }
      }
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException wrapped ? wrapped.getCause() : e;
      throw new InputException(
          place + ": a quotation mark is misplaced: " + (cause == null ? e : cause).getMessage(),
          e);
    }
    while (!rows.isEmpty() && rows.stream().allMatch(row -> row.cells.get(0).isBlank())) {
      rows.replaceAll(row -> row.slice(1, row.cells.size()));
    }
    return rows;
  }

  private static boolean isNumeric(String cell) {
    return NUMERIC.matcher(cell.strip()).matches();
  }

  private static boolean isText(Row row) {
    String first = row.cells.get(0);
    return first.isBlank()
        || first.equalsIgnoreCase("agent")
        || row.cells.stream().noneMatch(MatrixGrid::isNumeric);
  }

  /** Tells the title, the header and the agents' names from the numbers. */
  private static MatrixGrid ofRows(
      List<Row> all, String place, int itemCount, Consumer<String> notes) {
    int first = 0;
    while (first < all.size() && isText(all.get(first))) {
      first++;
    }
    if (first == all.size()) {
      return new MatrixGrid(List.of(), List.of(), List.of());
    }
    List<Row> rows = all.subList(first, all.size());
    int width = rows.get(0).cells.size();
    List<String> header = first == 0 ? List.of() : all.get(first - 1).cells;
    if (opensWith(header, "agent", "item", "estimate")) {
      throw estimate(place);
    }
    boolean ranked = opensWith(header, "agent", "ranking");
    int items = itemCount == 0 ? rows.size() : itemCount;
    boolean named =
        rows.stream().noneMatch(row -> isNumeric(row.cells.get(0)))
            || (header.size() >= items && width == items + 1);
    int from = ranked ? 2 : named ? 1 : 0;
    if (!ranked && header.size() != width && header.size() != width - from) {
      header = List.of();
    }
    for (Row title : all.subList(0, header.isEmpty() ? first : first - 1)) {
      notes.accept(
          "%s, %s: skipped %s as a title"
              .formatted(place, title.where, Names.quote(String.join(" ", title.cells))));
    }
    int length = ranked ? header.size() : width;
    for (Row row : rows) {
      if (row.cells.size() != length) {
        throw new InputException(
            "%s, %s has %d cells, but %s has %d"
                .formatted(
                    place,
                    row.where,
                    row.cells.size(),
                    ranked ? "the header" : rows.get(0).where,
                    length));
      }
    }
    boolean nothing =
        ranked && width - from > items && header.get(width - 1).equals(MatrixTable.NOTHING);
    int to = nothing ? width - 1 : width;
    int offset = width - header.size();
    return new MatrixGrid(
        from == 0 ? List.of() : plain(rows.stream().map(row -> row.cells.get(0)).toList()),
        header.isEmpty() ? List.of() : plain(header.subList(from - offset, to - offset)),
        rows.stream().map(row -> row.slice(from, to)).toList());
  }

  private static boolean opensWith(List<String> header, String... words) {
    return header.size() > words.length
        && IntStream.range(0, words.length).allMatch(i -> words[i].equalsIgnoreCase(header.get(i)));
  }

  private static List<String> plain(List<String> names) {
    return names.stream().map(Escape::fromSpreadsheet).toList();
  }
}
