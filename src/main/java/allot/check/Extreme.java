package allot.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms the result of the command extreme. */
final class Extreme {
  private Extreme() {}

  static void check(Field file, Notes notes) {
    int sign = file.get("goal").among(List.of("minimize", "maximize")) == 0 ? -1 : 1;
    Quantity quantity = ClaimText.readQuantity(file.get("expression"));
    Setting setting = Setting.read(file, quantity.mentions().distinct().toList(), notes);
    int n = file.get("n").integer(1, Setting.MAX_SIZE);
    BigInteger profiles = setting.domain().profiles(n);
    file.get("profiles").mustBe(profiles);
    BigInteger covered = file.get("covered").countUpTo(profiles);
    boolean finished = file.get("unfinished").isNull();
    if (finished) {
      file.get("covered").mustBe(profiles);
      notes.confirm("there are %,d profiles".formatted(profiles));
    } else {
      notes.trust("the unfinished search covered %,d of %,d profiles".formatted(covered, profiles));
      if (!file.has("power")) {
        return;
      }
    }
    Instance profile = setting.profile(file, notes);
    Function<Mechanism, Outcome> outcomes = setting.outcomes(file, profile, notes);
    int degree = quantity.hasNash() ? n : 1;
    file.get("degree").integer(degree, degree);
    BigFraction power = file.get("power").fraction();
    notes.attempt(
        file.get("expression").text() + " has the stated value" + notes.here(),
        () -> file.get("power").mustBe(quantity.power(degree, outcomes)));
    Field value = file.get("value");
    value.require(
        value.isNull()
            ? !(isPower(power.getNumerator(), degree) && isPower(power.getDenominator(), degree))
            : Exact.signedPower(value.fraction(), degree).compareTo(power) == 0,
        "is not the root of 'power'");
    file.get("decimal").mustRound(power, degree);
    BigInteger attained = file.get("attained").countUpTo(covered);
    file.get("attained").require(attained.signum() > 0, "must count this profile");
    if (finished) {
      setting.requireLeastOfClass(file.get("profile"), profile);
      notes.attempt(
          "that is the extreme, on %,d profiles of which this is the least".formatted(attained),
          () -> {
            long count = 0;
            for (Sweep.Sample sample : Sweep.samples(setting.domain(), n)) {
              BigFraction other = quantity.power(degree, Outcome.computed(sample.profile()));
              int beyond = sign * other.subtract(power).signum();
              file.get("power").require(beyond <= 0, "is outdone on " + sample.profile());
              file.get("profile")
                  .require(
                      beyond < 0
                          || count > 0
                          || Arrays.deepEquals(sample.profile().rankings, profile.rankings),
                      "the value is reached earlier, on " + sample.profile());
              count += beyond == 0 ? sample.weight() : 0;
            }
            file.get("attained").mustBe(BigInteger.valueOf(count));
          });
    }
  }

  private static boolean isPower(BigInteger signed, int degree) {
    BigInteger value = signed.abs();
    BigInteger root = BigInteger.ZERO;
    for (int bit = value.bitLength() / degree; bit >= 0; bit--) {
      root = root.setBit(bit).pow(degree).compareTo(value) <= 0 ? root.setBit(bit) : root;
    }
    return root.pow(degree).equals(value);
  }
}
