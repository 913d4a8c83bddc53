package allot.model;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An assignment's non-zero entries as whole numbers over their least common denominator. Sums and
 * comparisons then need no greatest common divisor, which is what makes long fractions slow.
 */
@Internal
public final class WholeMatrix {
  private final BigInteger denominator;
  private final int[][] supports;
  private final BigInteger[][] numerators;

  private WholeMatrix(BigInteger denominator, int[][] supports, BigInteger[][] numerators) {
    this.denominator = denominator;
    this.supports = supports;
    this.numerators = numerators;
  }

  public static WholeMatrix of(Assignment assignment) {
    int[][] supports = new int[assignment.agentCount()][];
    Map<BigInteger, BigInteger> factors = new HashMap<>();
    BigInteger common = BigInteger.ONE;
    for (int agent = 0; agent < supports.length; agent++) {
      supports[agent] = nonZero(assignment, agent);
      for (int item : supports[agent]) {
        BigInteger own = assignment.get(agent, item).getDenominator();
        if (factors.put(own, own) == null && common.remainder(own).signum() != 0) {
          common = common.multiply(own.abs().divide(common.gcd(own)));
        }
      }
    }
    BigInteger denominator = common;
    factors.replaceAll((own, unused) -> denominator.divide(own));
    BigInteger[][] numerators = new BigInteger[supports.length][];
    for (int agent = 0; agent < supports.length; agent++) {
      numerators[agent] = new BigInteger[supports[agent].length];
      for (int place = 0; place < supports[agent].length; place++) {
        BigFraction entry = assignment.get(agent, supports[agent][place]);
        numerators[agent][place] =
            entry.getNumerator().multiply(factors.get(entry.getDenominator()));
      }
    }
    return new WholeMatrix(denominator, supports, numerators);
  }

  private static int[] nonZero(Assignment assignment, int agent) {
    return IntStream.range(0, assignment.itemCount())
        .filter(item -> assignment.get(agent, item).signum() != 0)
        .toArray();
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** Returns how many entries of the agent's row are not zero. */
  public int supportSize(int agent) {
    return supports[agent].length;
  }

  /** Returns the item of one of those entries; they come in rising order of item. */
  public int item(int agent, int place) {
    return supports[agent][place];
  }

  /** Returns the numerator of one of those entries. */
  public BigInteger numerator(int agent, int place) {
    return numerators[agent][place];
  }

  /** Returns the numerator of the agent's chance of getting some item. */
  public BigInteger rowSum(int agent) {
    return Arrays.stream(numerators[agent]).reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** Returns the numerator of each column's sum. */
  public BigInteger[] columnSums(int items) {
    BigInteger[] sums = new BigInteger[items];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int agent = 0; agent < supports.length; agent++) {
      for (int place = 0; place < supports[agent].length; place++) {
        sums[item(agent, place)] = sums[item(agent, place)].add(numerator(agent, place));
      }
    }
    return sums;
  }
}
