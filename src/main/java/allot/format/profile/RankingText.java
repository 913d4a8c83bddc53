package allot.format.profile;

import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads whole rankings from text: {@code a > b = c}, {@code a;b;c;}, {@code a,{b,c}}, abc. */
final class RankingText {
  /** One agent's ranking. An empty name gives her a number. */
  record Entry(int line, String agent, String text) {}

  /** What may part items, the surest first: an item's name may hold any of the later ones. */
  private static final List<Character> MARKS = List.of('>', '≻', '→', ';', '\n', '|', ',');

  private static final List<Pattern> OTHER_MARKS =
      List.of(
          Pattern.compile(" ?[,;|<=>] ?"), Pattern.compile(" ?[;|<=>] ?"), Pattern.compile(" "));
  private static final char LETTERS = 0;
  private static final int SAMPLE = 200;

  private final char mark;
  private final boolean arrows;

  private RankingText(char mark) {
    this.mark = mark;
    this.arrows = ">≻→".indexOf(mark) >= 0;
  }

  /** Returns the way in which the texts part their items, or null if they show none. */
  static @Nullable RankingText of(List<String> texts) {
    char best = LETTERS;
    long most = 0;
    for (char mark : MARKS) {
      long marked = texts.stream().filter(text -> text.indexOf(mark) > 0).count();
      // A stray arrow must not outvote semicolons; commas, though, are common within names.
      if (most == 0 ? marked > 0 : mark != ',' && marked > 2 * most) {
        best = mark;
        most = marked;
      }
    }
    if (most > 0) {
      return new RankingText(best);
    }
    List<String> sample =
        texts.stream().filter(text -> !Words.isMissing(text)).limit(SAMPLE).toList();
    RankingText spaces = new RankingText(' ');
    if (sample.stream().anyMatch(text -> text.contains(" "))) {
      boolean symbols =
          sample.stream()
              .flatMap(text -> spaces.names(text).stream())
              .allMatch(name -> name.length() == 1 || Words.number(name) >= 0);
      return symbols || spaces.disagree(sample) ? spaces : null;
    }
    return areLetters(sample) ? new RankingText(LETTERS) : null;
  }

  /** Tells abc, bca from one-word lists: they rearrange one set, or draw on a, b, c and so on. */
  private static boolean areLetters(List<String> texts) {
    Set<Set<Integer>> sets = new HashSet<>();
    TreeSet<Integer> all = new TreeSet<>();
    for (String text : texts) {
      Set<Integer> letters = new HashSet<>();
      Words.key(text).codePoints().forEach(letters::add);
      sets.add(letters);
      all.addAll(letters);
    }
    return !all.isEmpty()
        && all.stream().allMatch(Character::isLetter)
        && ((all.first() == 'a' && all.last() == 'a' + all.size() - 1)
            || (sets.size() == 1 && texts.stream().map(Words::key).distinct().count() > 1));
  }

  /** Returns whether these are rankings beyond doubt, unlike remarks or ticked boxes. */
  boolean areRankings(List<String> texts) {
    return disagree(texts) || (arrows && share(texts));
  }

  /** Returns whether at least a third of all mentions are of items that were mentioned before. */
  boolean share(List<String> texts) {
    List<String> names = texts.stream().flatMap(text -> keys(text).stream()).toList();
    return !names.isEmpty() && 3 * new HashSet<>(names).size() <= 2 * names.size();
  }

  /** Returns whether two of the texts put some two items in opposite orders. */
  private boolean disagree(List<String> texts) {
    List<Map<String, Integer>> earlier = new ArrayList<>();
    for (String text : texts) {
      List<String> keys = keys(text);
      for (Map<String, Integer> ranks : earlier) {
        int last = -1;
        for (String key : keys) {
          int rank = ranks.getOrDefault(key, last);
          if (rank < last) {
            return true;
          }
          last = rank;
        }
      }
      Map<String, Integer> ranks = new HashMap<>();
      keys.forEach(key -> ranks.putIfAbsent(key, ranks.size()));
      earlier.add(ranks);
    }
    return false;
  }

  List<String> keys(String text) {
    return names(text).stream().map(Words::key).toList();
  }

  private List<String> names(String text) {
    List<String> names = new ArrayList<>();
    split(text, (name, tied) -> names.add(name));
    return names;
  }

  private interface Visitor {
    void item(String name, boolean tiedWithLast);
  }

  /** Visits the items in order, and returns whether every brace was closed. */
  private boolean split(String text, Visitor visitor) {
    if (Words.isMissing(text)) {
      return true;
    } else if (mark == LETTERS) {
      text.codePoints().forEach(letter -> visitor.item(Character.toString(letter), false));
      return true;
    }
    int start = 0;
    boolean inBraces = false;
    boolean tied = false;
    for (int at = 0; at <= text.length(); at++) {
      char letter = at < text.length() ? text.charAt(at) : mark;
      if (letter == '{' && !inBraces && isBlank(text, start, at)) {
        inBraces = true;
        start = at + 1;
        continue;
      }
      boolean ties = inBraces ? letter == ',' || letter == mark : isTieSign(text, start, at);
      if (ties || letter == mark || (inBraces && letter == '}')) {
        int end = arrows && letter == '>' && text.startsWith("->", at - 1) ? at - 1 : at;
        String name = text.substring(start, Math.max(start, end)).strip();
        boolean named = !Words.isMissing(name);
        if (named) {
          visitor.item(name, tied);
        }
        tied = ties && (tied || named);
        inBraces &= letter != '}';
        start = at + 1;
      }
    }
    return !inBraces;
  }

  private boolean isTieSign(String text, int start, int at) {
    return arrows
        && at < text.length()
        && "=~∼".indexOf(text.charAt(at)) >= 0
        && !isBlank(text, start, at);
  }

  private static boolean isBlank(String text, int start, int end) {
    int at = start;
    while (at < end && text.charAt(at) == ' ') {
      at++;
    }
    return at == end;
  }

  static Profile profile(List<Entry> entries, Source source) {
    Limits.requireSize(entries.size(), 1, source);
    RankingText form = of(entries.stream().map(Entry::text).toList());
    if (Survey.most(entries, entry -> entry.text.contains("<")) && (form == null || !form.arrows)) {
      throw source.error("'<' leaves open which end is best. Write a > b > c, best first.");
    } else if (form == null) {
      throw source.error(
          "found no rankings. Write each as a > b > c, best first, or give a table headings such as"
              + " 1st, 2nd, 3rd.");
    }
    source.readAs(form.description());
    Items items = new Items(source, entries.size());
    Ballots ballots = new Ballots(source);
    for (Entry entry : entries) {
      IntStream.Builder ranking = IntStream.builder();
      boolean closed =
          form.split(
              entry.text,
              (name, tied) -> ranking.add(tied ? ~items.number(name) : items.number(name)));
      if (!closed) {
        throw source.error(entry.line, "a { is never closed");
      }
      ballots.add(entry.line, entry.agent, ranking.build().toArray());
    }
    Profile profile = ballots.profile(items);
    form.requireWhole(profile, entries, source);
    return profile;
  }

  private String description() {
    return switch (mark) {
      case LETTERS -> "a letter for each item, best first";
      case ' ' -> "spaces between items, best first";
      case '\n' -> "a line for each item, best first";
      default -> "'" + mark + "' between items, best first";
    };
  }

  /** Refuses an "item" that is really several, as when one agent used another separator. */
  private void requireWhole(Profile profile, List<Entry> entries, Source source) {
    Map<String, Integer> known = new HashMap<>();
    profile.items().forEach(name -> known.put(Words.key(name), known.size()));
    for (int item = 0; item < profile.itemCount(); item++) {
      String name = profile.items().get(item);
      List<Integer> parts = parts(Words.key(name), known);
      for (int agent = 0; parts.size() > 1 && agent < entries.size(); agent++) {
        int lister = agent;
        // Listed beside one of its parts, as Red Wine beside Wine, it is an item of its own.
        if (profile.rankOf(agent, item) != Profile.UNLISTED
            && parts.stream().allMatch(part -> profile.rankOf(lister, part) == Profile.UNLISTED)) {
          throw source.error(
              entries.get(agent).line,
              "%s looks like several items. This file has %s; a tie is written {a, b}."
                  .formatted(Names.quote(name), description()));
        }
      }
    }
  }

  /** Returns the known items that a name falls into, or none. */
  private static List<Integer> parts(String key, Map<String, Integer> known) {
    for (Pattern between : OTHER_MARKS) {
      List<String> parts = between.splitAsStream(key).toList();
      if (parts.size() > 1 && known.keySet().containsAll(parts)) {
        return parts.stream().map(part -> known.getOrDefault(part, 0)).toList();
      }
    }
    return List.of();
  }
}
