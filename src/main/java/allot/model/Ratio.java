package allot.model;

import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A fraction that changes in place, for hot loops. It is never reduced. It stays in longs, and
 * allocates nothing, until a result might not fit; then it goes on in big integers.
 */
@Internal
public final class Ratio {
  /** Two products of this many bits can be added in a long. */
  private static final int PRODUCT_BITS = 62;

  private record Big(BigInteger numerator, BigInteger denominator) {}

  // The denominator is positive in both forms, and the numerator is never Long.MIN_VALUE.
  private long numerator;
  private long denominator = 1;
  private @Nullable Big big;

  /** Compares a/b with c/d, where b and d are positive, through products of 128 bits. */
  public static int compare(long a, long b, long c, long d) {
    if (b == d) {
      return Long.compare(a, c);
    }
    int high = Long.compare(Math.multiplyHigh(a, d), Math.multiplyHigh(c, b));
    return high != 0 ? high : Long.compareUnsigned(a * d, c * b);
  }

  /** Returns true only if a product is below 2^62 in size. */
  public static boolean fits(long a, long b) {
    return bits(a) + bits(b) <= PRODUCT_BITS;
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  public Ratio set(long numerator, long denominator) {
    if (denominator <= 0 || numerator == Long.MIN_VALUE) {
      return set(BigFraction.of(numerator, denominator));
    }
    this.numerator = numerator;
    this.denominator = denominator;
    big = null;
    return this;
  }

  public Ratio set(BigFraction value) {
    BigInteger size = value.getNumerator().abs();
    return set(value.signum() < 0 ? size.negate() : size, value.getDenominator().abs());
  }

  public Ratio set(Ratio other) {
    numerator = other.numerator;
    denominator = other.denominator;
    big = other.big;
    return this;
  }

  private Ratio set(BigInteger numerator, BigInteger denominator) {
    if (Math.max(numerator.bitLength(), denominator.bitLength()) <= PRODUCT_BITS) {
      return set(numerator.longValueExact(), denominator.longValueExact());
    }
    big = new Big(numerator, denominator);
    return this;
  }

  private Big widened() {
    return big != null
        ? big
        : new Big(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public int signum() {
    return big != null ? big.numerator.signum() : Long.signum(numerator);
  }

  public Ratio negate() {
    return big != null
        ? set(big.numerator.negate(), big.denominator)
        : set(-numerator, denominator);
  }

  /** Replaces a number that is not zero by its reciprocal. */
  public Ratio invert() {
    int sign = signum();
    if (sign == 0) {
      throw new ArithmeticException("division by zero");
    }
    return big != null
        ? set(sign < 0 ? big.denominator.negate() : big.denominator, big.numerator.abs())
        : set(sign * denominator, Math.abs(numerator));
  }

  public Ratio add(Ratio other) {
    if (big == null
        && other.big == null
        && fits(numerator, other.denominator)
        && fits(other.numerator, denominator)
        && fits(denominator, other.denominator)) {
      return set(
          numerator * other.denominator + other.numerator * denominator,
          denominator * other.denominator);
    }
    Big a = widened();
    Big b = other.widened();
    return set(
        a.numerator.multiply(b.denominator).add(b.numerator.multiply(a.denominator)),
        a.denominator.multiply(b.denominator));
  }

  public Ratio multiply(Ratio other) {
    if (big == null
        && other.big == null
        && fits(numerator, other.numerator)
        && fits(denominator, other.denominator)) {
      return set(numerator * other.numerator, denominator * other.denominator);
    }
    Big a = widened();
    Big b = other.widened();
    return set(a.numerator.multiply(b.numerator), a.denominator.multiply(b.denominator));
  }

  /** Raises the absolute value to a positive power, and keeps the sign. */
  public Ratio signedPower(int exponent) {
    if (big == null && Math.max(bits(numerator), bits(denominator)) <= PRODUCT_BITS / exponent) {
      long above = numerator;
      long below = denominator;
      for (int i = 1; i < exponent; i++) {
        above *= Math.abs(numerator);
        below *= denominator;
      }
      return set(above, below);
    }
    Big a = widened();
    return set(
        a.numerator.multiply(a.numerator.abs().pow(exponent - 1)), a.denominator.pow(exponent));
  }

  /** Returns the sign of this less the other. */
  public int compareWith(Ratio other) {
    if (big == null && other.big == null) {
      return compare(numerator, denominator, other.numerator, other.denominator);
    }
    Big a = widened();
    Big b = other.widened();
    return a.numerator.multiply(b.denominator).compareTo(b.numerator.multiply(a.denominator));
  }

  public BigFraction toFraction() {
    Big a = widened();
    return BigFraction.of(a.numerator, a.denominator);
  }
}
