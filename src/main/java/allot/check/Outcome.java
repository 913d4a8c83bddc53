package allot.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** What an axiom judges: a profile, an assignment for it, and the mechanism that gave it. */
final class Outcome {
  final Instance profile;
  final BigFraction[][] matrix;
  private final @Nullable Mechanism mechanism;

  Outcome(Instance profile, BigFraction[][] matrix, @Nullable Mechanism mechanism) {
    this.profile = profile;
    this.matrix = matrix;
    this.mechanism = mechanism;
  }

  /** Reads a stated matrix, and recomputes it if there is a mechanism. */
  static Outcome read(Instance profile, Field stated, @Nullable Mechanism mechanism, Notes notes) {
    BigFraction[][] matrix = profile.assignment(stated);
    if (mechanism == null) {
      notes.confirm("the matrix is an assignment");
    } else {
      String fact = "the matrix is that of " + mechanism;
      try {
        stated.mustBe(mechanism.matrix(profile));
        notes.confirm(fact);
      } catch (OutOfReach e) {
        notes.trustMatrix(fact, e);
      }
    }
    return new Outcome(profile, matrix, mechanism);
  }

  /** Computes each mechanism's outcome on a profile when it is first asked for. */
  static Function<Mechanism, Outcome> computed(Instance profile) {
    Map<Mechanism, Outcome> known = new HashMap<>();
    return mechanism ->
        known.computeIfAbsent(mechanism, m -> new Outcome(profile, m.matrix(profile), m));
  }

  Mechanism mechanism() {
    if (mechanism == null) {
      throw new Rejected("an axiom speaks of a mechanism, and none is named");
    }
    return mechanism;
  }

  /** Her sums in her own row. */
  BigFraction[] sums(int agent) {
    return sums(agent, agent);
  }

  /** Her sums in the row of another. */
  BigFraction[] sums(int agent, int other) {
    return profile.sums(agent, matrix[other]);
  }

  /** Her sums in her equal share. */
  BigFraction[] shareSums(int agent) {
    return profile.sums(agent, profile.equalShare(agent));
  }

  boolean mayGet(int agent, int item) {
    return matrix[agent][item].signum() > 0;
  }

  /** Whether each item that she may get has the greatest worth less price of all items. */
  boolean holdsOnlyBest(int agent, BigFraction[] worth, BigFraction[] prices) {
    List<BigFraction> values =
        IntStream.range(0, profile.m).mapToObj(item -> worth[item].subtract(prices[item])).toList();
    BigFraction best = Collections.max(values);
    return IntStream.range(0, profile.m)
        .allMatch(item -> !mayGet(agent, item) || values.get(item).compareTo(best) == 0);
  }
}
