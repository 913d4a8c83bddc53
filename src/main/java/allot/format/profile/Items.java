package allot.format.profile;

import allot.model.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Numbers the items that people have typed. Spaces and letter case do not tell items apart. */
final class Items {
  /** Comparing all pairs of names is for surveys, not for generated files. */
  private static final int MOST_COMPARED = 300;

  private static final class Spelling {
    final String text;
    final int item;
    int uses;

    Spelling(String text, int item) {
      this.text = text;
      this.item = item;
    }
  }

  private final Source source;
  private final int agents;
  private final Map<String, Spelling> byText = new HashMap<>();
  private final Map<String, Integer> byKey = new HashMap<>();
  private final List<List<Spelling>> spellings = new ArrayList<>();

  Items(Source source, int agents) {
    this.source = source;
    this.agents = agents;
  }

  int number(String text) {
    Spelling spelling = byText.get(text);
    if (spelling == null) {
      int item = byKey.computeIfAbsent(Words.key(text), unused -> spellings.size());
      if (item == spellings.size()) {
        Limits.requireSize(agents, item + 1L, source);
        spellings.add(new ArrayList<>(1));
      }
      spelling = new Spelling(Words.clean(text), item);
      spellings.get(item).add(spelling);
      byText.put(text, spelling);
    }
    spelling.uses++;
    return spelling.item;
  }

  /** Returns each item's commonest spelling, and notes what was merged and what may be a slip. */
  List<String> names() {
    List<String> names = new ArrayList<>();
    List<String> merged = new ArrayList<>();
    for (List<Spelling> all : spellings) {
      String best = all.stream().reduce((a, b) -> b.uses > a.uses ? b : a).orElseThrow().text;
      names.add(best);
      all.stream()
          .filter(other -> !other.text.equals(best))
          .forEach(other -> merged.add(Names.quote(other.text) + " as " + Names.quote(best)));
    }
    if (!merged.isEmpty()) {
      source.note("Read " + Source.some(merged, merged.size()) + ".");
    }
    if (names.size() <= MOST_COMPARED) {
      noteSlips(names);
    }
    return names;
  }

  private void noteSlips(List<String> names) {
    int[] uses =
        spellings.stream().mapToInt(all -> all.stream().mapToInt(one -> one.uses).sum()).toArray();
    List<String> keys = names.stream().map(Words::key).toList();
    for (int item = 0; item < uses.length; item++) {
      int rare = item;
      if (uses[rare] == 1) {
        IntStream.range(0, uses.length)
            .filter(other -> uses[other] > 1 && uses[other] < agents)
            .filter(other -> mayBeSlip(keys.get(rare), keys.get(other)))
            .findFirst()
            .ifPresent(
                other ->
                    source.note(
                        "Warning: %s is listed once, and was kept apart from %s. Is it a slip?"
                            .formatted(
                                Names.quote(names.get(rare)), Names.quote(names.get(other)))));
      }
    }
  }

  /** Room 1 and Room 2, or Hall A and Hall B, are close on purpose. */
  private static boolean mayBeSlip(String rare, String common) {
    if (common.length() < 4 || common.length() > 200 || rare.length() > 200) {
      return false;
    }
    String label = "[0-9]+|\\b\\w\\b";
    return !rare.replaceAll(label, "").equals(common.replaceAll(label, ""))
        && (rare.contains(common)
            || new LevenshteinDistance(common.length() < 6 ? 1 : 2).apply(rare, common) >= 0);
  }
}
