package allot.claim;

import allot.claim.Expression.Evaluator;
import allot.mechanism.Mechanism;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.Ratio;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A number that depends on the profile. A term with Nash in it is a <em>root</em>: it is evaluated
 * to its signed n-th power, sign(x) |x|^n, which is a fraction and keeps order and products.
 */
sealed interface Term permits Term.Constant, Term.Negative, Term.Sum, Term.Product, Measure {
  /** From loosest to tightest. */
  enum Binding {
    SUM,
    PRODUCT,
    FACTOR
  }

  String text();

  default Binding binding() {
    return Binding.FACTOR;
  }

  boolean isRoot();

  /** Returns the mechanisms in order of mention. */
  List<Mechanism> mechanisms();

  /** Returns the value, or a root's signed n-th power, in plain fractions. */
  BigFraction at(Profile profile, Outcomes outcomes);

  /** Returns a fast equal of {@link #at} for standard profiles of one size. */
  Evaluator evaluator(int n, Outcomes outcomes);

  /** As {@link #at}, but among roots every term gives its signed n-th power. */
  default BigFraction power(boolean amongRoots, Profile profile, Outcomes outcomes) {
    BigFraction value = at(profile, outcomes);
    return amongRoots && !isRoot()
        ? value.abs().pow(profile.agentCount()).multiply(value.signum())
        : value;
  }

  /** Returns a fast equal of {@link #power}. */
  default Evaluator powerEvaluator(boolean amongRoots, int n, Outcomes outcomes) {
    Evaluator value = evaluator(n, outcomes);
    return amongRoots && !isRoot() ? profile -> value.at(profile).signedPower(n) : value;
  }

  /** Returns the text, in brackets if it binds more loosely than its place needs. */
  default String textAt(Binding place) {
    return binding().compareTo(place) < 0 ? "(" + text() + ")" : text();
  }

  static List<Mechanism> mechanismsOf(Term left, Term right) {
    List<Mechanism> both = new ArrayList<>(left.mechanisms());
    both.addAll(right.mechanisms());
    return both;
  }

  /** A fraction. */
  record Constant(BigFraction value) implements Term {
    @Override
    public String text() {
      return Fractions.text(value);
    }

    @Override
    public Binding binding() {
      return text().contains("/") ? Binding.PRODUCT : Binding.FACTOR;
    }

    @Override
    public boolean isRoot() {
      return false;
    }

    @Override
    public List<Mechanism> mechanisms() {
      return List.of();
    }

    @Override
    public BigFraction at(Profile profile, Outcomes outcomes) {
      return value;
    }

    @Override
    public Evaluator evaluator(int n, Outcomes outcomes) {
      Ratio fixed = new Ratio().set(value);
      Ratio result = new Ratio();
      return profile -> result.set(fixed);
    }
  }

  /** A term with a minus sign. */
  record Negative(Term term) implements Term {
    @Override
    public String text() {
      return "-" + term.textAt(Binding.FACTOR);
    }

    @Override
    public boolean isRoot() {
      return term.isRoot();
    }

    @Override
    public List<Mechanism> mechanisms() {
      return term.mechanisms();
    }

    @Override
    public BigFraction at(Profile profile, Outcomes outcomes) {
      return term.at(profile, outcomes).negate();
    }

    @Override
    public Evaluator evaluator(int n, Outcomes outcomes) {
      Evaluator value = term.evaluator(n, outcomes);
      return profile -> value.at(profile).negate();
    }
  }

  /** A sum or difference of two terms, neither of which is a root. */
  record Sum(Term left, boolean subtracts, Term right) implements Term {
    @Override
    public String text() {
      return left.text() + (subtracts ? " - " : " + ") + right.textAt(Binding.PRODUCT);
    }

    @Override
    public Binding binding() {
      return Binding.SUM;
    }

    @Override
    public boolean isRoot() {
      return false;
    }

    @Override
    public List<Mechanism> mechanisms() {
      return mechanismsOf(left, right);
    }

    @Override
    public BigFraction at(Profile profile, Outcomes outcomes) {
      BigFraction first = left.at(profile, outcomes);
      BigFraction second = right.at(profile, outcomes);
      return subtracts ? first.subtract(second) : first.add(second);
    }

    @Override
    public Evaluator evaluator(int n, Outcomes outcomes) {
      Evaluator first = left.evaluator(n, outcomes);
      Evaluator second = (subtracts ? new Negative(right) : right).evaluator(n, outcomes);
      return profile -> first.at(profile).add(second.at(profile));
    }
  }

  /** A product or quotient of two terms. */
  record Product(Term left, boolean divides, Term right) implements Term {
    @Override
    public String text() {
      return left.textAt(Binding.PRODUCT)
          + (divides ? " / " : " * ")
          + right.textAt(Binding.FACTOR);
    }

    @Override
    public Binding binding() {
      return Binding.PRODUCT;
    }

    @Override
    public boolean isRoot() {
      return left.isRoot() || right.isRoot();
    }

    @Override
    public List<Mechanism> mechanisms() {
      return mechanismsOf(left, right);
    }

    @Override
    public BigFraction at(Profile profile, Outcomes outcomes) {
      BigFraction first = left.power(isRoot(), profile, outcomes);
      BigFraction second = right.power(isRoot(), profile, outcomes);
      if (divides && second.signum() == 0) {
        throw divisionByZero(profile);
      }
      return divides ? first.divide(second) : first.multiply(second);
    }

    @Override
    public Evaluator evaluator(int n, Outcomes outcomes) {
      Evaluator first = left.powerEvaluator(isRoot(), n, outcomes);
      Evaluator second = right.powerEvaluator(isRoot(), n, outcomes);
      return profile -> {
        Ratio product = first.at(profile);
        Ratio factor = second.at(profile);
        if (divides && factor.signum() == 0) {
          throw divisionByZero(Ranking.toProfile(profile));
        }
        return product.multiply(divides ? factor.invert() : factor);
      };
    }

    private InputException divisionByZero(Profile profile) {
      return new InputException(
          "division by zero: %s is 0 on the profile %s"
              .formatted(Names.quote(right.text()), profile));
    }
  }
}
