package allot.format.profile;

import java.util.ArrayList;
import java.util.List;

/** A line of a text that is not blank. It is cut out only when asked for, to spare memory. */
record Line(int number, String whole, int start, int end) {
  /** Splits at {@code \n} alone: a name may hold other characters that Unicode calls line ends. */
  static List<Line> of(String text, Source source) {
    Limits.requireText(text, source);
    List<Line> lines = new ArrayList<>();
    int number = 0;
    int start = 0;
    while (start < text.length()) {
      number++;
      int stop = text.indexOf('\n', start);
      int next = stop < 0 ? text.length() : stop + 1;
      int end = next;
      while (start < end && isSpace(text.charAt(start))) {
        start++;
      }
      while (start < end && isSpace(text.charAt(end - 1))) {
        end--;
      }
      if (start < end) {
        lines.add(new Line(number, text, start, end));
      }
      start = next;
    }
    return lines;
  }

  static boolean isSpace(char letter) {
    return letter == ' ' || letter == '\t' || letter == '\n' || letter == '\u00A0';
  }

  String text() {
    return whole.substring(start, end);
  }

  boolean isComment() {
    return whole.charAt(start) == '#';
  }
}
