package allot.search.work;

import allot.model.Internal;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What part of a search found.
 *
 * @param steps the classes or leaves visited
 * @param covered the profiles that they stand for
 * @param violatingSteps those of the steps on which the claim fails
 * @param violating the profiles that those stand for
 * @param first the first profile found on which the claim fails
 */
@Internal
public record Tally(
    long steps,
    BigInteger covered,
    long violatingSteps,
    BigInteger violating,
    @Nullable Profile first) {

  public static final Tally EMPTY = new Tally(0, BigInteger.ZERO, 0, BigInteger.ZERO, null);

  /** A job whose result is a tally. */
  public interface Counting extends Job<Tally> {
    /** Returns whether to go on past the first counterexample. */
    boolean countsAll();

    @Override
    default Tally empty() {
      return EMPTY;
    }

    @Override
    default Tally merge(Tally earlier, Tally later) {
      return earlier.then(later);
    }

    @Override
    default boolean settles(Tally result) {
      return !countsAll() && result.first != null;
    }

    @Override
    default List<String> encode(Tally result) {
      return List.of(
          Long.toString(result.steps),
          result.covered.toString(),
          Long.toString(result.violatingSteps),
          result.violating.toString(),
          result.first == null ? "" : result.first.toString());
    }

    @Override
    default Tally decode(List<String> fields) {
      return new Tally(
          Long.parseLong(fields.get(0)),
          new BigInteger(fields.get(1)),
          Long.parseLong(fields.get(2)),
          new BigInteger(fields.get(3)),
          fields.get(4).isEmpty() ? null : Profile.parse(fields.get(4)));
    }
  }

  public Tally then(Tally later) {
    return new Tally(
        Math.addExact(steps, later.steps),
        covered.add(later.covered),
        Math.addExact(violatingSteps, later.violatingSteps),
        violating.add(later.violating),
        first != null ? first : later.first);
  }
}
