package allot.model;

import java.math.BigInteger;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** A square assignment as long numerators over one denominator: a reusable buffer for hot loops. */
@Internal
public final class ScaledMatrix {
  /** Small enough that a Borda-weighted sum of all cells fits a long. */
  public static final long MAX_DENOMINATOR = 1L << 50;

  public final int n;

  /** The numerator for an agent and an item stands at {@code agent * n + item}. */
  public final long[] cells;

  /** At most {@link #MAX_DENOMINATOR}, and not always the least one. */
  public long denominator = 1;

  public ScaledMatrix(int n) {
    this.n = n;
    cells = new long[n * n];
  }

  /** Sets every cell to zero over a new denominator. */
  public void clear(long denominator) {
    Arrays.fill(cells, 0);
    this.denominator = denominator;
  }

  /** Copies an exact assignment; returns false if its denominator is too large. */
  public boolean set(Assignment assignment) {
    BigInteger common = BigInteger.ONE;
    for (int cell = 0; cell < cells.length; cell++) {
      BigInteger own = assignment.get(cell / n, cell % n).getDenominator().abs();
      common = common.multiply(own.divide(common.gcd(own)));
      if (common.compareTo(BigInteger.valueOf(MAX_DENOMINATOR)) > 0) {
        return false;
      }
    }
    denominator = common.longValueExact();
    for (int cell = 0; cell < cells.length; cell++) {
      BigFraction entry = assignment.get(cell / n, cell % n);
      cells[cell] =
          entry.getNumerator().longValueExact()
              * (denominator / entry.getDenominator().longValueExact());
    }
    return true;
  }

  public Assignment toAssignment() {
    return Assignment.of(
        n, n, (agent, item) -> BigFraction.of(cells[agent * n + item], denominator));
  }
}
