package allot.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Default names, and names in messages. */
@Internal
public final class Names {
  private static final int LONGEST_QUOTE = 60;

  private Names() {}

  /** Returns 1, 2, 3 and so on. */
  public static List<String> agents(int count) {
    List<String> names = new ArrayList<>(count);
    for (int agent = 1; agent <= count; agent++) {
      names.add(Integer.toString(agent));
    }
    return names;
  }

  /** Returns a, b, c and so on; past 26 items, o1, o2, o3. */
  public static List<String> items(int count) {
    List<String> names = new ArrayList<>(count);
    for (int item = 0; item < count; item++) {
      names.add(count <= 26 ? String.valueOf((char) ('a' + item)) : "o" + (item + 1));
    }
    return names;
  }

  /** Quotes a user's text for a one-line message. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cc}", "?") + "'";
  }

  /** Returns the error for an unknown name, with the nearest known ones. */
  public static InputException unknown(String kind, String name, Collection<String> known) {
    String typed = quote(name).toLowerCase(Locale.ROOT);
    LevenshteinDistance distance = LevenshteinDistance.getDefaultInstance();
    List<String> nearest =
        known.stream()
            .distinct()
            .sorted(
                Comparator.comparing(
                    other -> distance.apply(typed, quote(other).toLowerCase(Locale.ROOT))))
            .limit(3)
            .toList();
    return new InputException(
        "unknown %s %s. Nearest: %s. 'allot list' shows them all."
            .formatted(kind, quote(name), String.join(", ", nearest)));
  }
}
