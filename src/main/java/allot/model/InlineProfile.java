package allot.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/** Reads a profile typed on one line. */
@Internal
public final class InlineProfile {
  private InlineProfile() {}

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

  private static void requireComplete(Profile profile) {
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item = 0; item < profile.itemCount(); item++) {
        if (profile.rankOf(agent, item) == Profile.UNLISTED) {
          throw new InputException(
              "the ranking of agent %d is missing item %s"
                  .formatted(agent + 1, Names.quote(profile.items().get(item))));
        }
      }
    }
  }
}
