package allot.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads and prints fractions. BigFraction's own text is too lenient in, and untidy out. */
public final class Fractions {
  private static final int MAX_LENGTH = 20_000;
  private static final Pattern RATIO = Pattern.compile("([+-]?[0-9]+) */ *([0-9]+)");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");

  private Fractions() {}

  /** Reads {@code 5/12}, {@code 3}, {@code 0.25} or {@code 1e-3} exactly. */
  public static BigFraction parse(String text) {
    String number = text.strip();
    if (number.length() > MAX_LENGTH) {
      throw new InputException("a number may have at most " + MAX_LENGTH + " characters");
    }
    Matcher ratio = RATIO.matcher(number);
    if (ratio.matches()) {
      BigInteger denominator = new BigInteger(ratio.group(2));
      if (denominator.signum() == 0) {
        throw new InputException(Names.quote(number) + " divides by zero");
      }
      return BigFraction.of(new BigInteger(ratio.group(1)), denominator);
    }
    if (!DECIMAL.matcher(number).matches()) {
      throw new InputException(Names.quote(number) + " is not a number such as 5/12 or 0.25");
    }
    BigDecimal decimal = new BigDecimal(number);
    return decimal.scale() <= 0
        ? BigFraction.of(decimal.toBigIntegerExact())
        : BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  /** Prints in lowest terms with the sign in front: {@code 5/12}, {@code -3/2}, {@code 0}. */
  public static String text(BigFraction value) {
    if (value.signum() == 0) {
      return "0";
    }
    String numerator = (value.signum() < 0 ? "-" : "") + value.getNumerator().abs();
    BigInteger denominator = value.getDenominator().abs();
    return denominator.equals(BigInteger.ONE) ? numerator : numerator + "/" + denominator;
  }

  /** Prints with the given number of decimals, rounding half up. */
  public static String decimal(BigFraction value, int places) {
    return value.bigDecimalValue(places, RoundingMode.HALF_UP).toPlainString();
  }
}
