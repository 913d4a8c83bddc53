package allot.solver;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The exact revised simplex method for: maximise c·x with A x ≤ b and x ≥ 0, where b ≥ 0. The
 * caller prices columns with the duals and enters them one by one.
 *
 * <p>All numbers are whole, over the basis's determinant. They are longs until one passes 2^30, and
 * BigIntegers from then on. The lexicographic ratio test rules out cycling.
 */
final class Simplex {
  /** The label of a slack column. */
  static final int SLACK = -1;

  private static final int SMALL_BITS = 30;

  /** The inverse basis with the values as a last column, and below it the duals and objective. */
  private final long[][] small;

  private BigInteger[][] big = {};
  private long smallScale;
  private BigInteger bigScale = BigInteger.ONE;
  private final long[] entering;
  private final int[] labels;
  private int rows;

  /** Makes room for so many constraints; {@link #reset} starts a problem. */
  Simplex(int mostRows) {
    small = new long[mostRows + 1][mostRows + 1];
    entering = new long[mostRows + 1];
    labels = new int[mostRows];
  }

  Simplex(BigInteger[] bounds) {
    this(bounds.length);
    reset(new long[bounds.length], bounds.length);
    if (Arrays.stream(bounds).anyMatch(bound -> bound.bitLength() > SMALL_BITS)) {
      widen();
    }
    for (int row = 0; row < rows; row++) {
      if (isSmall()) {
        small[row][rows] = bounds[row].longValueExact();
      } else {
        big[row][rows] = bounds[row];
      }
    }
  }

  /** Starts again from the slack basis, with the first {@code count} of these bounds. */
  void reset(long[] bounds, int count) {
    rows = count;
    smallScale = 1;
    long bits = 0;
    for (int row = 0; row < rows; row++) {
      Arrays.fill(small[row], 0, rows, 0);
      small[row][row] = 1;
      small[row][rows] = bounds[row];
      bits |= bounds[row];
      labels[row] = SLACK;
    }
    Arrays.fill(small[rows], 0, rows + 1, 0);
    if (bits >> SMALL_BITS != 0) {
      widen();
    }
  }

  boolean isSmall() {
    return smallScale != 0;
  }

  /** While {@link #isSmall}: the duals, and after them the objective. Do not write to it. */
  long[] smallDuals() {
    return small[rows];
  }

  long smallScale() {
    return smallScale;
  }

  /** Returns the positive denominator of the duals, the values and the objective. */
  BigInteger scale() {
    return isSmall() ? BigInteger.valueOf(smallScale) : bigScale;
  }

  BigInteger[] duals() {
    BigInteger[] duals = new BigInteger[rows];
    Arrays.setAll(duals, column -> at(rows, column));
    return duals;
  }

  BigInteger objective() {
    return at(rows, rows);
  }

  /** Returns the label of the column that is basic in a row. */
  int label(int row) {
    return labels[row];
  }

  /** Returns the value of the column that is basic in a row. */
  BigInteger value(int row) {
    return at(row, rows);
  }

  private BigInteger at(int row, int column) {
    return isSmall() ? BigInteger.valueOf(small[row][column]) : big[row][column];
  }

  /** Enters slack columns until no dual is negative. */
  void settleSlacks() {
    while (true) {
      int worst = 0;
      for (int row = 1; row < rows; row++) {
        if (isSmall()
            ? small[rows][row] < small[rows][worst]
            : big[rows][row].compareTo(big[rows][worst]) < 0) {
          worst = row;
        }
      }
      if (isSmall() ? small[rows][worst] >= 0 : big[rows][worst].signum() >= 0) {
        return;
      }
      enter(SLACK, 0, new int[] {worst}, new int[] {1});
    }
  }

  /**
   * Pivots on a column that improves the objective.
   *
   * @param places the rows of the column's entries
   * @param entries those entries, whose sizes add up to less than 2^30
   */
  void enter(int label, int gain, int[] places, int[] entries) {
    if (isSmall()) {
      long bits = 0;
      for (int row = 0; row <= rows; row++) {
        long sum = row == rows ? -gain * smallScale : 0;
        for (int k = 0; k < places.length; k++) {
          sum += small[row][places[k]] * entries[k];
        }
        entering[row] = sum;
        bits |= Math.abs(sum);
      }
      if (bits >> SMALL_BITS == 0) {
        labels[pivotSmall()] = label;
        return;
      }
      widen();
    }
    BigInteger[] column = new BigInteger[rows + 1];
    for (int row = 0; row <= rows; row++) {
      BigInteger sum = row == rows ? bigScale.multiply(BigInteger.valueOf(-gain)) : BigInteger.ZERO;
      for (int k = 0; k < places.length; k++) {
        sum = sum.add(big[row][places[k]].multiply(BigInteger.valueOf(entries[k])));
      }
      column[row] = sum;
    }
    labels[pivotBig(column)] = label;
  }

  private int pivotSmall() {
    int leaving = -1;
    for (int row = 0; row < rows; row++) {
      if (entering[row] > 0) {
        long order = leaving < 0 ? -1 : 0;
        for (int k = -1; order == 0; k++) {
          int at = k < 0 ? rows : k;
          order = small[row][at] * entering[leaving] - small[leaving][at] * entering[row];
        }
        leaving = order < 0 ? row : leaving;
      }
    }
    requireProgress(leaving, Long.signum(entering[rows]));
    long pivot = entering[leaving];
    long[] source = small[leaving];
    long bits = 0;
    for (int row = 0; row <= rows; row++) {
      long factor = entering[row];
      if (row != leaving && (factor != 0 || pivot != smallScale)) {
        long[] target = small[row];
        for (int at = 0; at <= rows; at++) {
          long product = target[at] * pivot - factor * source[at];
          target[at] = smallScale == 1 ? product : product / smallScale;
          bits |= Math.abs(target[at]);
        }
      }
    }
    smallScale = pivot;
    if (bits >> SMALL_BITS != 0) {
      widen();
    }
    return leaving;
  }

  private int pivotBig(BigInteger[] column) {
    int leaving = -1;
    for (int row = 0; row < rows; row++) {
      if (column[row].signum() > 0) {
        int order = leaving < 0 ? -1 : 0;
        for (int k = -1; order == 0; k++) {
          int at = k < 0 ? rows : k;
          order =
              big[row][at]
                  .multiply(column[leaving])
                  .compareTo(big[leaving][at].multiply(column[row]));
        }
        leaving = order < 0 ? row : leaving;
      }
    }
    requireProgress(leaving, column[rows].signum());
    BigInteger pivot = column[leaving];
    BigInteger[] source = big[leaving];
    for (int row = 0; row <= rows; row++) {
      BigInteger factor = column[row];
      if (row != leaving && (factor.signum() != 0 || !pivot.equals(bigScale))) {
        BigInteger[] target = big[row];
        for (int at = 0; at <= rows; at++) {
          if (target[at].signum() != 0 || source[at].signum() != 0) {
            target[at] =
                target[at].multiply(pivot).subtract(factor.multiply(source[at])).divide(bigScale);
          }
        }
      }
    }
    bigScale = pivot;
    return leaving;
  }

  private static void requireProgress(int leaving, int reducedCost) {
    if (leaving < 0 || reducedCost >= 0) {
      throw new IllegalStateException("the column is unbounded, or does not improve");
    }
  }

  private void widen() {
    big = new BigInteger[rows + 1][rows + 1];
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= rows; column++) {
        big[row][column] = BigInteger.valueOf(small[row][column]);
      }
    }
    bigScale = BigInteger.valueOf(smallScale);
    smallScale = 0;
  }
}
