package allot.format.profile;

import allot.format.profile.Grid.Row;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses among the ways to read a table, and refuses where more than one is plausible. */
final class SurveyReader {
  private final Survey survey;
  private final Source source;
  private final @Nullable Layout given;
  private final boolean chosen;

  private SurveyReader(List<Row> rows, Source source) {
    this.source = source;
    this.given = source.settings().layout;
    this.chosen = !source.settings().columns.isEmpty();
    if (source.settings().transposed) {
      source.readAs("transposed");
    }
    this.survey =
        HeaderSearch.survey(
            source.settings().transposed ? Grid.transposed(rows, source) : rows, source);
  }

  /** {@code delimited} is whether a stray separator could have shifted a row's cells. */
  static Profile read(List<Row> rows, Source source, boolean delimited) {
    Optional<Profile> own = AssignTable.read(rows, source);
    if (own.isPresent()) {
      return own.get();
    }
    SurveyReader reader = new SurveyReader(rows, source);
    if (delimited) {
      reader.requireNoWiderRow();
    }
    return reader.read(reader.choose());
  }

  /** Returns whether the rows hold something like rankings, even if faulty or ambiguous. */
  static boolean recognizes(List<Row> rows, Settings settings) {
    try {
      SurveyReader reader = new SurveyReader(rows, new Source("", "", settings));
      return !reader.readings(reader.survey.candidates()).isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  private void requireNoWiderRow() {
    List<String> headings = survey.header().cells();
    int width = headings.size();
    while (width > 0 && headings.get(width - 1).isEmpty()) {
      width--;
    }
    for (Row row : survey.hasHeader() && !chosen ? survey.body() : List.<Row>of()) {
      for (int column = width; column < row.cells().size(); column++) {
        if (!row.cell(column).isEmpty()) {
          throw source.error(
              row.line(),
              "%s stands under no heading. Put a cell that holds the separator in quotes."
                  .formatted(Names.quote(row.cell(column))));
        }
      }
    }
  }

  /** Returns the readings that the headings, or ranks in the cells, suggest. */
  private List<Reading> readings(List<Integer> candidates) {
    List<Reading> readings = new ArrayList<>();
    if (allows(Layout.BY_RANK)) {
      readings.addAll(RankColumns.headed(survey, candidates));
    }
    if (allows(Layout.BY_ITEM)) {
      readings.addAll(ItemColumns.find(survey, unused(candidates, readings)));
    }
    if (allows(Layout.ONE_CELL)) {
      unused(candidates, readings).forEach(column -> oneCell(column).ifPresent(readings::add));
    }
    return readings;
  }

  private boolean allows(Layout layout) {
    return given == null || given == layout;
  }

  private static List<Integer> unused(List<Integer> columns, List<Reading> readings) {
    Set<Integer> used = new HashSet<>();
    readings.forEach(reading -> used.addAll(reading.columns()));
    return columns.stream().filter(column -> !used.contains(column)).toList();
  }

  private Optional<Reading> oneCell(int column) {
    List<String> cells = survey.sample(column);
    RankingText form = RankingText.of(cells);
    if (form == null || cells.stream().noneMatch(cell -> form.keys(cell).size() > 1)) {
      return Optional.empty();
    }
    boolean sure = form.areRankings(cells);
    return sure || chosen || given != null || Headings.isAboutRanking(survey.heading(column))
        ? Optional.of(new Reading(Layout.ONE_CELL, List.of(column), sure))
        : Optional.empty();
  }

  private Reading choose() {
    List<Integer> candidates = survey.candidates();
    List<Reading> all = readings(candidates);
    List<Reading> sure = all.stream().filter(Reading::sure).toList();
    List<Reading> best = sure.isEmpty() ? all : sure;
    if (best.size() > 1) {
      List<String> places = best.stream().map(one -> place(one.columns())).toList();
      throw source.error(
          "rankings could be in more than one place: %s. Choose with --columns, as in --columns %s."
              .formatted(Source.some(places, places.size()), numbers(best.get(0).columns())));
    }
    if (best.isEmpty() || (!survey.hasHeader() && !best.get(0).sure())) {
      Optional<Reading> plain =
          RankColumns.unheaded(survey, candidates)
              .filter(reading -> given == Layout.BY_RANK || (given == null && reading.sure()));
      if (best.isEmpty() || (plain.isPresent() && best.get(0).layout() == Layout.ONE_CELL)) {
        requireUpright();
        return plain.orElseThrow(() -> noRankings(candidates));
      }
    }
    Reading reading = best.get(0);
    if (reading.layout() == Layout.BY_RANK && !chosen) {
      RankColumns.requireEveryRank(survey, reading.columns());
    } else if (reading.layout() == Layout.BY_ITEM) {
      requireUpright();
      if (given == null && ItemColumns.mayBeItems(survey, reading.columns())) {
        if (!ItemColumns.exceedRanks(survey, reading.columns())) {
          throw source.error(
              "it is ambiguous. The numbers may be items in rank order (--layout by-rank), or ranks"
                  + " in item order (--layout by-item).");
        }
        source.note("Some numbers are too large for ranks, so all were read as items.");
        return RankColumns.unheaded(survey, candidates).orElseThrow(() -> noRankings(candidates));
      }
    }
    return reading;
  }

  private String place(List<Integer> columns) {
    return survey.label(columns.get(0))
        + (columns.size() > 1 ? " to " + survey.label(columns.get(columns.size() - 1)) : "");
  }

  private static String numbers(List<Integer> columns) {
    int first = columns.get(0) + 1;
    boolean run =
        IntStream.range(0, columns.size()).allMatch(at -> columns.get(at) + 1 == first + at);
    return run && columns.size() > 1
        ? first + "-" + (first + columns.size() - 1)
        : String.join(",", columns.stream().map(column -> Integer.toString(column + 1)).toList());
  }

  private void requireUpright() {
    boolean ranksRunDown =
        Survey.most(survey.sample(0), cell -> Headings.wordedRank(cell) >= 0)
            && !Survey.most(survey.sample(1), cell -> Headings.rank(cell) >= 0);
    if (given == null
        && !source.settings().transposed
        && (ranksRunDown || Headings.isSideways(survey.heading(0)))) {
      throw source.error(
          "its first column suggests that each agent has a column, not a row. If so, give --transpose; if not, --layout by-rank or --layout by-item.");
    }
  }

  private InputException noRankings(List<Integer> candidates) {
    return source.error(
        "found no rankings%s. Head the columns 1st, 2nd and so on, or give %s--columns."
            .formatted(
                candidates.isEmpty() ? "" : " in " + survey.labels(candidates),
                given == null ? "--layout (by-rank, by-item or one-cell) and " : ""));
  }

  private Profile read(Reading reading) {
    Limits.requireSize(survey.body().size(), reading.columns().size(), source);
    requireNoAgentAbove(reading);
    List<Integer> unused = unused(survey.allColumns(), List.of(reading));
    List<Integer> naming = AgentColumns.find(survey, unused);
    List<String> agents =
        survey.body().stream().map(row -> AgentColumns.name(row, naming)).toList();
    if (!survey.title().isEmpty()) {
      source.note(
          "Skipped %s above the table.".formatted(Source.count(survey.title().size(), "row")));
    }
    source.note(
        naming.isEmpty()
            ? "Agents are numbered in order."
            : "Agents are named by " + survey.labels(naming) + ".");
    List<Integer> ignored =
        unused.stream()
            .filter(column -> !naming.contains(column))
            .filter(column -> !survey.heading(column).isEmpty() || !survey.sample(column).isEmpty())
            // The columns that could matter come first, as the note shows only a few.
            .sorted((a, b) -> Boolean.compare(isAboutAgent(a), isAboutAgent(b)))
            .toList();
    if (!ignored.isEmpty()) {
      source.note("Ignored " + survey.labels(ignored) + "; --columns and --names choose others.");
    }
    return switch (reading.layout()) {
      case BY_RANK -> RankColumns.read(survey, reading.columns(), agents);
      case BY_ITEM -> ItemColumns.read(survey, reading, agents);
      default -> readCells(reading.columns().get(0), agents);
    };
  }

  private boolean isAboutAgent(int column) {
    return Headings.isAboutAgent(survey.heading(column));
  }

  /** Makes sure that no agent is lost by being taken for a title. */
  private void requireNoAgentAbove(Reading reading) {
    if (survey.title().isEmpty() || source.settings().header != null) {
      return;
    }
    Set<String> answers = new HashSet<>();
    survey.firstRows().forEach(row -> answers.addAll(answers(row, reading)));
    for (Row row : survey.title()) {
      if (answers(row, reading).stream().filter(answers::contains).distinct().count() > 1) {
        throw source.error(
            row.line(),
            "this looks like a ranking, but the headings seem to be on %s. Give their line with"
                    .formatted(source.at(survey.header().line()))
                + " --header, or --header 0 if there are none.");
      }
    }
  }

  private static List<String> answers(Row row, Reading reading) {
    List<String> cells = reading.columns().stream().map(row::cell).toList();
    RankingText form = reading.layout() == Layout.ONE_CELL ? RankingText.of(cells) : null;
    return form != null
        ? form.keys(cells.get(0))
        : cells.stream().filter(cell -> !Words.isMissing(cell)).map(Words::key).toList();
  }

  private Profile readCells(int column, List<String> agents) {
    source.readAs("a ranking in each cell of " + survey.label(column));
    List<RankingText.Entry> entries = new ArrayList<>();
    for (Row row : survey.body()) {
      entries.add(new RankingText.Entry(row.line(), agents.get(entries.size()), row.cell(column)));
    }
    return RankingText.profile(entries, source);
  }
}
