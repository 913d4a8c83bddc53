package allot.solver;

import allot.model.Assignment;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** An assignment as whole numbers over their least common denominator. */
final class Numerators {
  private final BigInteger[][] cells;
  private final BigInteger denominator;

  private Numerators(BigInteger[][] cells, BigInteger denominator) {
    this.cells = cells;
    this.denominator = denominator;
  }

  static Numerators of(Assignment assignment) {
    BigInteger common = BigInteger.ONE;
    for (int agent = 0; agent < assignment.agentCount(); agent++) {
      for (BigFraction entry : assignment.row(agent)) {
        if (entry.signum() != 0) {
          BigInteger own = entry.getDenominator().abs();
          common = common.multiply(own.divide(common.gcd(own)));
        }
      }
    }
    BigInteger[][] cells = new BigInteger[assignment.agentCount()][assignment.itemCount()];
    for (int agent = 0; agent < cells.length; agent++) {
      for (int item = 0; item < cells[agent].length; item++) {
        BigFraction entry = assignment.get(agent, item);
        cells[agent][item] =
            entry.signum() == 0
                ? BigInteger.ZERO
                : entry.getNumerator().multiply(common.divide(entry.getDenominator()));
      }
    }
    return new Numerators(cells, common);
  }

  BigInteger[][] cells() {
    return cells;
  }

  BigInteger denominator() {
    return denominator;
  }
}
