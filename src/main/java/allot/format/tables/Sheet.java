package allot.format.tables;

import allot.format.Escape;
import allot.format.Format;
import allot.format.Table;
import java.util.ArrayList;
import java.util.List;

/** Titled tables and lines of prose, one after another, as text, Markdown or LaTeX. */
final class Sheet {
  /** The characters across a table that still fit an article's page in the normal type size. */
  private static final int PAGE_WIDTH = 68;

  private static final int SMALL_PAGE_WIDTH = 88;

  private final Format format;
  private final List<String> parts = new ArrayList<>();

  Sheet(Format format) {
    this.format = format;
  }

  /** Adds a table. Its title and note are plain text. */
  void table(String title, String note, Table table) {
    String body = table.render(format);
    parts.add(
        switch (format) {
          case MARKDOWN ->
              "### %s\n\n%s\n\n%s".formatted(Escape.markdown(title), Escape.markdown(note), body);
          case LATEX ->
              "\\begin{table}[!htbp]\n\\centering\n\\caption{%s. %s}\n\\medskip\n%s%s\\end{table}\n"
                  .formatted(latex(title), latex(note), typeSize(table), body);
          default -> Escape.line(title) + "\n" + Escape.line(note) + "\n\n" + body;
        });
  }

  private static String typeSize(Table table) {
    int width = table.render(Format.TEXT).lines().mapToInt(String::length).max().orElse(0);
    String size = width <= SMALL_PAGE_WIDTH ? "footnotesize" : "scriptsize";
    return width <= PAGE_WIDTH ? "" : "\\" + size + "\\setlength{\\tabcolsep}{3pt}\n";
  }

  /** Adds a sentence and the points under it. */
  void list(String lead, List<String> points) {
    StringBuilder out = new StringBuilder();
    switch (format) {
      case MARKDOWN -> {
        out.append(Escape.markdown(lead)).append(points.isEmpty() ? "\n" : "\n\n");
        points.forEach(point -> out.append("- ").append(Escape.markdown(point)).append('\n'));
      }
      case LATEX -> {
        out.append(latex(lead)).append(points.isEmpty() ? "\n" : "\n\\begin{itemize}\n");
        points.forEach(point -> out.append("\\item ").append(latex(point)).append('\n'));
        out.append(points.isEmpty() ? "" : "\\end{itemize}\n");
      }
      default -> {
        out.append(Escape.line(lead)).append('\n');
        points.forEach(point -> out.append("  ").append(Escape.line(point)).append('\n'));
      }
    }
    parts.add(out.toString());
  }

  private static String latex(String text) {
    return Escape.latex(text).replace("±", "$\\pm$").replace("≤", "$\\le$");
  }

  /** Cuts columns into runs of about equal length, so that each table fits a page. */
  static <T> List<List<T>> runs(List<T> columns, int most) {
    int count = (columns.size() + most - 1) / most;
    List<List<T>> runs = new ArrayList<>();
    for (int run = 0; run < count; run++) {
      runs.add(columns.subList(run * columns.size() / count, (run + 1) * columns.size() / count));
    }
    return runs;
  }

  String render() {
    return String.join("\n", parts);
  }
}
