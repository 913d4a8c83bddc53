package allot.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class FractionsTest {
  /** Commons Numbers 1.2 got this wrong. */
  @Property(seed = "1", tries = 500)
  void negativeFractionsAreOrderedRightly(
      @ForAll int a,
      @ForAll @IntRange(min = 1) int b,
      @ForAll int c,
      @ForAll @IntRange(min = 1) int d) {
    int expected = Long.signum((long) a * d - (long) c * b);
    assertEquals(expected, Integer.signum(BigFraction.of(a, b).compareTo(BigFraction.of(c, d))));
    assertEquals(-expected, Integer.signum(BigFraction.of(a, -b).compareTo(BigFraction.of(c, -d))));
  }

  @Property(seed = "1", tries = 200)
  void printingThenReadingGivesTheValueBack(@ForAll BigInteger top, @ForAll BigInteger bottom) {
    BigFraction value = BigFraction.of(top, bottom.signum() == 0 ? BigInteger.ONE : bottom);
    assertEquals(value, Fractions.parse(Fractions.text(value)));
  }

  @Test
  void ratiosAndDecimalsAreReadExactly() {
    Map.of(
            "10/24", "5/12", " 3 / 2 ", "3/2", "-6/4", "-3/2", "0.1", "1/10", ".25", "1/4", "+2.",
            "2", "1e-3", "1/1000", "2E2", "200", "-0", "0")
        .forEach((text, value) -> assertEquals(value, Fractions.text(Fractions.parse(text))));
  }

  @Test
  void anythingElseIsRefused() {
    for (String text :
        List.of("", "1,5", "0/0", "1/0", "3/-2", "1/2/3", "NaN", "1e99999", "9".repeat(20_001))) {
      assertThrows(InputException.class, () -> Fractions.parse(text), text);
    }
  }

  @Test
  void wholeNumeratorsShareTheLeastDenominator() {
    WholeMatrix matrix =
        WholeMatrix.of(
            Assignment.of(
                new BigFraction[][] {
                  {BigFraction.of(-1, -4), BigFraction.ZERO, BigFraction.of(1, 6)}
                }));
    assertEquals(BigInteger.valueOf(12), matrix.denominator());
    assertEquals(2, matrix.supportSize(0));
    assertEquals(BigInteger.valueOf(5), matrix.rowSum(0));
  }
}
