package allot.axiom;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each agent's row stands up to the uniform row (Aziz, Gaspers, Mackenzie and Walsh 2014). */
record Proportionality(String name, String adjective, Strength strength) implements FairnessAxiom {
  @Override
  public int agentsInCase() {
    return 1;
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    profile.requireStandard(name);
    BigFraction share = BigFraction.of(1, profile.agentCount());
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      Comparison rows = Comparison.of(profile, agent, assignment.row(agent)::get, item -> share);
      if (rows.fails(strength)) {
        return shortfall(rows);
      }
    }
    return Evidence.of("compared")
        .holds(
            strength == Strength.STRONG
                ? "Each agent's row weakly dominates the uniform row."
                : "The uniform row dominates no agent's row.");
  }

  private Verdict shortfall(Comparison rows) {
    Evidence.Builder evidence = rows.evidence(name);
    rows.markShortfall(evidence, rows.agent());
    String sentence =
        "%s; the uniform row gives %s.".formatted(rows.shortfall(), rows.rivalTotal());
    return strength == Strength.STRONG
        ? evidence
            .fact("k", rows.firstBehind() + 1)
            .fact("sum", rows.own().get(rows.firstBehind()))
            .fails(sentence)
        : evidence
            .fact("sums", rows.own())
            .fails(sentence + " For no k does she beat the uniform row on her k best items.");
  }

  @Override
  public int failures(Ranking[] profile, ScaledMatrix matrix) {
    int n = matrix.n;
    int failures = 0;
    for (int agent = 0; agent < n; agent++) {
      long lead = 0;
      int ahead = 0;
      int behind = 0;
      for (int rank = 0; rank < n - 1; rank++) {
        lead += n * matrix.cells[agent * n + profile[agent].itemAt(rank)] - matrix.denominator;
        ahead |= (int) (-lead >>> 63) << rank;
        behind |= (int) (lead >>> 63) << rank;
      }
      failures += strength.failsOnSigns(ahead, behind) ? 1 : 0;
    }
    return failures;
  }
}
