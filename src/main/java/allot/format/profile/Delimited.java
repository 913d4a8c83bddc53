package allot.format.profile;

import allot.format.profile.Grid.Row;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads text whose cells are parted by commas, semicolons, tabs or bars. */
final class Delimited {
  private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|');
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([^\"\\n])\"?[ ,;\\t]*\\n");
  private static final int SAMPLE_ROWS = 40;
  private static final int SAMPLE_LENGTH = 200_000;

  /** How well a separator suits a text; each figure outranks the next. */
  private record Fit(char separator, long headings, int splitRows, int equalRows) {
    static final Comparator<Fit> ORDER =
        Comparator.comparingLong(Fit::headings)
            .thenComparingInt(Fit::splitRows)
            .thenComparingInt(Fit::equalRows);
  }

  private Delimited() {}

  /** Returns whether the text names its separator, or one brings out a known heading. */
  static boolean hasHeadings(String text) {
    return EXCEL_HINT.matcher(text).lookingAt() || fits(text).get(0).headings > 0;
  }

  static List<Row> read(String whole, Source source) {
    Matcher hint = EXCEL_HINT.matcher(whole);
    boolean hinted = hint.lookingAt();
    String text = hinted ? whole.substring(hint.end() - 1) : whole;
    Character given = source.settings().separator;
    char separator = given != null ? given : hinted ? hint.group(1).charAt(0) : find(text, source);

    source.readAs(
        switch (separator) {
          case ',' -> "CSV";
          case '\t' -> "TSV";
          case ';' -> "CSV with semicolons";
          case ' ' -> "columns parted by spaces";
          default -> "CSV with " + separator;
        });
    Grid grid = new Grid(source);
    int broken =
        parse(
            separator == ' ' ? text.replaceAll("(?m)^ +| +(?= |$)", "") : text,
            separator,
            grid,
            Integer.MAX_VALUE);
    if (broken > 0) {
      throw source.error(broken, "a quotation mark is not closed, or text follows the closing one");
    }
    return grid.rows();
  }

  private static char find(String text, Source source) {
    List<Fit> fits = fits(text);
    Fit best = fits.get(0);
    Fit next = fits.get(1);
    if (best.splitRows == 0) {
      return text.indexOf('"') < 0 && RankingLines.isNumberTable(text) ? ' ' : ',';
    } else if (best.separator != '\t' && Fit.ORDER.compare(best, next) == 0) {
      throw source.error(
          "either '%c' or '%c' could part its cells. Say which with --separator."
              .formatted(best.separator, next.separator));
    }
    return best.separator;
  }

  private static List<Fit> fits(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_LENGTH));
    List<Fit> fits = new ArrayList<>();
    for (char separator : SEPARATORS) {
      Grid grid = new Grid(new Source("", "", new Settings()));
      parse(sample, separator, grid, SAMPLE_ROWS);
      List<Row> split = grid.rows().stream().filter(row -> row.cells().size() > 1).toList();
      Map<Integer, Integer> widths = new HashMap<>();
      split.forEach(row -> widths.merge(row.cells().size(), 1, Integer::sum));
      long headings =
          split.stream()
              .mapToLong(row -> row.cells().stream().limit(50).filter(Headings::isKnown).count())
              .reduce(0, Math::max);
      int equal = widths.values().stream().reduce(0, Math::max);
      fits.add(new Fit(separator, headings, split.size(), equal));
    }
    fits.sort(Fit.ORDER.reversed());
    return fits;
  }

  /** Fills the grid, and returns the line of a row with broken quoting, or 0. */
  private static int parse(String text, char separator, Grid grid, int mostRows) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      Iterator<CSVRecord> records = parser.iterator();
      while (grid.rows().size() < mostRows && records.hasNext()) {
        grid.add(line, records.next().values());
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return 0;
    } catch (IOException | UncheckedIOException e) {
      return line;
    }
  }
}
