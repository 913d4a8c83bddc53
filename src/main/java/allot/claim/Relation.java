package allot.claim;

import allot.axiom.Comparison;
import allot.axiom.Evidence;
import allot.axiom.ProfileTest;
import allot.axiom.Strength;
import allot.axiom.Verdict;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.Ratio;
import allot.model.ScaledMatrix;
import java.util.List;

/** One mechanism's matrix equals, dominates or weakly dominates another's. */
record Relation(Mechanism left, Verb verb, Mechanism right) implements Part {
  enum Verb {
    EQUALS("equals"),
    DOMINATES("dominates"),
    WEAKLY_DOMINATES("weakly dominates");

    final String words;

    Verb(String words) {
      this.words = words;
    }
  }

  @Override
  public String text() {
    return left.name() + " " + verb.words + " " + right.name();
  }

  @Override
  public List<Mechanism> mechanisms() {
    return List.of(left, right);
  }

  @Override
  public Verdict check(Profile profile, Outcomes outcomes) {
    Assignment own = outcomes.of(left).assign(profile);
    Assignment other = outcomes.of(right).assign(profile);
    return verb == Verb.EQUALS ? equality(profile, own, other) : dominance(profile, own, other);
  }

  private Verdict equality(Profile profile, Assignment own, Assignment other) {
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item = 0; item < profile.itemCount(); item++) {
        if (!own.get(agent, item).equals(other.get(agent, item))) {
          return Evidence.of("differs")
              .fact("agent", profile.agents().get(agent))
              .fact("item", profile.items().get(item))
              .fact("entry", own.get(agent, item))
              .fact("otherEntry", other.get(agent, item))
              .mark(agent, item)
              .fails(
                  "Agent %s gets %s with probability %s under %s, and %s under %s."
                      .formatted(
                          profile.agents().get(agent),
                          profile.items().get(item),
                          Fractions.text(own.get(agent, item)),
                          left.name(),
                          Fractions.text(other.get(agent, item)),
                          right.name()));
        }
      }
    }
    return new Verdict.Holds(equal());
  }

  private Verdict dominance(Profile profile, Assignment own, Assignment other) {
    Comparison ahead = null;
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      Comparison rows = Comparison.of(profile, agent, own.row(agent)::get, other.row(agent)::get);
      if (rows.firstBehind() != Strength.NEVER) {
        return new Verdict.Fails(gap("behind", rows, rows.firstBehind(), ""));
      }
      ahead = ahead == null && rows.firstAhead() != Strength.NEVER ? rows : ahead;
    }
    String noLoss =
        "No agent is likelier to get one of her k best items under %s, for any k."
            .formatted(right.name());
    if (verb == Verb.WEAKLY_DOMINATES) {
      return Evidence.of("compared").holds(noLoss);
    }
    return ahead == null
        ? new Verdict.Fails(equal())
        : new Verdict.Holds(gap("ahead", ahead, ahead.firstAhead(), " " + noLoss));
  }

  private Evidence equal() {
    return Evidence.of("equal").says("The two matrices are equal.");
  }

  private Evidence gap(String kind, Comparison rows, int rank, String more) {
    Profile profile = rows.profile();
    Evidence.Builder evidence =
        Evidence.of(kind)
            .fact("agent", profile.agents().get(rows.agent()))
            .fact("k", rank + 1)
            .fact("sum", rows.own().get(rank))
            .fact("otherSum", rows.rival().get(rank));
    for (int better = 0; better <= rank; better++) {
      evidence.mark(rows.agent(), profile.itemAt(rows.agent(), better));
    }
    List<String> best = profile.rankingNames(rows.agent()).subList(0, rank + 1);
    return evidence.says(
        "Agent %s gets %s with probability %s under %s, and %s under %s.%s"
            .formatted(
                profile.agents().get(rows.agent()),
                rank == 0 ? best.get(0) : "one of {" + String.join(", ", best) + "}",
                Fractions.text(rows.own().get(rank)),
                left.name(),
                Fractions.text(rows.rival().get(rank)),
                right.name(),
                more));
  }

  @Override
  public ProfileTest test(int n, Outcomes outcomes) {
    Outcomes.Latest first = outcomes.of(left);
    Outcomes.Latest second = outcomes.of(right);
    return profile -> {
      ScaledMatrix own = first.scaled(profile);
      ScaledMatrix other = second.scaled(profile);
      return (own == null || other == null)
          ? check(Ranking.toProfile(profile), outcomes).holds()
          : holds(profile, own, other);
    };
  }

  private boolean holds(Ranking[] profile, ScaledMatrix own, ScaledMatrix other) {
    int n = profile.length;
    boolean ahead = false;
    for (int agent = 0; agent < n; agent++) {
      long sum = 0;
      long otherSum = 0;
      for (int rank = 0; rank < n; rank++) {
        int cell = agent * n + profile[agent].itemAt(rank);
        sum += own.cells[cell];
        otherSum += other.cells[cell];
        int lead = Ratio.compare(sum, own.denominator, otherSum, other.denominator);
        if (lead < 0 || (lead > 0 && verb == Verb.EQUALS)) {
          return false;
        }
        ahead |= lead > 0;
      }
    }
    return ahead || verb != Verb.DOMINATES;
  }
}
