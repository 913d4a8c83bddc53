package allot.format;

import allot.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Paragraphs and tables as text, Markdown or LaTeX. All that is passed in stays text. */
@Internal
public final class Page {
  private final Format format;
  private final List<String> blocks = new ArrayList<>();

  public Page(Format format) {
    this.format = format;
  }

  /** Wraps a LaTeX fragment, which needs no other packages than these, in a whole document. */
  public static String standalone(String fragment, boolean landscape) {
    return "\\documentclass[a4paper"
        + (landscape ? ",landscape" : "")
        + "]{article}\n\\usepackage{amsmath}\n\\usepackage{booktabs}\n"
        + (landscape
            ? "\\setlength{\\pdfpagewidth}{\\paperwidth}\n\\setlength{\\pdfpageheight}{\\paperheight}\n\\setlength{\\oddsidemargin}{0pt}\n\\setlength{\\textwidth}{24.6cm}\n"
            : "")
        + "\\begin{document}\n"
        + fragment
        + "\\end{document}\n";
  }

  public Page paragraph(String text) {
    return paragraph("", text);
  }

  /** Adds a paragraph that opens with some words in bold. */
  public Page paragraph(String lead, String text) {
    String space = lead.isEmpty() || text.isEmpty() ? "" : " ";
    blocks.add(
        switch (format) {
          case MARKDOWN ->
              (lead.isEmpty() ? "" : "**" + Escape.markdown(lead) + "**")
                  + space
                  + Escape.markdown(text);
          case LATEX ->
              "\\begin{sloppypar}\\noindent\n"
                  + (lead.isEmpty() ? "" : "\\textbf{" + Escape.latex(lead) + "}")
                  + space
                  + Escape.latex(text)
                  + "\n\\end{sloppypar}";
          default -> Escape.line(lead + space + text);
        });
    return this;
  }

  public Page list(List<String> entries) {
    if (!entries.isEmpty()) {
      blocks.add(
          switch (format) {
            case LATEX ->
                entries.stream()
                    .map(Escape::latex)
                    .collect(
                        Collectors.joining(
                            "\n\\item ", "\\begin{itemize}\n\\item ", "\n\\end{itemize}"));
            case MARKDOWN ->
                entries.stream()
                    .map(Escape::markdown)
                    .collect(Collectors.joining("\n- ", "- ", ""));
            default ->
                entries.stream().map(Escape::line).collect(Collectors.joining("\n- ", "- ", ""));
          });
    }
    return this;
  }

  public Page table(Table table) {
    return table(table, "\\setlength{\\fboxsep}{1.5pt}\\renewcommand{\\arraystretch}{1.2}\n");
  }

  /** Adds a table that LaTeX sets small, because it has many columns. */
  public Page wideTable(Table table) {
    return table(table, "\\footnotesize\\setlength{\\tabcolsep}{3pt}\n");
  }

  private Page table(Table table, String latexStyle) {
    String body = table.render(format).stripTrailing();
    blocks.add(
        format == Format.LATEX
            ? "\\begin{center}\n" + latexStyle + body + "\n\\end{center}"
            : body);
    return this;
  }

  /** Adds a shell command, in a form that can be copied. */
  public Page command(String command) {
    blocks.add(
        switch (format) {
          case LATEX ->
              "\\begin{flushleft}\\small\\ttfamily\n"
                  + Escape.latex(command).replaceAll("(?<!\\\\)'", "\\\\textquotesingle{}")
                  + "\n\\end{flushleft}";
          // An indented block has no closing fence for the text to imitate.
          default -> "    " + Escape.line(command);
        });
    return this;
  }

  @Override
  public String toString() {
    return String.join("\n\n", blocks) + "\n";
  }
}
