package allot.format;

import allot.axiom.Evidence;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** An assignment beside its profile, as a grid or as a list of the chances that are not zero. */
@Internal
public final class MatrixTable {
  /** Stands in the place of an item's name for getting no item. */
  public static final String NOTHING = "(nothing)";

  private static final int MAX_GRID_ITEMS = 12;
  private static final int MAX_GRID_WIDTH = 160;

  /** How to set out a matrix. */
  public enum Layout {
    AUTO,
    GRID,
    LIST;

    /** Returns whether to show the grid, which is built only if it has a chance to fit. */
    boolean isGrid(Profile profile, Supplier<Table> grid) {
      return this == GRID
          || (this == AUTO
              && profile.itemCount() <= MAX_GRID_ITEMS
              && grid.get().render(Format.TEXT).indexOf('\n') <= MAX_GRID_WIDTH);
    }
  }

  private MatrixTable() {}

  /**
   * Returns the columns agent, ranking, one for each item, and on a profile that is not standard
   * one for getting nothing.
   */
  public static Table of(Profile profile, Assignment assignment, List<Evidence.Cell> marked) {
    Set<Evidence.Cell> marks = Set.copyOf(marked);
    Table.Cell zero = Table.Cell.of(BigFraction.ZERO);
    return grid(
        profile,
        !profile.isStandard(),
        (agent, item) -> {
          BigFraction chance = chance(assignment, agent, item);
          Table.Cell cell = chance.signum() == 0 ? zero : Table.Cell.of(chance);
          return marks.contains(new Evidence.Cell(agent, item)) ? cell.markedIf(true) : cell;
        });
  }

  /** Returns the text of a matrix. Left to itself, CSV is a grid, which can be read back. */
  public static String render(Profile profile, Assignment matrix, Layout layout, Format format) {
    Supplier<Table> grid = () -> of(profile, matrix, List.of());
    boolean asGrid = format == Format.CSV ? layout != Layout.LIST : layout.isGrid(profile, grid);
    return (asGrid ? grid.get() : list(profile, matrix, format)).render(format);
  }

  /** Returns the columns agent, item, and her rank of it. */
  public static Table of(Profile profile, Matching matching, Format format) {
    Table table = new Table(List.of("agent", "item", "choice"));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      List<Table.Cell> row = entry(profile, agent, matching.itemOf(agent));
      if (format == Format.CSV && matching.itemOf(agent) == Matching.NONE) {
        row.set(1, Table.Cell.text(""));
      }
      table.add(row);
    }
    return table;
  }

  /** Builds a grid from a cell for each agent and item, and perhaps {@link Matching#NONE}. */
  static Table grid(
      Profile profile, boolean withNothing, BiFunction<Integer, Integer, Table.Cell> cells) {
    List<Integer> columns =
        new ArrayList<>(IntStream.range(0, profile.itemCount()).boxed().toList());
    if (withNothing) {
      columns.add(Matching.NONE);
    }
    List<String> header = new ArrayList<>(List.of("agent", "ranking"));
    columns.forEach(item -> header.add(nameOf(profile, item)));
    Table table = new Table(header);
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      List<Table.Cell> row = new ArrayList<>();
      row.add(Table.Cell.text(profile.agents().get(agent)));
      row.add(Table.Cell.text(String.join(" > ", profile.rankingNames(agent))));
      for (int item : columns) {
        row.add(cells.apply(agent, item));
      }
      table.add(row);
    }
    return table;
  }

  private static Table list(Profile profile, Assignment matrix, Format format) {
    Table table = new Table(List.of("agent", "item", "choice", "about", "probability"));
    boolean standard = profile.isStandard();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item : prospects(profile, agent, !standard)) {
        BigFraction chance = chance(matrix, agent, item);
        if (chance.signum() != 0) {
          List<Table.Cell> row = entry(profile, agent, item);
          row.add(Table.Cell.number(Fractions.decimal(chance, 4)));
          // Set to the right, one long fraction would push all others off the screen.
          row.add(
              format == Format.TEXT
                  ? Table.Cell.text(Fractions.text(chance))
                  : Table.Cell.of(chance));
          table.add(row);
        }
      }
    }
    return table;
  }

  /** Returns the agent's items, best first, and then perhaps {@link Matching#NONE}. */
  static int[] prospects(Profile profile, int agent, boolean withNothing) {
    return IntStream.concat(
            IntStream.of(profile.ranking(agent)),
            withNothing ? IntStream.of(Matching.NONE) : IntStream.empty())
        .toArray();
  }

  /** Starts a row of a list with the agent, the item, and her rank of it. */
  static List<Table.Cell> entry(Profile profile, int agent, int item) {
    return new ArrayList<>(
        List.of(
            Table.Cell.text(profile.agents().get(agent)),
            Table.Cell.text(nameOf(profile, item)),
            item == Matching.NONE
                ? Table.Cell.text("")
                : Table.Cell.number(Integer.toString(profile.rankOf(agent, item) + 1))));
  }

  static String nameOf(Profile profile, int item) {
    return item == Matching.NONE ? NOTHING : profile.items().get(item);
  }

  private static BigFraction chance(Assignment matrix, int agent, int item) {
    return item == Matching.NONE ? matrix.chanceOfNothing(agent) : matrix.get(agent, item);
  }
}
