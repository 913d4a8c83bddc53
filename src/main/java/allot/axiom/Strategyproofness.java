package allot.axiom;

import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** No agent gains by a false report (Bogomolnaia and Moulin 2001). */
record Strategyproofness(String name, String adjective, Strength strength)
    implements ProfileTest.Source {
  private static final int LIMIT = Ranking.MAX_LISTED;

  @Override
  public Verdict check(Mechanism mechanism, Profile profile) {
    profile.requireStandard(name);
    int n = profile.agentCount();
    requireSize(n);
    Assignment truthful = mechanism.assign(profile);
    for (int agent = 0; agent < n; agent++) {
      int[] report = Permutations.identity(n);
      do {
        Profile reported = profile.withRanking(agent, report);
        List<BigFraction> row = mechanism.assign(reported).row(agent);
        Comparison rows = Comparison.of(profile, agent, truthful.row(agent)::get, row::get);
        if (rows.fails(strength)) {
          return gain(rows, reported.rankingNames(agent), truthful.row(agent), row);
        }
      } while (Permutations.next(report));
    }
    return Evidence.of("compared").holds("No false report gains an agent anything in this sense.");
  }

  @Override
  public ProfileTest test(Mechanism mechanism, int n) {
    requireSize(n);
    return new ManipulationFinder(this, mechanism, n, GainCache.shared(mechanism, strength, n));
  }

  private void requireSize(int n) {
    if (n > LIMIT) {
      throw new InputException(
          name + " tries every report, so it takes at most " + LIMIT + " agents");
    }
  }

  private Verdict gain(
      Comparison rows, List<String> report, List<BigFraction> row, List<BigFraction> reportRow) {
    Evidence.Builder evidence =
        rows.evidence(name).fact("report", report).fact("row", row).fact("reportRow", reportRow);
    rows.markShortfall(evidence, rows.agent());
    String sentence =
        "%s; if she reports %s, she does with probability %s."
            .formatted(rows.shortfall(), String.join(" > ", report), rows.rivalTotal());
    return strength == Strength.STRONG
        ? evidence.fact("k", rows.firstBehind() + 1).fails(sentence)
        : evidence.fails(
            sentence + " For no k does that report lower her chance of her k best items.");
  }
}
