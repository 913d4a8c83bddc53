package allot.measure;

import allot.model.Fractions;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A real number held exactly as a root of a fraction, such as a geometric mean.
 *
 * @param power the number's absolute value raised to the degree, with the number's sign
 */
public record Root(BigFraction power, int degree) {
  public Root {
    if (degree < 1) {
      throw new IllegalArgumentException("a root's degree must be positive, not " + degree);
    }
  }

  /** Returns the number as a fraction, unless it is irrational. */
  public Optional<BigFraction> rational() {
    BigFraction root =
        BigFraction.of(
            floorRoot(power.getNumerator().abs()), floorRoot(power.getDenominator().abs()));
    return root.pow(degree).equals(power.abs())
        ? Optional.of(power.signum() < 0 ? root.negate() : root)
        : Optional.empty();
  }

  /** Rounds to a number of decimals, halves away from zero. Every digit is right. */
  public BigDecimal decimal(int places) {
    BigInteger scale = BigInteger.TEN.pow(places).shiftLeft(1).pow(degree);
    BigInteger halves =
        floorRoot(power.getNumerator().multiply(scale).divide(power.getDenominator()).abs());
    BigDecimal size = new BigDecimal(halves.add(BigInteger.ONE).shiftRight(1), places);
    return power.signum() < 0 ? size.negate() : size;
  }

  private BigInteger floorRoot(BigInteger whole) {
    if (degree == 1) {
      return whole;
    }
    BigInteger root = BigInteger.ZERO;
    for (int bit = whole.bitLength() / degree; bit >= 0; bit--) {
      BigInteger larger = root.setBit(bit);
      root = larger.pow(degree).compareTo(whole) <= 0 ? larger : root;
    }
    return root;
  }

  /** Returns {@code 5/12}, or for an irrational number {@code (5/12)^(1/3)}. */
  @Override
  public String toString() {
    return rational()
        .map(Fractions::text)
        .orElseGet(
            () ->
                "%s(%s)^(1/%d)"
                    .formatted(power.signum() < 0 ? "-" : "", Fractions.text(power.abs()), degree));
  }
}
