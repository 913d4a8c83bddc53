package allot.study.tables;

import allot.measure.Scores;
import allot.mechanism.Mechanisms;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Tables of Lo and Wilson's paper. Their figures are only ever compared with ours. */
@Internal
public final class Paper {
  private static final int FIRST_TABLE = 2;

  /** The last table, and the only one that is sampled. */
  private static final int SAMPLED_TABLE = 16;

  /** The number of profiles behind each of its cells. */
  public static final int SAMPLES = 10_000;

  /** The mechanisms that all its tables have. */
  public static final List<String> MECHANISMS =
      List.of("max", "prop", "PS", "RP", "AB", "NB", "YS", "YSG", "YS2", "YS2G");

  /** A published figure. */
  public record Cell(
      int table, Culture culture, int n, String mechanism, Measure measure, BigFraction value) {
    boolean sampled() {
      return table == SAMPLED_TABLE;
    }

    /** The paper's max picks one optimal matching, and does not say which. */
    boolean byTieBreak() {
      return !sampled() && mechanism.equals("max");
    }
  }

  private final List<Cell> cells;

  Paper(List<Cell> cells) {
    this.cells = List.copyOf(cells);
  }

  /** Takes all its tables. */
  public static Paper whole() {
    return tables(IntStream.rangeClosed(FIRST_TABLE, SAMPLED_TABLE).boxed().toList());
  }

  /** Takes the tables with these numbers. */
  public static Paper tables(List<Integer> numbers) {
    for (int number : numbers) {
      if (number < FIRST_TABLE || number > SAMPLED_TABLE) {
        throw new InputException(
            "the paper's results are in Tables %d to %d, not %d"
                .formatted(FIRST_TABLE, SAMPLED_TABLE, number));
      }
    }
    try (InputStream in = Paper.class.getResourceAsStream("/allot/published-tables.csv")) {
      return new Paper(
          new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .skip(1)
              .map(Paper::cell)
              .filter(cell -> numbers.contains(cell.table))
              .toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Cell cell(String line) {
    List<String> fields = Study.list(line);
    return new Cell(
        Integer.parseInt(fields.get(0)),
        Culture.parse(fields.get(1)),
        Integer.parseInt(fields.get(2)),
        fields.get(3),
        Measure.parse(fields.subList(4, 5)).get(0),
        Fractions.parse(fields.get(5)));
  }

  /** Plans one job for each size, from the names of the cells alone. */
  public Plan plan(long samples, long seed) {
    Plan plan = new Plan();
    for (List<Cell> group : bySize()) {
      Cell first = group.get(0);
      List<Cell> plain = group.stream().filter(cell -> !cell.byTieBreak()).toList();
      Study study =
          new Study(
              first.n,
              distinct(plain, Cell::mechanism).stream().map(Mechanisms.builtIn()::get).toList(),
              distinct(group, Cell::measure),
              Scores.borda(),
              plain.size() < group.size());
      if (first.sampled()) {
        plan.sampled(study, first.culture, samples, seed);
      } else {
        plan.exact(study, List.of(Impartial.values()), true);
      }
    }
    return plan;
  }

  private Collection<List<Cell>> bySize() {
    return cells.stream()
        .collect(Collectors.groupingBy(Cell::n, TreeMap::new, Collectors.toList()))
        .values();
  }

  private static <T> List<T> distinct(List<Cell> cells, Function<Cell, T> part) {
    return cells.stream().map(part).distinct().toList();
  }

  /** Sets each published cell beside ours, if its table is among those given. */
  public List<CellCheck> compare(List<MeasureTable> ours) {
    return cells.stream()
        .flatMap(
            cell ->
                ours.stream()
                    .filter(table -> table.study().n() == cell.n)
                    .filter(table -> table.culture().equals(cell.culture))
                    .map(table -> CellCheck.of(cell, table)))
        .toList();
  }
}
