package allot.solver;

import allot.model.Assignment;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The Birkhoff–von Neumann lottery of an assignment, exactly and without a solver.
 *
 * <p>Each step takes as much as it can of one matching within the support, which empties a cell and
 * so moves to a smaller face of the polytope. Hence n agents and n items need at most (n − 1)² + 1
 * matchings. Other shapes are first padded to a doubly stochastic matrix.
 */
public final class Birkhoff {
  /** What is left of one positive entry. */
  private static final class Cell {
    final int row;
    final int column;
    BigInteger mass;

    Cell(int row, int column, BigInteger mass) {
      this.row = row;
      this.column = column;
      this.mass = mass;
    }
  }

  private final int agents;
  private final BigInteger one;
  private final List<List<Cell>> rows = new ArrayList<>();

  /** The item of which each column is a copy, or NONE. */
  private final List<Integer> itemOfColumn = new ArrayList<>();

  private final List<BigInteger> room = new ArrayList<>();

  private Birkhoff(Assignment assignment) {
    agents = assignment.agentCount();
    WholeMatrix whole = WholeMatrix.of(assignment);
    one = whole.denominator();
    for (int agent = 0; agent < agents; agent++) {
      rows.add(new ArrayList<>());
    }
    // Each agent's entries come in the order of the items.
    int[] next = new int[agents];
    for (int item = 0; item < assignment.itemCount(); item++) {
      for (int agent = 0; agent < agents; agent++) {
        if (next[agent] < whole.supportSize(agent) && whole.item(agent, next[agent]) == item) {
          pour(agent, item, whole.numerator(agent, next[agent]++));
        }
      }
    }
    for (int agent = 0; agent < agents; agent++) {
      pour(agent, Matching.NONE, one.subtract(whole.rowSum(agent)));
    }
    addIdleRows();
    rows.forEach(row -> row.sort(Comparator.comparing((Cell cell) -> cell.mass).reversed()));
  }

  /**
   * Returns a lottery that adds up to the assignment, likeliest matching first.
   *
   * @throws allot.model.InputException if the assignment is not feasible for the profile
   */
  public static Lottery decompose(Profile profile, Assignment assignment) {
    assignment.requireFeasible(profile);
    return new Birkhoff(assignment).peel();
  }

  /** Fills the item's copies one after another, so that no more are opened than its sum needs. */
  private void pour(int agent, int item, BigInteger mass) {
    for (BigInteger left = mass; left.signum() > 0; ) {
      int last = room.size() - 1;
      if (last < 0 || itemOfColumn.get(last) != item || room.get(last).signum() == 0) {
        itemOfColumn.add(item);
        room.add(one);
        last++;
      }
      left = left.subtract(fill(agent, last, left));
    }
  }

  private BigInteger fill(int row, int column, BigInteger most) {
    BigInteger mass = most.min(room.get(column));
    rows.get(row).add(new Cell(row, column, mass));
    room.set(column, room.get(column).subtract(mass));
    return mass;
  }

  /** Rows that stand for no agent take the copies that are left over. */
  private void addIdleRows() {
    BigInteger wanted = BigInteger.ZERO;
    for (int column = 0; column < room.size(); column++) {
      while (room.get(column).signum() > 0) {
        if (wanted.signum() == 0) {
          rows.add(new ArrayList<>());
          wanted = one;
        }
        wanted = wanted.subtract(fill(rows.size() - 1, column, wanted));
      }
    }
  }

  private Lottery peel() {
    Cell[] ofRow = new Cell[rows.size()];
    int[] rowOfColumn = new int[rows.size()];
    Arrays.fill(rowOfColumn, Matching.NONE);
    Map<Matching, BigInteger> masses = new LinkedHashMap<>();
    for (BigInteger left = one; left.signum() > 0; ) {
      for (int row = 0; row < ofRow.length; row++) {
        if (ofRow[row] == null || ofRow[row].mass.signum() == 0) {
          augment(row, ofRow, rowOfColumn);
        }
      }
      BigInteger mass = Arrays.stream(ofRow).map(cell -> cell.mass).reduce(left, BigInteger::min);
      int[] items = new int[agents];
      Arrays.setAll(items, agent -> itemOfColumn.get(ofRow[agent].column));
      masses.merge(Matching.of(items), mass, BigInteger::add);
      left = left.subtract(mass);
      for (Cell cell : ofRow) {
        cell.mass = cell.mass.subtract(mass);
        if (cell.mass.signum() == 0) {
          rows.get(cell.row).remove(cell);
          rowOfColumn[cell.column] = Matching.NONE;
        }
      }
    }
    return lottery(masses, one);
  }

  /** Matches one more row along a shortest alternating path, which Hall's theorem guarantees. */
  private void augment(int start, Cell[] ofRow, int[] rowOfColumn) {
    Cell[] reachedBy = new Cell[ofRow.length];
    List<Integer> queue = new ArrayList<>(List.of(start));
    for (int next = 0; next < queue.size(); next++) {
      for (Cell cell : rows.get(queue.get(next))) {
        if (reachedBy[cell.column] != null) {
          continue;
        }
        reachedBy[cell.column] = cell;
        if (rowOfColumn[cell.column] != Matching.NONE) {
          queue.add(rowOfColumn[cell.column]);
          continue;
        }
        for (Cell step = cell; ; ) {
          Cell before = ofRow[step.row];
          ofRow[step.row] = step;
          rowOfColumn[step.column] = step.row;
          if (step.row == start) {
            return;
          }
          step = reachedBy[before.column];
        }
      }
    }
    throw new IllegalStateException("a doubly stochastic matrix has no matching");
  }

  /** Returns the lottery of these masses out of a total, likeliest matching first. */
  static Lottery lottery(Map<Matching, BigInteger> masses, BigInteger total) {
    return new Lottery(
        masses.entrySet().stream()
            .sorted(
                Map.Entry.<Matching, BigInteger>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .map(
                entry ->
                    new Lottery.Ticket(BigFraction.of(entry.getValue(), total), entry.getKey()))
            .toList());
  }
}
