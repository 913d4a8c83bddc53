package allot.format.profile;

import allot.model.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * What a PrefLib file says before its rankings, in either layout.
 *
 * @param ids the items' numbers in the file, rising
 * @param keys the header's values by key; a legacy header's counts go by their current keys
 * @param body the lines that hold rankings
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and searched once for each entry.
record PrefLibHeader(
    boolean legacy, long[] ids, List<String> items, Map<String, String> keys, List<Line> body) {
  static final String VOTERS = "NUMBER VOTERS";
  static final String ORDERS = "NUMBER UNIQUE ORDERS";
  private static final String ITEMS = "NUMBER ALTERNATIVES";
  private static final String ITEM_NAME = "ALTERNATIVE NAME ";
  private static final Pattern CURRENT =
      Pattern.compile("(?i)#\\h*(NUMBER ALTERNATIVES|NUMBER VOTERS|ALTERNATIVE NAME \\d+)\\h*:");
  private static final Pattern LEGACY_ITEM = Pattern.compile("\\d+\\h*,");

  static boolean isCurrent(List<Line> lines) {
    return lines.stream().filter(Line::isComment).anyMatch(line -> starts(CURRENT, line));
  }

  static boolean isLegacy(List<Line> lines) {
    return lines.size() > 1
        && Words.number(bare(lines.get(0))) > 0
        && starts(LEGACY_ITEM, lines.get(1));
  }

  private static boolean starts(Pattern pattern, Line line) {
    return pattern.matcher(line.whole()).region(line.start(), line.end()).lookingAt();
  }

  /** A spreadsheet pads short lines with commas. */
  private static String bare(Line line) {
    int end = line.end();
    while (end > line.start() && line.whole().charAt(end - 1) == ',') {
      end--;
    }
    return line.whole().substring(line.start(), end).strip();
  }

  static PrefLibHeader read(List<Line> lines, Source source) {
    return isLegacy(lines) ? legacy(lines, source) : current(lines, source);
  }

  /** Returns a count that the header states, or -1. */
  long count(String key, Source source) {
    return count(keys, key, source);
  }

  private static long count(Map<String, String> keys, String key, Source source) {
    String value = keys.get(key);
    if (value == null) {
      return -1;
    } else if (Words.number(value) < 0) {
      throw source.error(key + " must be a whole number, not " + Names.quote(value));
    }
    return Words.number(value);
  }

  private static PrefLibHeader current(List<Line> lines, Source source) {
    Map<String, String> keys = new HashMap<>();
    TreeMap<Long, String> names = new TreeMap<>();
    List<Line> body = new ArrayList<>();
    for (Line line : lines) {
      if (!line.isComment()) {
        body.add(line);
        continue;
      }
      String[] parts = line.text().substring(1).split(":", 2);
      String key = Words.clean(parts[0]).toUpperCase(Locale.ROOT);
      String value = parts.length > 1 ? Words.clean(parts[1]) : "";
      long id = key.startsWith(ITEM_NAME) ? Words.number(key.substring(ITEM_NAME.length())) : -1;
      if ((id >= 0 ? names.put(id, value) : keys.put(key, value)) != null
          && starts(CURRENT, line)) {
        throw source.error(line.number(), "the header has " + key + " twice");
      }
    }
    String type = keys.getOrDefault("DATA TYPE", "").toLowerCase(Locale.ROOT);
    if (Set.of("cat", "wmd", "dat", "mjg", "wmg", "pwg", "tog").contains(type)) {
      throw source.error("PrefLib's type " + type + " holds no rankings; use soc, soi, toc or toi");
    }
    long stated = count(keys, ITEMS, source);
    long items = stated >= 0 ? stated : names.isEmpty() ? highestId(body) : names.size();
    Limits.requireSize(Math.max(1, count(keys, VOTERS, source)), items, source);
    if (names.size() != items) {
      int first = names.containsKey(0L) ? 0 : 1;
      LongStream.range(first, first + items).forEach(id -> names.putIfAbsent(id, ""));
      if (names.size() != items) {
        throw source.error("it names more alternatives than " + ITEMS + " says, " + items);
      }
    }
    return of(false, names, keys, body, source);
  }

  /** Stands in for a missing header. */
  private static long highestId(List<Line> body) {
    return body.stream()
        .map(Line::text)
        .flatMap(Pattern.compile("^[^:]*:|\\D+")::splitAsStream)
        .mapToLong(Words::number)
        .reduce(0, Math::max);
  }

  private static PrefLibHeader legacy(List<Line> lines, Source source) {
    long stated = Words.number(bare(lines.get(0)));
    Limits.requireSize(1, stated, source);
    int items = (int) stated;
    if (lines.size() < items + 2) {
      throw source.error(
          "read as legacy PrefLib, it ends before its " + items + " items and their counts do");
    }
    long[] ids = new long[items];
    List<String> labels = new ArrayList<>();
    for (Line line : lines.subList(1, items + 1)) {
      String[] parts = bare(line).split(",", 2);
      ids[labels.size()] = Words.number(parts[0].strip());
      if (ids[labels.size()] < 0) {
        throw source.error(line.number(), "legacy PrefLib has an item here, as in 1,Attic");
      }
      labels.add(parts.length > 1 ? Words.clean(parts[1]) : "");
    }
    // Where published files repeat an id they skip another, and their rankings count the lines.
    if (Arrays.stream(ids).distinct().count() < items) {
      long first = Math.min(ids[0], 1);
      Arrays.setAll(ids, at -> first + at);
      source.note(
          "Warning: the header repeats an id, so the items were numbered from %d as they stand."
              .formatted(first));
    }
    TreeMap<Long, String> names = new TreeMap<>();
    for (int at = 0; at < items; at++) {
      names.put(ids[at], labels.get(at));
    }
    Line counts = lines.get(items + 1);
    List<String> values = Arrays.stream(bare(counts).split(",", 4)).map(String::strip).toList();
    if (values.size() != 3 || values.stream().anyMatch(value -> Words.number(value) < 0)) {
      throw source.error(
          counts.number(), "after its " + items + " items, legacy PrefLib has three counts here");
    }
    Limits.requireSize(Words.number(values.get(1)), items, source);
    Map<String, String> keys = Map.of(VOTERS, values.get(1), ORDERS, values.get(2));
    return of(true, names, keys, lines.subList(items + 2, lines.size()), source);
  }

  private static PrefLibHeader of(
      boolean legacy,
      TreeMap<Long, String> names,
      Map<String, String> keys,
      List<Line> body,
      Source source) {
    Set<String> taken = new HashSet<>();
    List<String> items = new ArrayList<>();
    List<String> renamed = new ArrayList<>();
    names.forEach(
        (id, label) -> {
          String given = label.isEmpty() ? id.toString() : label;
          String name = given;
          while (!taken.add(name)) {
            name += " (" + id + ")";
          }
          if (!name.equals(given)) {
            renamed.add(name);
          }
          items.add(name);
        });
    if (!renamed.isEmpty()) {
      source.note("Items that repeat a name were given their ids: " + Source.quoted(renamed) + ".");
    }
    long[] ids = names.keySet().stream().mapToLong(Long::longValue).toArray();
    return new PrefLibHeader(legacy, ids, items, keys, body);
  }

  /** Returns the item with an id, or a negative number. */
  int item(long id) {
    long guess = ids.length == 0 ? -1 : id - ids[0];
    return guess >= 0 && guess < ids.length && ids[(int) guess] == id
        ? (int) guess
        : Arrays.binarySearch(ids, id);
  }
}
