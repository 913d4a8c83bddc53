package allot.format.profile;

import allot.format.profile.Grid.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where a table's title ends, its headings stand, and its agents begin. */
final class HeaderSearch {
  private static final int DEEPEST = 30;
  private static final int SAMPLE_ROWS = 60;
  private static final int SAMPLE_COLUMNS = 60;
  private static final Pattern MARK = Pattern.compile("[>≻→;|,\\n]");

  private final Source source;
  private final List<Row> rows;
  private final List<Row> sample;

  private HeaderSearch(List<Row> rows, Source source) {
    this.source = source;
    this.rows = rows;
    this.sample = rows.subList(0, Math.min(rows.size(), SAMPLE_ROWS));
  }

  static Survey survey(List<Row> rows, Source source) {
    List<Row> kept = rows.stream().filter(row -> !isComment(row)).toList();
    if (kept.isEmpty()) {
      throw source.error("it holds no rankings");
    }
    return new HeaderSearch(kept, source).survey();
  }

  private static boolean isComment(Row row) {
    return row.cell(0).startsWith("# ") && row.filled() == 1;
  }

  private Survey survey() {
    Integer given = source.settings().header;
    if (given != null) {
      int at = rows.stream().map(Row::line).toList().indexOf(given);
      if (given != 0 && at < 0) {
        throw source.error(given, "--header points here, but no row starts here");
      }
      return given == 0 ? headless(0) : headed(at);
    }
    int best = -1;
    long most = 1;
    for (int at = 0; at < Math.min(rows.size(), DEEPEST); at++) {
      if (isImportIds(at + 1)) {
        return headed(at);
      }
      long signs = signs(at);
      if (signs >= most && (best < 0 || !rows.get(at).cells().equals(rows.get(best).cells()))) {
        best = at;
        most = signs;
      }
    }
    return best >= 0 ? headed(best) : unfamiliar();
  }

  /** Qualtrics heads its columns with codes, then questions, then JSON. */
  private boolean isImportIds(int at) {
    return at < rows.size()
        && rows.get(at).cells().stream().anyMatch(cell -> cell.startsWith("{\"ImportId\""));
  }

  /** Counts the cells of a row that look like headings. */
  private long signs(int at) {
    Row row = rows.get(at);
    List<Row> below =
        sample.stream().skip(at + 1L).filter(other -> !other.cells().equals(row.cells())).toList();
    return IntStream.range(0, Math.min(row.cells().size(), SAMPLE_COLUMNS))
        .filter(column -> isHeading(row.cell(column), at, Survey.sample(below, column)))
        .count();
  }

  private boolean isHeading(String cell, int at, List<String> below) {
    if (Words.isMissing(cell) || below.contains(cell)) {
      return false;
    } else if (Words.wholeNumber(cell) >= 0) {
      return rows.get(at).cells().containsAll(List.of("1", "2"))
          && !below.isEmpty()
          && below.stream().allMatch(text -> Headings.rank(text) < 0);
    } else if (Headings.wordedRank(Headings.leaf(cell)) >= 0) {
      // Elsewhere than in the headings, "2nd choice" is an answer, which others give too.
      Row row = rows.get(at);
      return (at == 0 || at + 1 < rows.size())
          && sample.stream()
              .noneMatch(
                  other -> other.cells().contains(cell) && !other.cells().equals(row.cells()));
    }
    return Headings.isAboutAgent(cell)
        || Headings.isSideways(cell)
        || headsRanks(cell, below)
        || (Headings.isAboutRanking(cell) && Survey.most(below, text -> MARK.matcher(text).find()));
  }

  private static boolean headsRanks(String cell, List<String> below) {
    return !Words.isMissing(cell)
        && Headings.rank(cell) < 0
        && Survey.most(below, text -> Headings.rank(text) >= 0);
  }

  private Survey headed(int at) {
    Row header = rows.get(at);
    List<String> questions = List.of();
    int titleEnd = at;
    int start = at + 1;
    if (isImportIds(start)) {
      source.readAs("a Qualtrics export");
      titleEnd = Math.max(0, at - 1);
      questions = rows.get(start).cells();
      start++;
    } else if (source.settings().header == null && continuesHeader(start)) {
      Row lower = rows.get(start++);
      List<String> merged = new ArrayList<>();
      for (int column = 0; column < Grid.width(List.of(header, lower)); column++) {
        merged.add(lower.cell(column).isEmpty() ? header.cell(column) : lower.cell(column));
      }
      source.note("The headings run on to " + source.at(lower.line()) + ".");
      header = new Row(lower.line(), merged);
    }
    List<Row> heads = rows.subList(titleEnd, start);
    boolean worded = header.cells().stream().anyMatch(Headings::isKnown);
    List<Row> body = new ArrayList<>();
    for (Row row : rows.subList(start, rows.size())) {
      if (worded && heads.stream().anyMatch(head -> head.cells().equals(row.cells()))) {
        source.note("Skipped the repeated headings on " + source.at(row.line()) + ".");
      } else if (row.cells().stream().allMatch(Words::isMissing)) {
        source.note("Skipped " + source.at(row.line()) + ", which has no name and no answer.");
      } else {
        body.add(row);
      }
    }
    if (body.isEmpty()) {
      throw source.error(header.line(), "these are headings, and no rankings follow them");
    }
    return new Survey(source, rows.subList(0, titleEnd), header, questions, body);
  }

  /** Some survey tools put the question in one row, and its items in the next. */
  private boolean continuesHeader(int at) {
    if (at >= sample.size() - 1) {
      return false;
    }
    Row row = rows.get(at);
    List<Row> below = sample.subList(at + 1, sample.size());
    return row.cells().stream().allMatch(cell -> Headings.rank(cell) < 0)
        && IntStream.range(0, Math.min(row.cells().size(), SAMPLE_COLUMNS))
                .filter(column -> headsRanks(row.cell(column), Survey.sample(below, column)))
                .count()
            >= 2;
  }

  /** With no familiar heading, a first row is a header only if it shares no word with the rest. */
  private Survey unfamiliar() {
    if (rows.size() > 2
        && rows.get(0).filled() == 1
        && rows.get(1).filled() > 1
        && Words.number(rows.get(0).cell(0)) == rows.size() - 1) {
      // Programs often put the number of agents first.
      return headless(1);
    }
    int at = 0;
    while (at < Math.min(rows.size() - 1, DEEPEST) && isApart(at)) {
      at++;
    }
    if (at == 0 || at == rows.size() - 1) {
      return headless(0);
    } else if (rows.get(at - 1).filled() == 1 && rows.get(at).filled() > 1) {
      return headless(at);
    }
    source.note(
        "Took %s for headings. If it is an agent, give --header 0."
            .formatted(source.at(rows.get(at - 1).line())));
    return headed(at - 1);
  }

  private boolean isApart(int at) {
    Set<String> own = words(rows.get(at));
    return own.stream().noneMatch(word -> Words.wholeNumber(word) >= 0)
        && sample.stream()
            .skip(at + 1L)
            .allMatch(row -> words(row).stream().noneMatch(own::contains));
  }

  private static Set<String> words(Row row) {
    Set<String> words = new HashSet<>();
    row.cells().forEach(cell -> MARK.splitAsStream(cell).map(Words::key).forEach(words::add));
    words.removeIf(Words::isMissing);
    return words;
  }

  private Survey headless(int at) {
    return new Survey(
        source, rows.subList(0, at), Survey.NO_HEADER, List.of(), rows.subList(at, rows.size()));
  }
}
