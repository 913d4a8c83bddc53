package allot.format;

import allot.model.Internal;
import java.util.regex.Pattern;

/** Keeps users' text as text, whatever it is written into. */
@Internal
public final class Escape {
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final Pattern FORMULA = Pattern.compile("'*\\s*[=+@-]");

  private Escape() {}

  /** For a terminal: one line, and no control codes. */
  public static String line(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  public static String markdown(String text) {
    return line(text).replaceAll("[\\\\`*_\\[\\]<|&~$#!]", "\\\\$0");
  }

  /** For pdflatex with no package. A character that it has no glyph for shows as [U+4E2D]. */
  public static String latex(String text) {
    return LatexText.of(line(text));
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  public static String spreadsheet(String text) {
    return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** Undoes {@link #spreadsheet}. */
  public static String fromSpreadsheet(String cell) {
    return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** Makes one word of a POSIX shell command. */
  public static String shell(String word) {
    return word.matches("[A-Za-z0-9_+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
