package allot.format.profile;

import allot.model.Names;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Keeps track of cells that hold no answer, for a note on how they were read. */
final class Blanks {
  private final SortedSet<String> seen = new TreeSet<>();
  private final SortedSet<Integer> gaps = new TreeSet<>();

  /** Returns whether the cell holds no answer. */
  boolean take(String cell) {
    boolean missing = Words.isMissing(cell);
    if (missing) {
      seen.add(cell);
    }
    return missing;
  }

  void gapOn(int line) {
    gaps.add(line);
  }

  void report(Source source, String meaning) {
    if (!seen.isEmpty()) {
      List<String> forms =
          seen.stream().map(cell -> cell.isEmpty() ? "blank cells" : Names.quote(cell)).toList();
      source.note("Read " + String.join(" and ", forms) + " as " + meaning + ".");
    }
    if (!gaps.isEmpty()) {
      source.note(
          "A rank is skipped on %s, so the later choices moved up."
              .formatted(Source.some(gaps.stream().map(source::at).toList(), gaps.size())));
    }
  }
}
