package allot.check;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A real number that depends on the profile. */
sealed interface Quantity {
  /** The value x as sign(x) * |x|^degree. With Nash in it, the degree must be n. */
  BigFraction power(int degree, Function<Mechanism, Outcome> outcomes);

  boolean hasNash();

  Stream<Mechanism> mentions();

  record Constant(BigFraction value) implements Quantity {
    @Override
    public BigFraction power(int degree, Function<Mechanism, Outcome> outcomes) {
      return Exact.signedPower(value, degree);
    }

    @Override
    public boolean hasNash() {
      return false;
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.of();
    }
  }

  record Operation(Quantity left, char operator, Quantity right) implements Quantity {
    @Override
    public BigFraction power(int degree, Function<Mechanism, Outcome> outcomes) {
      if (operator == '+' || operator == '-') {
        BigFraction x = left.power(1, outcomes);
        BigFraction y = right.power(1, outcomes);
        return Exact.signedPower(operator == '+' ? x.add(y) : x.subtract(y), degree);
      }
      BigFraction x = left.power(degree, outcomes);
      BigFraction y = right.power(degree, outcomes);
      Rejected.unless(operator == '*' || y.signum() != 0, "the claim divides by zero");
      return operator == '*' ? x.multiply(y) : x.divide(y);
    }

    @Override
    public boolean hasNash() {
      return left.hasNash() || right.hasNash();
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.concat(left.mentions(), right.mentions());
    }
  }

  /** The name is util, total, egal or nash. No scores stand for Borda's. */
  record Measure(String name, Mechanism mechanism, List<BigFraction> scores) implements Quantity {
    @Override
    public BigFraction power(int degree, Function<Mechanism, Outcome> outcomes) {
      Outcome outcome = outcomes.apply(mechanism);
      Scores table = Scores.of(outcome.profile, scores);
      BigFraction[] utilities = table.utilities(outcome.matrix);
      return switch (name) {
        case "nash" -> Scores.product(utilities);
        case "egal" -> Exact.signedPower(Scores.least(utilities), degree);
        case "total" -> Exact.signedPower(Exact.sum(utilities), degree);
        default ->
            Exact.signedPower(Exact.sum(utilities).divide(table.greatest(Exact::sum)), degree);
      };
    }

    @Override
    public boolean hasNash() {
      return name.equals("nash");
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.of(mechanism);
    }
  }
}
