package allot.axiom;

import allot.mechanism.Proportional;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Each agent's row stands up to the uniform row (Aziz, Gaspers, Mackenzie and Walsh 2014), or on
 * other shapes to her equal share.
 */
record Proportionality(String name, String adjective, Strength strength) implements FairnessAxiom {
  @Override
  public int agentsInCase() {
    return 1;
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    int n = profile.agentCount();
    WholeMatrix matrix = WholeMatrix.of(assignment);
    for (int agent = 0; agent < n; agent++) {
      int[] share = Proportional.equalShare(profile, agent);
      if (fallsShort(profile, agent, matrix, share)) {
        return shortfall(
            Comparison.of(
                profile,
                agent,
                assignment.row(agent)::get,
                item -> BigFraction.of(share[item], n)));
      }
    }
    boolean standard = profile.isStandard();
    return Evidence.of("compared")
        .holds(
            strength == Strength.STRONG
                ? "Each agent's row weakly dominates " + rivalName(profile) + "."
                : standard
                    ? "The uniform row dominates no agent's row."
                    : "No agent's row is dominated by her equal share.");
  }

  private static String rivalName(Profile profile) {
    return profile.isStandard() ? "the uniform row" : "her equal share";
  }

  private boolean fallsShort(Profile profile, int agent, WholeMatrix matrix, int[] share) {
    Sums own = new Sums(profile, agent, matrix, agent);
    BigInteger n = BigInteger.valueOf(profile.agentCount());
    int firstAhead = Strength.NEVER;
    int firstBehind = Strength.NEVER;
    int stops = 0;
    // Her total in n-ths, and what remains of it.
    BigInteger[] total = {BigInteger.ZERO, BigInteger.ZERO};
    int due = 0;
    for (int rank = 0; rank < profile.listLength(agent); rank++) {
      if (own.rank(stops) == rank) {
        total = own.total(++stops).multiply(n).divideAndRemainder(matrix.denominator());
      }
      due += share[profile.itemAt(agent, rank)];
      int lead = total[0].intValueExact() - due;
      if (lead < 0) {
        firstBehind = Math.min(firstBehind, rank);
      } else if (lead > 0 || total[1].signum() > 0) {
        firstAhead = Math.min(firstAhead, rank);
      }
    }
    return strength.fails(firstAhead, firstBehind);
  }

  private Verdict shortfall(Comparison rows) {
    Evidence.Builder evidence = rows.evidence(name);
    rows.markShortfall(evidence, rows.agent());
    String rival = rivalName(rows.profile());
    String sentence = "%s; %s gives %s.".formatted(rows.shortfall(), rival, rows.rivalTotal());
    return strength == Strength.STRONG
        ? evidence
            .fact("k", rows.firstBehind() + 1)
            .fact("sum", rows.own().get(rows.firstBehind()))
            .fails(sentence)
        : evidence
            .fact("sums", rows.own())
            .fails(sentence + " For no k does she beat " + rival + " on her k best items.");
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
