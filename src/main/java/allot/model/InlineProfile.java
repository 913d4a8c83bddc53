package allot.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a profile typed on one line. */
@Internal
public final class InlineProfile {
  private static final Pattern TIE = Pattern.compile("[^>;\\s]\\s*[=~]|(?:^|[>;])\\s*\\{");

  private InlineProfile() {}

  /** Tells an inline profile from the name of a file that does not exist. */
  public static boolean isInline(String text) {
    if (text.contains(">") || hasTies(text)) {
      return true;
    } else if (!text.matches("[\\p{L}\\p{N},;\\s]+")) {
      return false;
    }
    // A lone word is one agent's ranking only if it is made of a, b, c and so on.
    int[] letters = text.strip().chars().sorted().toArray();
    return text.contains(",")
        || text.contains(";")
        || (letters.length > 0
            && IntStream.range(0, letters.length).allMatch(at -> letters[at] == 'a' + at));
  }

  /** Returns whether some items are tied, as in {@code a=b>c; a>b>c}. */
  public static boolean hasTies(String text) {
    return (text.contains(">") || text.contains(";")) && TIE.matcher(text).find();
  }

  /**
   * Reads {@code abc,abc,bac} or {@code a>b>c; a>b>c; b>a>c}.
   *
   * @param incomplete whether a ranking may leave items out; on one line that is usually a slip
   */
  public static Profile parse(String text, boolean incomplete) {
    boolean arrows = text.contains(">");
    String body = text.strip().replaceFirst(";$", "");
    List<List<String>> lists = new ArrayList<>();
    TreeSet<String> seen = new TreeSet<>();
    for (String part : body.split(arrows && body.contains(";") ? ";" : "[,;]", -1)) {
      List<String> list = names(part.strip(), arrows, lists.size() + 1);
      lists.add(list);
      seen.addAll(list);
    }
    List<String> items = List.copyOf(seen);
    Profile.requireSize(lists.size(), items.size());
    int[][] rankings = new int[lists.size()][];
    for (int agent = 0; agent < rankings.length; agent++) {
      rankings[agent] =
          lists.get(agent).stream()
              .mapToInt(name -> Collections.binarySearch(items, name))
              .toArray();
    }
    Profile profile = Profile.of(Names.agents(rankings.length), items, rankings);
    if (!incomplete) {
      requireComplete(profile);
    }
    return profile;
  }

  private static List<String> names(String ranking, boolean arrows, int agent) {
    List<String> names = new ArrayList<>();
    if (arrows) {
      for (String name : ranking.split(">", -1)) {
        names.add(name.strip());
      }
    } else {
      ranking
          .codePoints()
          .filter(letter -> !Character.isWhitespace(letter))
          .forEach(letter -> names.add(Character.toString(letter)));
    }
    if (names.isEmpty() || names.contains("")) {
      throw new InputException(
          "agent %d has an empty ranking or item name. Write a profile as abc,abc,bac."
              .formatted(agent));
    }
    return names;
  }

  /** Refuses a profile in which a ranking leaves an item out. */
  public static void requireComplete(Profile profile) {
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item = 0; item < profile.itemCount(); item++) {
        if (profile.rankOf(agent, item) == Profile.UNLISTED) {
          throw new InputException(
              "the ranking of agent %d is missing item %s. If that is meant, give --incomplete."
                  .formatted(agent + 1, Names.quote(profile.items().get(item))));
        }
      }
    }
  }
}
