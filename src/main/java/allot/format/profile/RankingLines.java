package allot.format.profile;

import static allot.format.profile.Survey.most;

import allot.format.profile.RankingText.Entry;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads plain text with a ranking on each line: {@code Name: a > b > c}, or just the ranking. */
final class RankingLines {
  /** The colon of a time of day ends no name. */
  private static final Pattern NAME =
      Pattern.compile("([^:>]{1,200}):(?<!\\d:(?=\\d\\d(?:[:,;\\t]| ?[AaPp][Mm]|$)))(?!//)");

  private static final Pattern ARROW = Pattern.compile("[>≻→]");
  private static final Pattern CELL_END = Pattern.compile("[,;\\t]");
  private static final Pattern COUNTED = Pattern.compile("\\d+ *:[\\d ,{}]+");
  private static final Pattern ABOUT_FILE =
      Pattern.compile(
          "(?i)(?:title|date|source|survey|note|(?:export|creat|generat)ed)(?: on| by)? *");
  private static final int SAMPLE = 40;
  private static final int SAMPLE_WIDTH = 2_000;

  private RankingLines() {}

  private static List<String> sample(List<Line> lines) {
    return lines.stream()
        .filter(line -> !line.isComment())
        .limit(SAMPLE)
        .map(
            line ->
                line.whole()
                    .substring(line.start(), Math.min(line.end(), line.start() + SAMPLE_WIDTH)))
        .toList();
  }

  /** Returns whether the lines look like PrefLib's, without a header. */
  static boolean areCounted(List<Line> lines, boolean prefLibName) {
    List<String> sample = sample(lines);
    return !sample.isEmpty()
        && sample.stream().allMatch(text -> COUNTED.matcher(text).matches())
        // Counts that rise 1, 2, 3 are the agents' numbers.
        && (prefLibName
            || !IntStream.range(0, sample.size())
                .allMatch(at -> sample.get(at).matches((at + 1) + " *:.*")));
  }

  static boolean isNumberTable(String text) {
    List<String> first = text.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
    return first.size() > 1
        && most(first, line -> line.strip().contains(" ") && line.matches("[\\d ]+"));
  }

  /** Tells such lines from the rows of a table. */
  static boolean recognizes(List<Line> lines, String text) {
    List<String> sample = sample(lines);
    if (most(sample, line -> isNamed(line) && !CELL_END.matcher(name(line)).find())) {
      return sample.stream().allMatch(RankingLines::isNamed) || !Delimited.hasHeadings(text);
    } else if (!most(sample, line -> CELL_END.matcher(line).find())) {
      return !isNumberTable(text) && !Delimited.hasHeadings(text);
    }
    List<String> ranked = sample.stream().filter(line -> ARROW.matcher(line).find()).toList();
    if (2 * ranked.size() <= sample.size() || Delimited.hasHeadings(text)) {
      return false;
    }
    // In "P1,a > b" the comma ends a name; in "Loft, north > Attic" it does not.
    List<String> starts = ranked.stream().map(line -> ARROW.split(line, 2)[0]).toList();
    return most(ranked, RankingLines::isNamed)
        || !starts.stream().allMatch(start -> CELL_END.matcher(start).find())
        || starts.stream().map(start -> CELL_END.split(start, 2)[0]).distinct().count()
            < starts.size();
  }

  private static boolean isNamed(String line) {
    return NAME.matcher(line).lookingAt();
  }

  private static String name(String line) {
    Matcher name = NAME.matcher(line);
    return name.lookingAt() ? name.group(1) : "";
  }

  static Profile read(List<Line> all, Source source) {
    List<Line> lines = all.stream().filter(line -> !line.isComment()).toList();
    Limits.requireSize(lines.size(), 1, source);
    List<String> sample = sample(lines);
    boolean named =
        most(sample, RankingLines::isNamed)
            // In "Alien: Covenant > Jaws" the colon is part of an item, which others list later.
            && sample.stream().noneMatch(line -> isListedLater(name(line) + ":", sample));
    boolean numbered = "none".equalsIgnoreCase(source.settings().names);
    int first = titleLines(sample, named);
    if (first > 0) {
      source.note("Skipped the title " + Source.quoted(sample.subList(0, first)) + ".");
    }
    List<Entry> entries = new ArrayList<>();
    for (Line line : lines.subList(first, lines.size())) {
      String text = unquoted(line.text());
      String name = named ? name(text) : "";
      if (named && name.isEmpty()) {
        throw source.error(
            line.number(),
            "the other lines look like Name: a > b > c, unlike " + Names.quote(text));
      }
      String ranking = Words.clean(named ? text.substring(name.length() + 1) : text);
      entries.add(new Entry(line.number(), numbered ? "" : name, withoutEnd(ranking)));
    }
    source.readAs(named ? "lines of Name: ranking" : "a ranking on each line");
    Profile profile = RankingText.profile(entries, source);
    if (!named && source.settings().layout == null && allStartAlone(profile)) {
      throw source.error(
          ("each line starts with words that no other has, such as %s. If they name the agents,"
                  + " put a colon after them; if they are items, give --layout lines.")
              .formatted(Names.quote(profile.rankingNames(0).get(0))));
    }
    return profile;
  }

  /** Returns whether each agent's first item is listed by her alone. */
  private static boolean allStartAlone(Profile profile) {
    int agents = profile.agentCount();
    return agents > 1
        && IntStream.range(0, agents)
            .allMatch(
                agent ->
                    profile.listLength(agent) > 0
                        && IntStream.range(0, agents)
                            .allMatch(
                                other ->
                                    other == agent
                                        || profile.rankOf(other, profile.itemAt(agent, 0))
                                            == Profile.UNLISTED));
  }

  private static boolean isListedLater(String start, List<String> sample) {
    return start.length() > 1
        && sample.stream()
            .anyMatch(line -> line.contains(">" + start) || line.contains("> " + start));
  }

  /** Drops a comment, and separators after the last item. */
  private static String withoutEnd(String ranking) {
    int comment = ranking.indexOf(" # ");
    String text = comment < 0 ? ranking : ranking.substring(0, comment);
    int end = text.length();
    while (end > 0 && ";, ".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(0, end);
  }

  /** A spreadsheet quotes a line that holds a comma. */
  private static String unquoted(String line) {
    return line.startsWith("\"") && line.indexOf('"', 1) == line.length() - 1
        ? line.substring(1, line.length() - 1)
        : line;
  }

  /** Counts the opening lines that rank nothing, and mention nothing that the others rank. */
  private static int titleLines(List<String> sample, boolean named) {
    List<String> texts =
        sample.stream()
            .map(line -> named && isNamed(line) ? line.substring(name(line).length() + 1) : line)
            .map(Words::clean)
            .toList();
    RankingText form = RankingText.of(texts.subList(texts.size() / 2, texts.size()));
    int title = 0;
    while (form != null && title < texts.size() - 1) {
      List<String> own = form.keys(texts.get(title));
      Set<String> later =
          texts.stream()
              .skip(title + 1L)
              .flatMap(text -> form.keys(text).stream())
              .collect(Collectors.toSet());
      boolean isTitle =
          named
              ? !ARROW.matcher(texts.get(title)).find()
                  && (!isNamed(sample.get(title))
                      || ABOUT_FILE.matcher(name(sample.get(title))).matches())
              : own.size() == 1
                  && !later.contains(own.get(0))
                  && form.share(texts.subList(1, texts.size()));
      if (!isTitle) {
        break;
      }
      title++;
    }
    return title;
  }
}
