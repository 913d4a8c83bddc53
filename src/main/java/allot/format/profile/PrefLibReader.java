package allot.format.profile;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Reads PrefLib's ordinal files: {@code 5: 2,{1,4},3}, or in the legacy layout {@code 5,2,...}. */
final class PrefLibReader {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Shortened(int line, int count, int[] ranking) {
    void addTo(Ballots ballots) {
      ballots.add(line, count, ranking);
    }
  }

  private final Source source;
  private final PrefLibHeader header;
  private final int[] lastListedOn;
  private final int[] entries;
  private final List<String> repeats = new ArrayList<>();

  private PrefLibReader(Source source, PrefLibHeader header) {
    this.source = source;
    this.header = header;
    this.lastListedOn = new int[header.items().size()];
    this.entries = new int[header.items().size()];
  }

  static Profile read(List<Line> lines, Source source) {
    return new PrefLibReader(source, PrefLibHeader.read(lines, source)).read();
  }

  private Profile read() {
    source.readAs(header.legacy() ? "legacy PrefLib" : "PrefLib");
    List<Line> body = header.body();
    int[] counts = counts(body);
    Ballots ballots = new Ballots(source);
    Deque<Shortened> waiting = new ArrayDeque<>();
    String type = header.keys().getOrDefault("DATA TYPE", "").toLowerCase(Locale.ROOT);
    for (int at = 0; at < counts.length; at++) {
      Line line = body.get(at);
      int earlierRepeats = repeats.size();
      int[] ranking = ranking(line);
      if (ranking.length < entries.length && (type.equals("soc") || type.equals("toc"))) {
        throw source.error(
            line.number(),
            "this ranking has %d of the %d items, but DATA TYPE %s says that all are complete. If"
                    .formatted(ranking.length, entries.length, type)
                + " the file is whole, change it to "
                + type.replace('c', 'i')
                + ".");
      }
      // In the current twin of a legacy file, a mended ranking follows the longer ones of its
      // count.
      while (!waiting.isEmpty()
          && (waiting.peek().count != counts[at]
              || (repeats.size() == earlierRepeats
                  && waiting.peek().ranking.length >= ranking.length))) {
        waiting.remove().addTo(ballots);
      }
      if (repeats.size() > earlierRepeats) {
        waiting.add(new Shortened(line.number(), counts[at], ranking));
      } else {
        ballots.add(line.number(), counts[at], ranking);
      }
    }
    waiting.forEach(shortened -> shortened.addTo(ballots));
    if (!repeats.isEmpty()) {
      source.note(
          "Warning: dropped the second mention of "
              + Source.some(repeats, repeats.size())
              + ". Such agents are numbered after those with the same count and longer lists.");
    }
    long orders = header.count(PrefLibHeader.ORDERS, source);
    if (orders >= 0 && orders != counts.length) {
      source.note(
          "Warning: the header counts %s, but there are %d."
              .formatted(Source.count(orders, "distinct ranking"), counts.length));
    }
    return restored(ballots.profile(header.items()), counts);
  }

  /** Reads all the counts first, so that too large a profile is refused before any is built. */
  private int[] counts(List<Line> body) {
    int[] counts = new int[body.size()];
    long agents = 0;
    for (int at = 0; at < counts.length; at++) {
      Line line = body.get(at);
      long count = Words.number(Words.clean(line.whole().substring(line.start(), countEnd(line))));
      if (count < 0 || (!header.legacy() && countEnd(line) == line.end())) {
        throw source.error(
            line.number(),
            "a PrefLib ranking starts with a count, as in %s, unlike %s"
                .formatted(header.legacy() ? "5,2,1,3" : "5: 2,1,3", Names.quote(line.text())));
      } else if (count > Limits.MAX_NAMES) {
        throw source.error(
            line.number(),
            "this count is past the limit of " + Source.count(Limits.MAX_NAMES, "agent"));
      }
      counts[at] = (int) count;
      agents += count;
    }
    Limits.requireSize(agents, entries.length, source);
    long stated = header.count(PrefLibHeader.VOTERS, source);
    if (stated >= 0 && stated != agents) {
      throw source.error(
          "the header says %s, but the rankings' counts add up to %s. Is the file cut short?"
              .formatted(Source.count(stated, "voter"), Counts.text(agents)));
    }
    return counts;
  }

  private int countEnd(Line line) {
    int at = line.start();
    while (at < line.end() && line.whole().charAt(at) != (header.legacy() ? ',' : ':')) {
      at++;
    }
    return at;
  }

  private int[] ranking(Line line) {
    String text = line.whole();
    int length = 0;
    int tieStart = -1;
    boolean needsComma = false;
    int at = countEnd(line) + 1;
    while (at < line.end()) {
      int start = at;
      char letter = text.charAt(at++);
      if (isDigit(letter) && !needsComma) {
        long id = Character.digit(letter, 10);
        while (at < line.end() && isDigit(text.charAt(at))) {
          id = Math.min(10 * id + text.charAt(at++) - '0', Integer.MAX_VALUE);
        }
        int item = header.item(id);
        if (item < 0) {
          throw source.error(
              line.number(), "the header has no item " + Names.quote(text.substring(start, at)));
        } else if (isFirstMention(item, line)) {
          entries[length] = tieStart >= 0 && length > tieStart ? ~item : item;
          length++;
        }
        needsComma = true;
      } else if (letter == ',') {
        needsComma = false;
      } else if (letter == '{' && tieStart < 0 && !needsComma) {
        tieStart = length;
      } else if (letter == '}' && tieStart >= 0) {
        tieStart = -1;
        needsComma = true;
      } else if (!Line.isSpace(letter)) {
        throw source.error(
            line.number(),
            "unexpected %s at column %d. A PrefLib ranking looks like 2,{1,4},3."
                .formatted(Names.quote(String.valueOf(letter)), at - line.start()));
      }
    }
    if (tieStart >= 0) {
      throw source.error(line.number(), "a { is never closed");
    }
    return Arrays.copyOf(entries, length);
  }

  private static boolean isDigit(char letter) {
    return letter >= '0' && letter <= '9';
  }

  private boolean isFirstMention(int item, Line line) {
    if (lastListedOn[item] != line.number()) {
      lastListedOn[item] = line.number();
      return true;
    }
    String name = Names.quote(header.items().get(item));
    if (!header.legacy()) {
      throw source.error(line.number(), "this ranking lists item " + name + " twice");
    }
    repeats.add(name + " on " + source.at(line.number()));
    return false;
  }

  /** Applies the extra keys that {@link PrefLibWriter} adds. */
  private Profile restored(Profile profile, int[] counts) {
    if (header.keys().containsKey(PrefLibWriter.AGENT_LINES)
        || header.keys().containsKey(PrefLibWriter.AGENT_NAME + " 1")) {
      List<String> names = agentNames(profile);
      int[][] rankings =
          Arrays.stream(agentOrder(counts, names.size()))
              .mapToObj(profile::ranking)
              .toArray(int[][]::new);
      return withCapacities(Profile.of(names, profile.items(), rankings));
    }
    return withCapacities(profile);
  }

  private List<String> agentNames(Profile profile) {
    List<String> names =
        profile.agents().stream()
            .map(
                number ->
                    header.keys().getOrDefault(PrefLibWriter.AGENT_NAME + " " + number, number))
            .toList();
    if (names.stream().distinct().count() < names.size()) {
      throw misfit(PrefLibWriter.AGENT_NAME);
    }
    return names;
  }

  /** Returns, for each agent, her place among the agents as the lines give them. */
  private int[] agentOrder(int[] counts, int agents) {
    if (!header.keys().containsKey(PrefLibWriter.AGENT_LINES)) {
      return IntStream.range(0, agents).toArray();
    }
    int[] ends = counts.clone();
    Arrays.parallelPrefix(ends, Integer::sum);
    int[] left = counts.clone();
    int[] order = numbers(PrefLibWriter.AGENT_LINES, agents);
    for (int agent = 0; agent < agents; agent++) {
      int line = order[agent] - 1;
      if (line < 0 || line >= left.length || left[line] == 0) {
        throw misfit(PrefLibWriter.AGENT_LINES);
      }
      order[agent] = ends[line] - left[line]--;
    }
    return order;
  }

  private Profile withCapacities(Profile profile) {
    if (!header.keys().containsKey(PrefLibWriter.CAPACITIES)) {
      return profile;
    }
    source.note("Capacities come from the header.");
    return profile.withCapacities(numbers(PrefLibWriter.CAPACITIES, profile.itemCount()));
  }

  private int[] numbers(String key, int count) {
    long[] numbers =
        Arrays.stream(header.keys().getOrDefault(key, "").split(",", count + 1))
            .mapToLong(word -> Words.number(word.strip()))
            .toArray();
    if (numbers.length != count
        || Arrays.stream(numbers).anyMatch(number -> number < 0 || number > Integer.MAX_VALUE)) {
      throw misfit(key);
    }
    return Arrays.stream(numbers).mapToInt(Math::toIntExact).toArray();
  }

  private InputException misfit(String key) {
    return source.error("the header's " + key + " does not fit the rankings. Mend or remove it.");
  }
}
