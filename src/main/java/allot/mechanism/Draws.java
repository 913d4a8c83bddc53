package allot.mechanism;

import allot.model.Permutations;
import java.math.BigInteger;
import org.apache.commons.rng.UniformRandomProvider;

/** Random choices with exact probabilities. A published draw depends on every line here. */
final class Draws {
  private Draws() {}

  static void shuffle(int[] values, UniformRandomProvider random) {
    for (int last = values.length - 1; last > 0; last--) {
      Permutations.swap(values, last, random.nextInt(last + 1));
    }
  }

  /** Returns true with probability {@code part / whole}. */
  static boolean happens(BigInteger part, BigInteger whole, UniformRandomProvider random) {
    // Compares a uniform real number with the fraction, digit by digit, until they differ.
    for (BigInteger rest = part; rest.signum() > 0; ) {
      BigInteger[] digit = rest.shiftLeft(Integer.SIZE).divideAndRemainder(whole);
      long drawn = random.nextLong() >>> Integer.SIZE;
      if (drawn != digit[0].longValueExact()) {
        return drawn < digit[0].longValueExact();
      }
      rest = digit[1];
    }
    return false;
  }
}
