package allot.measure;

import allot.model.Counts;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * What the item at each rank is worth to an agent. An item that she does not list scores 0, and so
 * does getting nothing. Immutable.
 */
public final class Scores {
  /** Bounds the common denominator, and the numerators over it: sums of them then fit a long. */
  private static final long MAX_WHOLE = 1_000_000_000_000L;

  private static final Scores BORDA = new Scores(new long[0], 1);
  private static final Scores PLURALITY = new Scores(new long[] {1}, 1);

  // Without trailing zeros; empty for Borda, which depends on the number of items.
  private final long[] numerators;
  private final long denominator;

  private Scores(long[] numerators, long denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** Returns m, m - 1, ..., 1 for m items. */
  public static Scores borda() {
    return BORDA;
  }

  /** Returns 1, 0, ..., 0. */
  public static Scores plurality() {
    return PLURALITY;
  }

  /**
   * Returns the given scores, best rank first; later ranks score 0.
   *
   * @throws InputException if the first is not positive, one is negative or above the one before,
   *     or their common denominator or a numerator over it passes 10^12
   */
  public static Scores of(List<BigFraction> scores) {
    if (scores.isEmpty() || scores.get(0).signum() <= 0) {
      throw new InputException("the first score must be positive");
    }
    BigInteger common = BigInteger.ONE;
    for (int rank = 0; rank < scores.size(); rank++) {
      BigFraction score = scores.get(rank);
      if (score.signum() < 0 || (rank > 0 && score.compareTo(scores.get(rank - 1)) > 0)) {
        throw new InputException(
            "score %d is %s"
                .formatted(rank + 1, score.signum() < 0 ? "negative" : "above the one before it"));
      }
      BigInteger own = score.getDenominator().abs();
      common = common.multiply(own.divide(common.gcd(own)));
      requireSmall(common);
    }
    BigInteger scale = common;
    return new Scores(
        scores.stream()
            .filter(score -> score.signum() > 0)
            .mapToLong(score -> requireSmall(score.multiply(scale).getNumerator().abs()))
            .toArray(),
        common.longValueExact());
  }

  private static long requireSmall(BigInteger whole) {
    if (whole.compareTo(BigInteger.valueOf(MAX_WHOLE)) > 0) {
      throw new InputException(
          "the scores' common denominator, and each numerator over it, may be at most "
              + Counts.text(MAX_WHOLE));
    }
    return whole.longValueExact();
  }

  /** Reads {@code borda}, {@code plurality}, or numbers such as {@code 4,2,1/2}. */
  public static Scores parse(String text) {
    return switch (text.strip().toLowerCase(Locale.ROOT)) {
      case "borda" -> BORDA;
      case "plurality" -> PLURALITY;
      default -> {
        if (!text.matches("(?s).*[0-9].*")) {
          throw new InputException("scores are borda, plurality, or numbers such as 4,2,1");
        }
        yield of(Arrays.stream(text.split(",", -1)).map(Fractions::parse).toList());
      }
    };
  }

  /** Returns the score at a rank, counted from 0, or 0 for {@link Profile#UNLISTED}. */
  public BigFraction at(int rank, int itemCount) {
    return BigFraction.of(numerator(rank, itemCount), denominator);
  }

  /** Returns the score at each rank times {@link #denominator}; none passes 10^12. */
  @Internal
  public long[] numerators(int itemCount) {
    long[] all = new long[itemCount];
    Arrays.setAll(all, rank -> numerator(rank, itemCount));
    return all;
  }

  /** Returns the least common denominator of the scores. */
  @Internal
  public long denominator() {
    return denominator;
  }

  long numerator(int rank, int itemCount) {
    if (numerators.length == 0) {
      return Math.max(0, itemCount - rank);
    }
    return rank < numerators.length ? numerators[rank] : 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scores that
        && denominator == that.denominator
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numerators) + Long.hashCode(denominator);
  }

  /** Returns the form that {@link #parse} reads. */
  @Override
  public String toString() {
    if (equals(BORDA) || equals(PLURALITY)) {
      return equals(BORDA) ? "borda" : "plurality";
    }
    return Arrays.stream(numerators)
        .mapToObj(numerator -> Fractions.text(BigFraction.of(numerator, denominator)))
        .collect(Collectors.joining(","));
  }
}
