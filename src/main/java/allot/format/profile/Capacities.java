package allot.format.profile;

import allot.format.TextFiles;
import allot.format.profile.Grid.Row;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads how many copies each item has: a table, or lines such as {@code Attic: 2}. */
@Internal
public final class Capacities {
  private static final Pattern HEADING =
      Pattern.compile("(?i)capacit(?:y|ies)|cap|seats|places|copies|quota|quantity|supply|slots");
  private static final Pattern PAIR = Pattern.compile("(.{1,500}?)(?: ?[:=] ?| )([^ :=]+)");

  private final Profile profile;
  private final Source source;
  private final Map<String, Integer> exact = new HashMap<>();
  private final Map<String, Integer> loose = new HashMap<>();

  private Capacities(Profile profile, Source source) {
    this.profile = profile;
    this.source = source;
    for (int item = 0; item < profile.itemCount(); item++) {
      exact.put(profile.items().get(item), item);
      loose.merge(Words.key(profile.items().get(item)), item, (one, other) -> -1);
    }
  }

  /** Reads one capacity. */
  public static int parse(String text) {
    long capacity = Words.wholeNumber(text.strip());
    if (capacity < 0 || capacity > Integer.MAX_VALUE) {
      throw new InputException(
          "a capacity is a whole number from 0 to %d, not %s"
              .formatted(Integer.MAX_VALUE, Names.quote(text)));
    }
    return (int) capacity;
  }

  /** Returns the profile with the capacities in a file, which must give one for every item. */
  public static Profile read(
      Profile profile, Path file, @Nullable Charset encoding, Consumer<String> notes) {
    byte[] bytes = TextFiles.bytes(file);
    Source source = new Source(file.toString(), "line", new Settings());
    if (ProfileReader.isZip(bytes)) {
      Workbook.Page page = Workbook.read(bytes, source, Capacities::hasHeading);
      return new Capacities(profile, page.source()).apply(page.rows(), notes);
    }
    Capacities reader = new Capacities(profile, source);
    return reader.apply(
        reader.rows(TextFiles.decode(bytes, source.place(), encoding, notes)), notes);
  }

  private static boolean hasHeading(Workbook.Page page) {
    return page.rows().stream()
        .flatMap(row -> row.cells().stream())
        .anyMatch(HEADING.asMatchPredicate());
  }

  /** Tries the text as lines of a name and a number, and else as a table. */
  private List<Row> rows(String text) {
    List<Row> pairs = new ArrayList<>();
    for (Line line : Line.of(text, source)) {
      String clean = Words.clean(line.text());
      Matcher pair = PAIR.matcher(clean);
      if (!line.isComment() || item(clean.split("[ :=,;]", 2)[0]) >= 0) {
        pairs.add(
            new Row(
                line.number(),
                pair.matches() ? List.of(pair.group(1), pair.group(2)) : List.of(clean)));
      }
    }
    return Survey.most(pairs, row -> row.cells().size() == 2 && item(row.cell(0)) >= 0)
        ? pairs
        : Delimited.read(text, source);
  }

  private int item(String name) {
    return exact.getOrDefault(name, loose.getOrDefault(Words.key(name), -1));
  }

  private Profile apply(List<Row> rows, Consumer<String> notes) {
    int headed = -1;
    int start = 0;
    for (int at = 0; at < rows.size() && headed < 0; at++) {
      List<String> cells = rows.get(at).cells();
      headed =
          IntStream.range(0, cells.size())
              .filter(column -> HEADING.matcher(cells.get(column)).matches())
              .filter(column -> item(cells.get(column)) < 0)
              .findFirst()
              .orElse(-1);
      start = headed < 0 ? 0 : at + 1;
    }
    List<Row> body = rows.subList(start, rows.size());
    int nameColumn = nameColumn(body, headed);
    int valueColumn = headed >= 0 ? headed : valueColumn(body, nameColumn);
    int[] capacities = new int[profile.itemCount()];
    Arrays.fill(capacities, -1);
    List<String> unknown = new ArrayList<>();
    for (Row row : body) {
      String name = row.cell(nameColumn);
      int item = item(name);
      if (item < 0) {
        if (Words.wholeNumber(row.cell(valueColumn)) >= 0) {
          unknown.add(name);
        }
      } else if (capacities[item] >= 0) {
        throw source.error(row.line(), "a second capacity for " + Names.quote(name));
      } else {
        try {
          capacities[item] = parse(row.cell(valueColumn));
        } catch (InputException e) {
          throw source.error(row.line(), String.valueOf(e.getMessage()));
        }
      }
    }
    requireAll(capacities, unknown);
    notes.accept(
        "Read the capacities of %s from %s: %d in all."
            .formatted(
                Source.count(capacities.length, "item"),
                source.place(),
                Arrays.stream(capacities).asLongStream().sum()));
    if (!unknown.isEmpty()) {
      notes.accept("Warning: left out " + Source.quoted(unknown) + ", which the profile lacks.");
    }
    return profile.withCapacities(capacities);
  }

  /** Returns the first of the columns that name the most items. */
  private int nameColumn(List<Row> body, int valueColumn) {
    int width = Grid.width(body);
    Limits.requireCells((long) width * body.size(), source);
    int best = 0;
    long most = 0;
    for (int at = 0; at < width; at++) {
      int column = at;
      long named =
          body.stream()
              .mapToInt(row -> item(row.cell(column)))
              .filter(i -> i >= 0)
              .distinct()
              .count();
      if (column != valueColumn && named > most) {
        best = column;
        most = named;
      }
    }
    return best;
  }

  private int valueColumn(List<Row> body, int nameColumn) {
    List<Row> named = body.stream().filter(row -> item(row.cell(nameColumn)) >= 0).toList();
    int[] numeric =
        IntStream.range(0, Grid.width(named))
            .filter(column -> column != nameColumn)
            .filter(at -> named.stream().anyMatch(row -> Words.wholeNumber(row.cell(at)) >= 0))
            .toArray();
    if (numeric.length > 1) {
      throw source.error("more than one column holds numbers. Head the right one 'capacity'.");
    }
    return numeric.length == 1 ? numeric[0] : nameColumn + 1;
  }

  private void requireAll(int[] capacities, List<String> unknown) {
    List<String> missing =
        IntStream.range(0, capacities.length)
            .filter(item -> capacities[item] < 0)
            .mapToObj(profile.items()::get)
            .toList();
    if (!missing.isEmpty()) {
      throw source.error(
          "it gives no capacity for %s. %s"
              .formatted(
                  Source.quoted(missing),
                  unknown.isEmpty()
                      ? "Each item needs a line with its name and a number."
                      : "It has " + Source.quoted(unknown) + ", which the profile lacks."));
    }
  }
}
