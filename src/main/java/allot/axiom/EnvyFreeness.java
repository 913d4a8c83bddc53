package allot.axiom;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** No agent envies another's row (Bogomolnaia and Moulin 2001 for the two SD forms). */
record EnvyFreeness(String name, String adjective, Strength strength) implements FairnessAxiom {
  @Override
  public int agentsInCase() {
    return 2;
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    WholeMatrix matrix = WholeMatrix.of(assignment);
    Set<List<BigFraction>> seen = new HashSet<>();
    int[] distinctRows =
        IntStream.range(0, profile.agentCount())
            .filter(row -> seen.add(assignment.row(row)))
            .toArray();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      Sums own = new Sums(profile, agent, matrix, agent);
      for (int other : distinctRows) {
        if (envies(own, new Sums(profile, agent, matrix, other), matrix.denominator())) {
          return envy(
              Comparison.of(profile, agent, assignment.row(agent)::get, assignment.row(other)::get),
              other,
              assignment);
        }
      }
    }
    return Evidence.of("compared")
        .holds(
            switch (strength) {
              case STRONG -> "Each agent's row weakly dominates every other row.";
              case LEXICOGRAPHIC ->
                  "Each agent has more of her best item in which two rows differ.";
              case WEAK -> "No agent's row is dominated by another row.";
            });
  }

  private boolean envies(Sums own, Sums rival, BigInteger one) {
    int firstBehind = Strength.NEVER;
    int ownStops = 0;
    int rivalStops = 0;
    while (true) {
      int rank = Math.min(own.rank(ownStops), rival.rank(rivalStops));
      if (rank == Profile.UNLISTED) {
        return strength.fails(Strength.NEVER, firstBehind);
      }
      ownStops += own.rank(ownStops) == rank ? 1 : 0;
      rivalStops += rival.rank(rivalStops) == rank ? 1 : 0;
      int lead = own.total(ownStops).compareTo(rival.total(rivalStops));
      if (lead < 0) {
        firstBehind = Math.min(firstBehind, rank);
      } else if (lead > 0 && (strength != Strength.STRONG || own.total(ownStops).equals(one))) {
        // No later lead can change the verdict.
        return strength.fails(rank, firstBehind);
      }
    }
  }

  private Verdict envy(Comparison rows, int other, Assignment assignment) {
    Profile profile = rows.profile();
    String otherName = profile.agents().get(other);
    Evidence.Builder evidence = rows.evidence(name).fact("other", otherName);
    int rank = rows.firstBehind();
    if (strength == Strength.LEXICOGRAPHIC) {
      int item = profile.itemAt(rows.agent(), rank);
      return evidence
          .fact("item", profile.items().get(item))
          .mark(rows.agent(), item)
          .mark(other, item)
          .fails(
              "Agent %s gets %s with probability %s; agent %s does with probability %s. The two rows agree on every item that she prefers."
                  .formatted(
                      profile.agents().get(rows.agent()),
                      profile.items().get(item),
                      Fractions.text(assignment.get(rows.agent(), item)),
                      otherName,
                      Fractions.text(assignment.get(other, item))));
    }
    rows.markShortfall(evidence, rows.agent());
    rows.markShortfall(evidence, other);
    String sentence =
        "%s; agent %s does with probability %s."
            .formatted(rows.shortfall(), otherName, rows.rivalTotal());
    return strength == Strength.STRONG
        ? evidence
            .fact("k", rank + 1)
            .fact("sum", rows.own().get(rank))
            .fact("otherSum", rows.rival().get(rank))
            .fails(sentence)
        : evidence
            .fact("sums", rows.own())
            .fact("otherSums", rows.rival())
            .fails(
                sentence
                    + " For no k is she likelier than that agent to get one of her k best items.");
  }

  @Override
  public int failures(Ranking[] profile, ScaledMatrix matrix) {
    int n = matrix.n;
    long[] cells = matrix.cells;
    int failures = 0;
    for (int agent = 0; agent < n; agent++) {
      Ranking ranking = profile[agent];
      for (int other = 0; other < n; other++) {
        long lead = 0;
        int ahead = 0;
        int behind = 0;
        for (int rank = other == agent ? n : 0; rank < n - 1; rank++) {
          int item = ranking.itemAt(rank);
          lead += cells[agent * n + item] - cells[other * n + item];
          ahead |= (int) (-lead >>> 63) << rank;
          behind |= (int) (lead >>> 63) << rank;
        }
        failures += strength.failsOnSigns(ahead, behind) ? 1 : 0;
      }
    }
    return failures;
  }
}
