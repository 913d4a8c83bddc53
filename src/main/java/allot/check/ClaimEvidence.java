package allot.check;

import allot.check.Claim.Truth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms the evidence that a claim is false on a profile. */
final class ClaimEvidence {
  private final Instance profile;
  private final Function<Mechanism, Outcome> outcomes;
  private final Notes notes;

  ClaimEvidence(Instance profile, Function<Mechanism, Outcome> outcomes, Notes notes) {
    this.profile = profile;
    this.outcomes = outcomes;
    this.notes = notes;
  }

  void refutes(Claim claim, Field violation) {
    if (claim instanceof Claim.Is is) {
      axiom(is, false, violation);
      return;
    }
    violation.get("kind").mustBe("compound");
    List<Claim.Part> parts = claim.parts();
    Map<Claim.Part, Truth> shown = new HashMap<>();
    int next = 0;
    for (Field entry : violation.get("parts").list()) {
      int index = entry.get("index").integer(next, parts.size() - 1);
      next = index + 1;
      Claim.Part part = parts.get(index);
      Field text = entry.get("claim");
      text.require(ClaimText.readClaim(text).equals(part), "is not that part of the claim");
      boolean holds = entry.get("holds").bool();
      Field evidence = entry.get("evidence");
      String fact = "'" + text.text() + "' is " + holds + notes.here();
      if (part instanceof Claim.Is is) {
        axiom(is, holds, evidence);
      } else {
        notes.attempt(fact, () -> comparison(part, holds, evidence));
      }
      shown.put(part, Truth.of(holds));
    }
    violation.require(
        claim.value(part -> shown.getOrDefault(part, Truth.UNKNOWN)) == Truth.FALSE,
        "these parts do not make the claim false");
    notes.confirm("these parts make the claim false");
  }

  private void axiom(Claim.Is is, boolean holds, Field evidence) {
    new AxiomEvidence(is.axiom(), outcomes.apply(is.mechanism()), evidence, notes)
        .check(is.mechanism().spelling(), holds);
  }

  private void comparison(Claim.Part part, boolean holds, Field evidence) {
    if (part instanceof Claim.Relation relation) {
      matrices(relation, holds, evidence);
    } else if (part instanceof Claim.Comparison sides) {
      evidence.get("kind").mustBe("values");
      int degree = sides.degree(profile.n);
      evidence.get("degree").integer(degree, degree);
      evidence.get("left").mustBe(sides.left().power(degree, outcomes));
      evidence.get("right").mustBe(sides.right().power(degree, outcomes));
    }
    evidence.require(part.test(outcomes) == holds, "the part is " + !holds);
  }

  private void matrices(Claim.Relation relation, boolean holds, Field evidence) {
    Outcome left = outcomes.apply(relation.left());
    Outcome right = outcomes.apply(relation.right());
    String kind =
        switch (relation.verb()) {
          case "equals" -> holds ? "equal" : "differs";
          case "dominates" ->
              holds ? "ahead" : Exact.same(left.matrix, right.matrix) ? "equal" : "behind";
          default -> holds ? "compared" : "behind";
        };
    evidence.get("kind").mustBe(kind);
    if (kind.equals("differs")) {
      int agent = evidence.get("agent").among(profile.agents);
      int item = evidence.get("item").among(profile.items);
      evidence.get("entry").mustBe(left.matrix[agent][item]);
      evidence.get("otherEntry").mustBe(right.matrix[agent][item]);
      evidence.require(
          left.matrix[agent][item].compareTo(right.matrix[agent][item]) != 0, "the entries agree");
    } else if (kind.equals("ahead") || kind.equals("behind")) {
      int agent = evidence.get("agent").among(profile.agents);
      int k = evidence.get("k").integer(1, profile.m) - 1;
      BigFraction sum = left.sums(agent)[k];
      BigFraction other = right.sums(agent)[k];
      evidence.get("sum").mustBe(sum);
      evidence.get("otherSum").mustBe(other);
      evidence.require(
          sum.subtract(other).signum() == (holds ? 1 : -1), "her sum is not " + kind + " there");
    }
  }
}
