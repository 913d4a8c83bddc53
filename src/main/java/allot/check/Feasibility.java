package allot.check;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The first phase of the textbook simplex method, in fractions, with Bland's rule. */
final class Feasibility {
  private Feasibility() {}

  /** Whether some mix of the columns, with no negative weight, equals a target that is >= 0. */
  static boolean inCone(List<BigFraction[]> columns, BigFraction[] target) {
    int rows = target.length;
    int last = columns.size();
    // The extra row is the sum of the rows whose artificial variable is still in the basis.
    BigFraction[][] table = Exact.zeros(rows + 1, last + 1);
    for (int column = 0; column <= last; column++) {
      BigFraction[] entries = column == last ? target : columns.get(column);
      for (int row = 0; row < rows; row++) {
        table[row][column] = entries[row];
      }
      table[rows][column] = Exact.sum(entries);
    }
    int[] basis = new int[rows];
    Arrays.setAll(basis, row -> row - rows);
    while (table[rows][last].signum() > 0) {
      int enters = 0;
      while (enters < last && table[rows][enters].signum() <= 0) {
        enters++;
      }
      if (enters == last) {
        return false;
      }
      int leaves = -1;
      BigFraction least = BigFraction.ZERO;
      for (int row = 0; row < rows; row++) {
        if (table[row][enters].signum() > 0) {
          BigFraction ratio = table[row][last].divide(table[row][enters]);
          int order = leaves < 0 ? -1 : ratio.compareTo(least);
          if (order < 0 || (order == 0 && basis[row] < basis[leaves])) {
            leaves = row;
            least = ratio;
          }
        }
      }
      pivot(table, leaves, enters);
      basis[leaves] = enters;
    }
    return true;
  }

  private static void pivot(BigFraction[][] table, int row, int column) {
    BigFraction pivot = table[row][column];
    Arrays.setAll(table[row], j -> table[row][j].divide(pivot));
    for (int other = 0; other < table.length; other++) {
      BigFraction factor = table[other][column];
      if (other != row && factor.signum() != 0) {
        for (int j = 0; j < table[row].length; j++) {
          table[other][j] = table[other][j].subtract(factor.multiply(table[row][j]));
        }
      }
    }
  }
}
