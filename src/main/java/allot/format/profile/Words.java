package allot.format.profile;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Names and numbers as people type them. */
final class Words {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\u2060\\uFEFF\\u00AD]");
  private static final Pattern DIGITS = Pattern.compile("[0-9]+");
  private static final int LONGEST_NUMBER = 18;
  private static final Set<String> MISSING =
      Set.of(
          "", "NA", "na", "N/A", "n/a", "N/a", "n.a.", "#N/A", "<NA>", "NaN", "nan", "NULL", "null",
          "None", "none", "NONE", "-", "--", "–", "—", ".");

  private Words() {}

  /** Returns the text on one line, with single spaces inside it and composed accents. */
  static String clean(String text) {
    if (isPlain(text)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  /** Cleans a cell but keeps its line breaks, which may part the items of a ranking. */
  static String cleanCell(String text) {
    return text.indexOf('\n') < 0
        ? clean(text)
        : text.lines()
            .map(Words::clean)
            .filter(line -> !line.isEmpty())
            .collect(Collectors.joining("\n"));
  }

  private static boolean isPlain(String text) {
    char last = 0;
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ' || letter > '~' || (letter == ' ' && last == ' ')) {
        return false;
      }
      last = letter;
    }
    return true;
  }

  /** Returns what all spellings of one name share. */
  static String key(String text) {
    return clean(text).toLowerCase(Locale.ROOT).replace('’', '\'').replace('–', '-');
  }

  /** Returns whether a cell is blank, or a stand-in such as NA. */
  static boolean isMissing(String cell) {
    return MISSING.contains(cell);
  }

  /** Returns the value of plain digits, or -1. Past 18 digits it is {@link Long#MAX_VALUE}. */
  static long number(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) < '0' || text.charAt(at) > '9') {
        return -1;
      }
    }
    return text.isEmpty()
        ? -1
        : text.length() > LONGEST_NUMBER ? Long.MAX_VALUE : Long.parseLong(text);
  }

  /** As {@link #number}, but allows the 2.0 that a column with gaps gets from pandas. */
  static long wholeNumber(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == '0') {
      end--;
    }
    // Three zeros could be a thousand.
    boolean decimals = end > 1 && text.length() - end <= 2 && end < text.length();
    return number(
        decimals && ".,".indexOf(text.charAt(end - 1)) >= 0 ? text.substring(0, end - 1) : text);
  }

  /** Orders indices of names alphabetically, but with Room 9 before Room 10. */
  static Comparator<Integer> alphabetical(List<String> names) {
    List<String> keys = names.stream().map(Words::sortKey).toList();
    return Comparator.<Integer, String>comparing(keys::get).thenComparing(names::get);
  }

  private static String sortKey(String name) {
    return DIGITS
        .matcher(Normalizer.normalize(key(name), Normalizer.Form.NFD))
        .replaceAll(
            run -> "0".repeat(Math.max(0, LONGEST_NUMBER - run.group().length())) + run.group());
  }
}
