package allot.format.profile;

import allot.format.profile.Grid.Row;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** A column for each item, whose cells hold ranks: 2, or "2nd choice". */
final class ItemColumns {
  private ItemColumns() {}

  /** Returns a reading for each question whose columns hold ranks. */
  static List<Reading> find(Survey survey, List<Integer> candidates) {
    boolean chosen = !survey.source().settings().columns.isEmpty();
    Map<String, List<Integer>> questions = new LinkedHashMap<>();
    for (int column : candidates) {
      String question = chosen ? "chosen" : question(survey, column);
      questions.computeIfAbsent(question, unused -> new ArrayList<>()).add(column);
    }
    List<Reading> readings = new ArrayList<>();
    questions.forEach(
        (question, all) -> {
          List<Integer> columns = question.isEmpty() ? amongOthers(survey, all) : all;
          List<String> cells = columns.stream().flatMap(at -> survey.sample(at).stream()).toList();
          if (columns.size() > 1 && Survey.most(cells, cell -> Headings.rank(cell) >= 0)) {
            boolean sure = Survey.most(cells, ItemColumns::isWorded) || areStrict(survey, columns);
            readings.add(new Reading(Layout.BY_ITEM, columns, sure));
          }
        });
    return readings;
  }

  /** Returns what the columns of one grid share, or nothing for a column that stands alone. */
  private static String question(Survey survey, int column) {
    if (column < survey.questions().size()) {
      return survey.questions().get(column).replaceFirst("_\\d+(_RANK)?\"", "");
    }
    return Headings.stem(survey.heading(column));
  }

  private static boolean isWorded(String cell) {
    return Words.wholeNumber(cell) < 0 && Headings.rank(cell) >= 0;
  }

  /** Picks the items' columns from among others, such as a shoe size or a running number. */
  private static List<Integer> amongOthers(Survey survey, List<Integer> all) {
    List<Integer> headed =
        all.stream().filter(at -> !survey.hasHeader() || !survey.heading(at).isEmpty()).toList();
    List<Integer> columns =
        headed.stream()
            .filter(at -> Survey.most(survey.sample(at), ItemColumns::isWorded))
            .toList();
    if (columns.size() < 2) {
      columns =
          headed.stream()
              .filter(at -> Survey.most(survey.sample(at), cell -> Headings.rank(cell) >= 0))
              .toList();
      if (survey.hasHeader()) {
        columns = withoutOtherNumbers(survey, columns);
      }
    }
    if (columns.isEmpty()) {
      return columns;
    }
    Set<Integer> ranked = new HashSet<>(columns);
    int first = columns.get(0);
    int last = columns.get(columns.size() - 1);
    // An empty column among the items is an item that no one ranked.
    return headed.stream()
        .filter(
            at -> ranked.contains(at) || (at > first && at < last && survey.sample(at).isEmpty()))
        .toList();
  }

  private static List<Integer> withoutOtherNumbers(Survey survey, List<Integer> numeric) {
    List<Integer> columns =
        numeric.stream()
            .filter(at -> !Survey.most(survey.sample(at), c -> Headings.rank(c) > numeric.size()))
            .toList();
    if (columns.size() > 2 && !areStrict(survey, columns)) {
      List<String> first = survey.sample(columns.get(0));
      List<Integer> rest = columns.subList(1, columns.size());
      if (first.size() > 2 && first.equals(Names.agents(first.size())) && areStrict(survey, rest)) {
        return rest;
      }
    }
    return columns;
  }

  /** Returns whether most rows hold 1, 2, 3 and so on, once each. */
  private static boolean areStrict(Survey survey, List<Integer> columns) {
    return Survey.most(
        survey.firstRows(),
        row -> {
          int[] ranks =
              columns.stream()
                  .map(row::cell)
                  .filter(cell -> !Words.isMissing(cell))
                  .mapToInt(Headings::rank)
                  .sorted()
                  .toArray();
          return IntStream.range(0, ranks.length).allMatch(at -> ranks[at] == at + 1);
        });
  }

  /** Returns whether the cells are bare numbers under headings that could as well be ranks. */
  static boolean mayBeItems(Survey survey, List<Integer> columns) {
    return columns.stream()
        .allMatch(
            column ->
                Headings.isNoncommittal(survey.heading(column))
                    && survey.sample(column).stream().noneMatch(ItemColumns::isWorded));
  }

  /** Returns whether some number is no rank among so many items. */
  static boolean exceedRanks(Survey survey, List<Integer> columns) {
    return columns.stream()
        .flatMap(column -> survey.sample(column).stream())
        .mapToInt(Headings::rank)
        .anyMatch(rank -> rank > columns.size());
  }

  static Profile read(Survey survey, Reading reading, List<String> agents) {
    List<Integer> columns = reading.columns();
    Source source = survey.source();
    Limits.requireSize(agents.size(), columns.size(), source);
    List<String> items = names(survey, columns);
    source.readAs("a column for each item (" + Source.quoted(items) + ") with rank 1 best");
    Map<String, Integer> known = new HashMap<>();
    Ballots ballots = new Ballots(source);
    Blanks blanks = new Blanks();
    long[] ranked = new long[columns.size()];
    for (int agent = 0; agent < agents.size(); agent++) {
      Row row = survey.body().get(agent);
      int length = 0;
      for (int item = 0; item < ranked.length; item++) {
        int column = columns.get(item);
        if (!blanks.take(row.cell(column))) {
          int rank = known.computeIfAbsent(row.cell(column), Headings::rank);
          rank = rank == Headings.LAST ? ranked.length : rank;
          if (rank < 1 || rank > ranked.length) {
            throw notARank(survey, row, column, ranked.length);
          }
          ranked[length++] = (long) rank << Integer.SIZE | item;
        }
      }
      Arrays.sort(ranked, 0, length);
      int[] ranking = new int[length];
      for (int at = 0; at < length; at++) {
        long rank = ranked[at] >> Integer.SIZE;
        boolean tied = at > 0 && ranked[at - 1] >> Integer.SIZE == rank;
        ranking[at] = tied ? ~(int) ranked[at] : (int) ranked[at];
        if (!tied && rank > at + 1) {
          blanks.gapOn(row.line());
        }
      }
      ballots.add(row.line(), agents.get(agent), ranking);
    }
    blanks.report(source, "unlisted");
    if (!reading.sure() && source.settings().columns.isEmpty()) {
      source.doubt("If a column holds no ranks, choose the items' columns with --columns.");
    }
    return ballots.profile(items);
  }

  private static InputException notARank(Survey survey, Row row, int column, int items) {
    return survey
        .source()
        .error(
            row.line(),
            ("%s under %s is not a rank from 1 to %d. Leave an unlisted item blank; --columns"
                    + " chooses the items' columns.")
                .formatted(Names.quote(row.cell(column)), survey.label(column), items));
  }

  /** Returns the items' names: the headings without the question that they all repeat. */
  private static List<String> names(Survey survey, List<Integer> columns) {
    if (!survey.hasHeader()) {
      return Names.agents(columns.size());
    }
    List<String> headings = columns.stream().map(survey::heading).toList();
    String first = dashes(headings.get(0));
    int cut = 0;
    for (int at = first.indexOf(" - "); at >= 0; at = first.indexOf(" - ", at + 1)) {
      String question = first.substring(0, at + 3);
      cut = headings.stream().allMatch(text -> dashes(text).startsWith(question)) ? at + 3 : cut;
    }
    List<String> names = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    for (int item = 0; item < headings.size(); item++) {
      String heading = headings.get(item);
      String name =
          Headings.stem(heading).isEmpty() ? heading.substring(cut) : Headings.leaf(heading);
      if (name.isEmpty() || !keys.add(Words.key(name))) {
        throw survey
            .source()
            .error(
                survey.header().line(),
                "column %d %s. Choose the items' columns with --columns."
                    .formatted(
                        columns.get(item) + 1,
                        name.isEmpty() ? "names no item" : "repeats item " + Names.quote(name)));
      }
      names.add(name);
    }
    return names;
  }

  private static String dashes(String heading) {
    return heading.replace('–', '-');
  }
}
