package allot.format.profile;

import allot.format.profile.Grid.Row;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** A column for each rank, whose cells name items. */
final class RankColumns {
  private RankColumns() {}

  /** Returns a reading for each question whose headings name ranks. */
  static List<Reading> headed(Survey survey, List<Integer> candidates) {
    Map<Integer, Integer> ranks = new LinkedHashMap<>();
    for (int column : candidates) {
      int rank = rank(survey, column);
      if (rank >= 0) {
        ranks.put(column, rank);
      }
    }
    boolean chosen = !survey.source().settings().columns.isEmpty();
    if (ranks.isEmpty() || (chosen && ranks.size() < candidates.size())) {
      return List.of();
    }
    List<List<Integer>> questions = new ArrayList<>();
    if (ranks.values().stream().distinct().count() == ranks.size()) {
      questions.add(List.copyOf(ranks.keySet()));
    } else {
      Map<String, List<Integer>> alike = new LinkedHashMap<>();
      for (int column : ranks.keySet()) {
        String template = Headings.template(survey.heading(column));
        alike.computeIfAbsent(template, unused -> new ArrayList<>()).add(column);
      }
      alike.values().stream()
          .filter(columns -> columns.size() > 1)
          .filter(columns -> columns.stream().map(ranks::get).distinct().count() == columns.size())
          .forEach(questions::add);
    }
    return questions.stream()
        .map(columns -> columns.stream().sorted(Comparator.comparing(ranks::get)).toList())
        .map(columns -> new Reading(Layout.BY_RANK, columns, columns.size() > 1))
        .toList();
  }

  /** A bare number heads a rank only above words; above numbers it could as well name an item. */
  private static int rank(Survey survey, int column) {
    String heading = Headings.leaf(survey.heading(column));
    int worded = Headings.wordedRank(heading);
    if (worded >= 0) {
      return Survey.most(survey.sample(column), cell -> Headings.wordedRank(cell) >= 0)
          ? -1
          : worded;
    }
    boolean words =
        Words.number(heading) > 0
            && Survey.most(survey.sample(column), cell -> Headings.rank(cell) < 0);
    return words ? Headings.rank(heading) : -1;
  }

  /** Refuses headings that skip a rank: a column is lost, or its heading was not understood. */
  static void requireEveryRank(Survey survey, List<Integer> columns) {
    for (int at = 0; at < columns.size(); at++) {
      int rank = rank(survey, columns.get(at));
      if (rank > at + 1 && rank != Headings.LAST) {
        throw survey
            .source()
            .error(
                survey.header().line(),
                "there is a column %s but none for rank %d. Name the columns with --columns."
                    .formatted(survey.label(columns.get(at)), at + 1));
      }
    }
  }

  /**
   * Returns the reading for headings that say nothing: the filled columns from left to right, less
   * a first one that names the agents. It is sure if they all draw on the same items.
   */
  static Optional<Reading> unheaded(Survey survey, List<Integer> candidates) {
    if (!survey.source().settings().columns.isEmpty()) {
      return Optional.of(new Reading(Layout.BY_RANK, candidates, candidates.size() > 1));
    }
    List<Integer> columns =
        candidates.stream()
            .filter(column -> !survey.sample(column).isEmpty())
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, Integer> uses = new HashMap<>();
    for (int column : columns) {
      survey.sample(column).forEach(cell -> uses.merge(Words.key(cell), 1, Integer::sum));
    }
    if (columns.size() > 1
        && survey.body().size() > 1
        && survey.source().settings().names == null
        && survey.allColumns().stream().allMatch(at -> Headings.naming(survey.heading(at)) < 0)
        && isUnique(survey, columns.get(0), uses)) {
      columns.remove(0);
    }
    // Columns of small numbers share values whatever they mean.
    boolean sure =
        columns.size() > 1
            && columns.stream().noneMatch(column -> isUnique(survey, column, uses))
            && !uses.keySet().stream().allMatch(word -> Words.wholeNumber(word) >= 0);
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(new Reading(Layout.BY_RANK, columns, sure && sharesItems(survey, columns)));
  }

  private static boolean isUnique(Survey survey, int column, Map<String, Integer> uses) {
    return survey.sample(column).stream()
        .allMatch(cell -> uses.getOrDefault(Words.key(cell), 0) == 1);
  }

  /** Only an item that all put in one place stays in its column; a date or a group does too. */
  private static boolean sharesItems(Survey survey, List<Integer> columns) {
    Map<String, Integer> spread = new HashMap<>();
    List<List<String>> keys =
        columns.stream()
            .map(column -> survey.sample(column).stream().map(Words::key).distinct().toList())
            .toList();
    keys.forEach(all -> all.forEach(key -> spread.merge(key, 1, Integer::sum)));
    return keys.stream()
        .allMatch(
            all ->
                all.size() == 1 || all.stream().anyMatch(key -> spread.getOrDefault(key, 0) > 1));
  }

  static Profile read(Survey survey, List<Integer> columns, List<String> agents) {
    Source source = survey.source();
    source.readAs("a column for each rank (" + survey.labels(columns) + ")");
    Items items = new Items(source, agents.size());
    Ballots ballots = new Ballots(source);
    Blanks blanks = new Blanks();
    int[] ranking = new int[columns.size()];
    for (int agent = 0; agent < agents.size(); agent++) {
      Row row = survey.body().get(agent);
      int length = 0;
      for (int at = 0; at < ranking.length; at++) {
        String cell = row.cell(columns.get(at));
        if (!blanks.take(cell)) {
          if (length < at) {
            blanks.gapOn(row.line());
          }
          long number = Words.wholeNumber(cell);
          boolean decimal = number >= 0 && Words.number(cell) < 0 && number < Long.MAX_VALUE;
          ranking[length++] = items.number(decimal ? Long.toString(number) : cell);
        }
      }
      ballots.add(row.line(), agents.get(agent), Arrays.copyOf(ranking, length));
    }
    blanks.report(source, "no item");
    return ballots.profile(items);
  }
}
