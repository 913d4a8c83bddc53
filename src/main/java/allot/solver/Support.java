package allot.solver;

import allot.model.Assignment;
import allot.model.Matching;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The positive cells of a doubly stochastic matrix, numbered row by row. */
final class Support {
  /** The number of a cell that is 0. */
  static final int OUTSIDE = -1;

  private final int[][] numbers;
  private final BigInteger[] masses;
  private final BigInteger one;

  Support(Assignment assignment) {
    int n = assignment.agentCount();
    WholeMatrix whole = WholeMatrix.of(assignment);
    numbers = new int[n][n];
    List<BigInteger> positive = new ArrayList<>();
    for (int agent = 0; agent < n; agent++) {
      Arrays.fill(numbers[agent], OUTSIDE);
      for (int place = 0; place < whole.supportSize(agent); place++) {
        numbers[agent][whole.item(agent, place)] = positive.size();
        positive.add(whole.numerator(agent, place));
      }
    }
    masses = positive.toArray(new BigInteger[0]);
    one = whole.denominator();
  }

  int n() {
    return numbers.length;
  }

  int size() {
    return masses.length;
  }

  int cell(int agent, int item) {
    return numbers[agent][item];
  }

  boolean has(int agent, int item) {
    return numbers[agent][item] != OUTSIDE;
  }

  int[] cells(Matching matching) {
    int[] cells = new int[n()];
    for (int agent = 0; agent < cells.length; agent++) {
      cells[agent] = numbers[agent][matching.itemOf(agent)];
    }
    return cells;
  }

  /** Returns the total cost of a matching that lies within the support. */
  BigInteger cost(Matching matching, BigInteger[] costs) {
    BigInteger total = BigInteger.ZERO;
    for (int cell : cells(matching)) {
      total = total.add(costs[cell]);
    }
    return total;
  }

  /** Returns the cells' probabilities as numerators over {@link #one}. */
  BigInteger[] masses() {
    return masses;
  }

  BigInteger one() {
    return one;
  }
}
