package allot.format.profile;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** A file being read: its name for errors, and the notes that say how it was read. */
final class Source {
  private static final int MOST_SHOWN = 6;

  private final String place;
  private final String unit;
  private final Settings settings;
  private final List<String> notes = new ArrayList<>();
  private String form = "";
  private String doubt = "";

  /** {@code unit} is what errors count: line, or row. */
  Source(String place, String unit, Settings settings) {
    this.place = place;
    this.unit = unit;
    this.settings = settings;
  }

  String place() {
    return place;
  }

  Settings settings() {
    return settings;
  }

  String at(int line) {
    return unit + " " + line;
  }

  InputException error(String message) {
    return new InputException(place + ": " + message);
  }

  InputException error(int line, String message) {
    return new InputException(place + ", " + at(line) + ": " + message + doubt);
  }

  /** Adds to the words that follow "Read FILE as". */
  void readAs(String words) {
    form = form.isEmpty() ? words : form + ", " + words;
  }

  /** Notes a doubt about the reading, which also ends any later error about a line. */
  void doubt(String sentence) {
    doubt = " " + sentence;
    note(sentence);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  /** Returns how the file was read, a sentence a line. */
  List<String> report(Profile profile) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Read %s as %s: %s, %s."
            .formatted(
                place,
                form,
                count(profile.agentCount(), "agent"),
                count(profile.itemCount(), "item")));
    lines.addAll(notes);
    return lines;
  }

  static String count(long count, String noun) {
    return Counts.text(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Quotes the first few names. */
  static String quoted(Collection<String> names) {
    return some(names.stream().limit(MOST_SHOWN).map(Names::quote).toList(), names.size());
  }

  /** Joins the first few phrases, and counts the rest. */
  static String some(Collection<String> phrases, int total) {
    return phrases.stream().limit(MOST_SHOWN).collect(Collectors.joining(", "))
        + (total > MOST_SHOWN ? " and " + Counts.text(total - MOST_SHOWN) + " more" : "");
  }
}
