package allot.format;

import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads rounded decimals as the simplest fractions near them. */
final class Snapping {
  /** Digits past this are taken for floating-point noise. */
  private static final int MAX_PLACES = 12;

  private final Assignment matrix;
  private final BiFunction<Integer, Integer, String> spelling;

  /** Takes a matrix and how each entry was written. */
  Snapping(Assignment matrix, BiFunction<Integer, Integer, String> spelling) {
    this.matrix = matrix;
    this.spelling = spelling;
  }

  boolean hasDecimals() {
    return mostPlaces() > 0;
  }

  private int mostPlaces() {
    int m = matrix.itemCount();
    return IntStream.range(0, matrix.agentCount() * m)
        .map(cell -> places(cell / m, cell % m))
        .max()
        .orElse(0);
  }

  /** Returns how many decimals an entry shows: none for 0, a whole number or a ratio. */
  private int places(int agent, int item) {
    if (matrix.get(agent, item).signum() == 0) {
      return 0;
    }
    String text = spelling.apply(agent, item);
    return text.contains("/") ? 0 : Math.max(0, Math.min(MAX_PLACES, new BigDecimal(text).scale()));
  }

  /**
   * Widens the tolerance from half a unit of the finest decimal place until the matrix fits the
   * profile. No entry moves by more than a unit of its own last place.
   */
  Optional<Assignment> toFit(Profile profile, Consumer<String> notes) {
    if (IntStream.range(0, matrix.agentCount())
            .allMatch(agent -> matrix.rowSum(agent).equals(BigFraction.ONE))
        && fits(matrix, profile)) {
      return Optional.of(matrix);
    }
    int most = mostPlaces();
    for (int places = most; places > Math.max(0, most - 3); places--) {
      for (BigDecimal tolerance :
          new BigDecimal[] {BigDecimal.valueOf(5, places + 1), BigDecimal.valueOf(1, places)}) {
        Assignment snapped = within(tolerance);
        if (fits(snapped, profile)) {
          notes.accept(
              "Decimals were read as the simplest fractions within %s of them."
                  .formatted(tolerance.toPlainString()));
          return Optional.of(snapped);
        }
      }
    }
    return Optional.empty();
  }

  private Assignment within(BigDecimal tolerance) {
    Map<String, BigFraction> known = new HashMap<>();
    return Assignment.of(
        matrix.agentCount(),
        matrix.itemCount(),
        (agent, item) ->
            known.computeIfAbsent(
                spelling.apply(agent, item),
                unused -> snap(matrix.get(agent, item), places(agent, item), tolerance)));
  }

  private static BigFraction snap(BigFraction entry, int places, BigDecimal tolerance) {
    if (places == 0) {
      return entry;
    }
    BigDecimal own = tolerance.min(BigDecimal.valueOf(1, places));
    BigFraction reach = BigFraction.of(own.unscaledValue(), BigInteger.TEN.pow(own.scale()));
    BigFraction low = entry.subtract(reach);
    return low.signum() <= 0 ? BigFraction.ZERO : simplest(low, entry.add(reach));
  }

  /** Returns the fraction of least denominator in a positive interval, by continued fractions. */
  private static BigFraction simplest(BigFraction low, BigFraction high) {
    BigFraction floor = BigFraction.of(low.getNumerator().divide(low.getDenominator()));
    if (floor.compareTo(low) == 0) {
      return floor;
    } else if (floor.add(1).compareTo(high) <= 0) {
      return floor.add(1);
    }
    return floor.add(
        simplest(high.subtract(floor).reciprocal(), low.subtract(floor).reciprocal()).reciprocal());
  }

  private static boolean fits(Assignment matrix, Profile profile) {
    try {
      matrix.requireFeasible(profile);
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
