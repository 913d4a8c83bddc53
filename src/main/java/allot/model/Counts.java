package allot.model;

import java.math.BigInteger;
import java.util.Locale;

/** Counts of orders and profiles. */
@Internal
public final class Counts {
  private Counts() {}

  /** Returns n!, which must fit a long. */
  public static long factorial(int n) {
    long product = 1;
    for (int factor = 2; factor <= n; factor++) {
      product = Math.multiplyExact(product, factor);
    }
    return product;
  }

  /** Returns (n!)^n. */
  public static BigInteger profiles(int n) {
    BigInteger rankings = BigInteger.ONE;
    for (int factor = 2; factor <= n; factor++) {
      rankings = rankings.multiply(BigInteger.valueOf(factor));
    }
    return rankings.pow(n);
  }

  /** Returns the greatest common divisor of two numbers that are not negative. */
  public static long gcd(long a, long b) {
    return org.apache.commons.numbers.core.ArithmeticUtils.gcd(a, b);
  }

  /** Prints a whole number with commas between the thousands. */
  public static String text(Number count) {
    return String.format(Locale.ROOT, "%,d", count);
  }
}
