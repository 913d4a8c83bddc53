package allot.axiom;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.model.UndecidedException;
import allot.solver.Solver;
import allot.solver.Trades;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * No assignment has as much total probability within the top k for every k, and more for some k. By
 * duality, that is so exactly if this one has the greatest total for some strictly falling scores.
 */
final class RankEfficiency implements ProfileTest.Scaled {
  private static final int MAX_AGENTS = 60;
  private static final int MAX_SPELLED = 12;

  private final SdEfficiency sdEfficiency = new SdEfficiency();
  private final Solver solver;

  RankEfficiency(Solver solver) {
    this.solver = solver;
  }

  @Override
  public String name() {
    return "rank-efficient";
  }

  @Override
  public String adjective() {
    return name();
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    profile.requireStandard(name());
    if (sdEfficiency.check(profile, assignment).evidence().facts().get("dominating")
        instanceof Assignment dominating) {
      return dominated(profile, assignment, dominating);
    }
    Trades.Result result = decide(profile, Shares.held(assignment));
    return result instanceof Trades.Found found
        ? dominated(profile, assignment, Shares.traded(assignment, found.moves()))
        : priced((Trades.Priced) result);
  }

  @Override
  public boolean holds(Ranking[] profile, ScaledMatrix matrix) {
    return sdEfficiency.holds(profile, matrix)
        && decide(Ranking.toProfile(profile), Shares.held(matrix)) instanceof Trades.Priced;
  }

  private Trades.Result decide(Profile profile, boolean[][] held) {
    Optional<Trades.Found> swap = swap(profile, held);
    if (swap.isPresent()) {
      return swap.get();
    }
    int n = profile.agentCount();
    if (n > MAX_AGENTS) {
      throw new UndecidedException(
          "no shortcut settles rank efficiency here, and its linear program takes at most "
              + MAX_AGENTS
              + " agents");
    }
    List<Trades.Goal> goals = new ArrayList<>();
    for (int k = 1; k < n; k++) {
      goals.add(Trades.Goal.top(Trades.EVERYONE, k, false));
    }
    // If no sum falls, one rises exactly if the Borda total does.
    goals.add(new Trades.Goal(Trades.EVERYONE, rank -> n - rank, true));
    return Trades.find(profile, held, goals, solver.start());
  }

  /** Looks for two agents whose swap improves one of their two ranks and worsens neither. */
  private static Optional<Trades.Found> swap(Profile profile, boolean[][] held) {
    int n = held.length;
    int[] cells = IntStream.range(0, n * n).filter(cell -> held[cell / n][cell % n]).toArray();
    for (int first = 0; first < cells.length; first++) {
      int agent = cells[first] / n;
      int item = cells[first] % n;
      for (int second = 0; second < first; second++) {
        int other = cells[second] / n;
        int otherItem = cells[second] % n;
        int own = profile.rankOf(agent, item);
        int others = profile.rankOf(other, otherItem);
        int ownAfter = profile.rankOf(agent, otherItem);
        int othersAfter = profile.rankOf(other, item);
        if (ownAfter + othersAfter < own + others
            && Math.min(ownAfter, othersAfter) <= Math.min(own, others)
            && Math.max(ownAfter, othersAfter) <= Math.max(own, others)) {
          return Optional.of(
              new Trades.Found(
                  List.of(
                      new Trades.Move(agent, item, otherItem, BigInteger.ONE),
                      new Trades.Move(other, otherItem, item, BigInteger.ONE))));
        }
      }
    }
    return Optional.empty();
  }

  private static Verdict priced(Trades.Priced proof) {
    int n = proof.prices().size();
    BigFraction[] scores = new BigFraction[n];
    scores[n - 1] = BigFraction.of(proof.weights().get(n - 1));
    for (int rank = n - 2; rank >= 0; rank--) {
      scores[rank] = scores[rank + 1].add(scores[n - 1]).add(proof.weights().get(rank));
    }
    String spelled = Arrays.stream(scores).map(Fractions::text).collect(Collectors.joining(", "));
    return Evidence.of("rank-prices")
        .fact("scores", List.of(scores))
        .fact("prices", proof.prices().stream().map(BigFraction::of).toList())
        .holds(
            "No assignment has a greater total under "
                + (n <= MAX_SPELLED ? "the scores " + spelled : "some strictly falling scores")
                + ".");
  }

  private Verdict dominated(Profile profile, Assignment assignment, Assignment dominating) {
    List<BigFraction> sums = totals(profile, assignment);
    List<BigFraction> better = totals(profile, dominating);
    int k = 0;
    while (sums.get(k).equals(better.get(k))) {
      k++;
    }
    Evidence.Builder evidence = Evidence.of(name());
    String traders = Shares.markTraders(profile, assignment, dominating, evidence);
    return evidence
        .fact("dominating", dominating)
        .fact("sums", sums)
        .fact("dominatingSums", better)
        .fails(
            "A trade among %s adds %s to the total probability within the top %d, and lowers no such total."
                .formatted(traders, Fractions.text(better.get(k).subtract(sums.get(k))), k + 1));
  }

  private static List<BigFraction> totals(Profile profile, Assignment assignment) {
    List<BigFraction> totals = new ArrayList<>();
    BigFraction total = BigFraction.ZERO;
    for (int rank = 0; rank < profile.itemCount(); rank++) {
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        total = total.add(assignment.get(agent, profile.itemAt(agent, rank)));
      }
      totals.add(total);
    }
    return totals;
  }
}
