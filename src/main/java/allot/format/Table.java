package allot.format;

import allot.model.Fractions;
import allot.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Rows of cells under a header, in every tabular form. Text cells are escaped. */
@Internal
public final class Table {
  /**
   * One cell.
   *
   * @param number whether it is a number of our own making: set to the right, and not escaped
   * @param marked whether it stands out, in the forms that can show that
   * @param latex its own LaTeX, if escaping the content will not do
   */
  public record Cell(String content, boolean number, boolean marked, @Nullable String latex) {
    public Cell(String content, boolean number, boolean marked) {
      this(content, number, marked, null);
    }

    /** Returns the names of items, best first. */
    public static Cell ranking(List<String> items) {
      String latex = items.stream().map(Escape::latex).collect(Collectors.joining(" $\\succ$ "));
      return new Cell(String.join(" > ", items), false, false, latex);
    }

    public static Cell text(String text) {
      return new Cell(text, false, false);
    }

    public static Cell number(String digits) {
      return new Cell(digits, true, false);
    }

    public static Cell of(BigFraction value) {
      return number(Fractions.text(value));
    }

    public Cell markedIf(boolean mark) {
      return new Cell(content, number, mark, latex);
    }
  }

  private final List<List<Cell>> rows = new ArrayList<>();

  public Table(List<String> header) {
    rows.add(header.stream().map(Cell::text).toList());
  }

  public Table add(List<Cell> row) {
    if (row.size() != rows.get(0).size()) {
      throw new IllegalArgumentException("a row must be as wide as the header");
    }
    rows.add(List.copyOf(row));
    return this;
  }

  public Table addText(String... row) {
    return add(List.of(row).stream().map(Cell::text).toList());
  }

  /** Returns the table with a final newline. JSON has keys of its own, so it is not made here. */
  public String render(Format format) {
    return switch (format) {
      case TEXT -> text();
      case CSV -> csv();
      case MARKDOWN -> markdown();
      case LATEX -> latex();
      case JSON -> throw new IllegalArgumentException("a table has no JSON form");
    };
  }

  private boolean isNumeric(int column) {
    return rows.stream().anyMatch(row -> row.get(column).number);
  }

  private IntStream columns() {
    return IntStream.range(0, rows.get(0).size());
  }

  private String text() {
    int[] widths =
        columns()
            .map(c -> rows.stream().mapToInt(row -> row.get(c).content.length()).max().orElse(0))
            .toArray();
    List<Boolean> numeric = columns().mapToObj(this::isNumeric).toList();
    StringBuilder out = new StringBuilder();
    for (List<Cell> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        String content = Escape.line(row.get(column).content);
        String padding = " ".repeat(widths[column] - content.length());
        line.append(column == 0 ? "" : "   ")
            .append(numeric.get(column) ? padding + content : content + padding);
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }

  private String csv() {
    StringBuilder out = new StringBuilder();
    for (List<Cell> row : rows) {
      Object[] values =
          row.stream()
              .map(cell -> cell.number ? cell.content : Escape.spreadsheet(cell.content))
              .toArray();
      out.append(CSVFormat.DEFAULT.format(values)).append('\n');
    }
    return out.toString();
  }

  private String markdown() {
    List<String> lines =
        lines(
            cell -> {
              String content = cell.number ? cell.content : Escape.markdown(cell.content);
              return cell.marked ? "**" + content + "**" : content;
            },
            "| ",
            " | ",
            " |\n");
    lines.add(
        1,
        columns()
            .mapToObj(c -> isNumeric(c) ? "--:" : "---")
            .collect(Collectors.joining("|", "|", "|\n")));
    return String.join("", lines);
  }

  private String latex() {
    List<String> lines =
        lines(
            cell -> {
              String content =
                  cell.number
                      ? "$" + cell.content.replace(",", "{,}").replace("±", "\\pm") + "$"
                      : Objects.requireNonNullElseGet(cell.latex, () -> Escape.latex(cell.content));
              return cell.marked ? "\\fbox{" + content + "}" : content;
            },
            "",
            " & ",
            " \\\\\n");
    lines.add(1, "\\midrule\n");
    String alignment =
        columns().mapToObj(c -> isNumeric(c) ? "r" : "l").collect(Collectors.joining());
    return "\\begin{tabular}{"
        + alignment
        + "}\n\\toprule\n"
        + String.join("", lines)
        + "\\bottomrule\n\\end{tabular}\n";
  }

  private List<String> lines(
      Function<Cell, String> form, String start, String between, String end) {
    return rows.stream()
        .map(row -> row.stream().map(form).collect(Collectors.joining(between, start, end)))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
