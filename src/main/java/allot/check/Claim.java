package allot.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A statement that is true or false on each profile. */
sealed interface Claim {
  enum Truth {
    FALSE,
    UNKNOWN,
    TRUE;

    static Truth of(boolean value) {
      return value ? TRUE : FALSE;
    }
  }

  /** Three-valued, from left to right. A part that can no longer matter is not asked for. */
  Truth value(Function<Part, Truth> parts);

  /** The parts in the order of the text. */
  List<Part> parts();

  default boolean holds(Function<Mechanism, Outcome> outcomes) {
    return value(part -> Truth.of(part.test(outcomes))) == Truth.TRUE;
  }

  /** In order of first mention. */
  default List<Mechanism> mechanisms() {
    return parts().stream().flatMap(Part::mentions).distinct().toList();
  }

  record Not(Claim operand) implements Claim {
    @Override
    public Truth value(Function<Part, Truth> parts) {
      Truth value = operand.value(parts);
      return value == Truth.UNKNOWN ? value : Truth.of(value == Truth.FALSE);
    }

    @Override
    public List<Part> parts() {
      return operand.parts();
    }
  }

  /** "Or" if an operand that is TRUE decides it, and "and" if one that is FALSE does. */
  record Junction(Truth decisive, Claim left, Claim right) implements Claim {
    @Override
    public Truth value(Function<Part, Truth> parts) {
      Truth first = left.value(parts);
      if (first == decisive) {
        return first;
      }
      Truth second = right.value(parts);
      return second == decisive || first != Truth.UNKNOWN ? second : Truth.UNKNOWN;
    }

    @Override
    public List<Part> parts() {
      List<Part> parts = new ArrayList<>(left.parts());
      parts.addAll(right.parts());
      return parts;
    }
  }

  sealed interface Part extends Claim {
    boolean test(Function<Mechanism, Outcome> outcomes);

    Stream<Mechanism> mentions();

    @Override
    default Truth value(Function<Part, Truth> parts) {
      return parts.apply(this);
    }

    @Override
    default List<Part> parts() {
      return List.of(this);
    }
  }

  record Is(Mechanism mechanism, Axiom axiom) implements Part {
    @Override
    public boolean test(Function<Mechanism, Outcome> outcomes) {
      return axiom.holds(outcomes.apply(mechanism));
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.of(mechanism);
    }
  }

  /** The verb is "equals", "dominates" or "weakly dominates". */
  record Relation(Mechanism left, String verb, Mechanism right) implements Part {
    @Override
    public boolean test(Function<Mechanism, Outcome> outcomes) {
      Outcome x = outcomes.apply(left);
      Outcome y = outcomes.apply(right);
      boolean equal = Exact.same(x.matrix, y.matrix);
      boolean weakly =
          IntStream.range(0, x.profile.n).allMatch(i -> Exact.atLeast(x.sums(i), y.sums(i)));
      return switch (verb) {
        case "equals" -> equal;
        case "dominates" -> weakly && !equal;
        default -> weakly;
      };
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.of(left, right);
    }
  }

  record Comparison(Quantity left, String relation, Quantity right) implements Part {
    /** The power to which both sides are raised, so that they are fractions. */
    int degree(int n) {
      return left.hasNash() || right.hasNash() ? n : 1;
    }

    @Override
    public boolean test(Function<Mechanism, Outcome> outcomes) {
      int degree = mentions().findFirst().map(m -> degree(outcomes.apply(m).profile.n)).orElse(1);
      BigFraction difference = left.power(degree, outcomes).subtract(right.power(degree, outcomes));
      int sign = difference.signum();
      return switch (relation) {
        case "<" -> sign < 0;
        case "<=" -> sign <= 0;
        case "=" -> sign == 0;
        case "!=" -> sign != 0;
        case ">=" -> sign >= 0;
        default -> sign > 0;
      };
    }

    @Override
    public Stream<Mechanism> mentions() {
      return Stream.concat(left.mentions(), right.mentions());
    }
  }
}
