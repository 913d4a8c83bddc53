package allot.axiom;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.solver.Solver;
import allot.solver.Trades;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * No other assignment is a Pareto improvement for any utilities that fit the rankings: the strong
 * sense of Lo and Wilson. Some utilities favour a new row exactly if it raises one of her sums.
 */
final class ExAnteEfficiency implements ProfileTest.Scaled {
  private final SdEfficiency sdEfficiency = new SdEfficiency();
  private final Solver solver;

  ExAnteEfficiency(Solver solver) {
    this.solver = solver;
  }

  @Override
  public String name() {
    return "exante-efficient";
  }

  @Override
  public String adjective() {
    return "ex-ante efficient";
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    profile.requireStandard(name());
    if (sdEfficiency.check(profile, assignment).evidence().facts().get("dominating")
        instanceof Assignment dominating) {
      return improved(profile, assignment, dominating);
    }
    boolean[][] held = Shares.held(assignment);
    CaseTree tree = new CaseTree(profile, held, solver.start());
    return gamble(profile, held)
        .or(tree::search)
        .map(moves -> improved(profile, assignment, Shares.traded(assignment, moves)))
        .orElseGet(
            () ->
                Evidence.of("case-tree")
                    .fact("steps", tree.steps())
                    .holds(
                        "Every other assignment leaves someone worse off, whatever her utilities."));
  }

  @Override
  public boolean holds(Ranking[] rankings, ScaledMatrix matrix) {
    if (!sdEfficiency.holds(rankings, matrix)) {
      return false;
    }
    Profile profile = Ranking.toProfile(rankings);
    boolean[][] held = Shares.held(matrix);
    return gamble(profile, held).isEmpty()
        && new CaseTree(profile, held, solver.start()).search().isEmpty();
  }

  /**
   * Looks for an agent who holds two items, and another who holds one that both rank between them.
   * The first may prefer the sure thing, and the second the gamble.
   */
  private static Optional<List<Trades.Move>> gamble(Profile profile, boolean[][] held) {
    int n = held.length;
    int[][] items = new int[n][];
    Arrays.setAll(items, a -> Arrays.stream(profile.ranking(a)).filter(x -> held[a][x]).toArray());
    for (int agent = 0; agent < n; agent++) {
      int high = items[agent][0];
      int low = items[agent][items[agent].length - 1];
      for (int other = 0; other < n && high != low; other++) {
        for (int middle : items[other]) {
          if (other != agent
              && isBetween(profile, agent, high, middle, low)
              && isBetween(profile, other, high, middle, low)) {
            return Optional.of(
                List.of(
                    new Trades.Move(agent, high, middle, BigInteger.ONE),
                    new Trades.Move(agent, low, middle, BigInteger.ONE),
                    new Trades.Move(other, middle, high, BigInteger.ONE),
                    new Trades.Move(other, middle, low, BigInteger.ONE)));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isBetween(Profile profile, int agent, int high, int middle, int low) {
    int rank = profile.rankOf(agent, middle);
    return profile.rankOf(agent, high) < rank && rank < profile.rankOf(agent, low);
  }

  private Verdict improved(Profile profile, Assignment before, Assignment after) {
    int n = profile.agentCount();
    BigFraction[] borda = new BigFraction[n];
    Arrays.setAll(borda, rank -> BigFraction.of(n - rank));
    List<BigFraction[]> byRank = new ArrayList<>();
    for (int agent = 0; agent < n; agent++) {
      byRank.add(
          before.row(agent).equals(after.row(agent))
              ? borda
              : favouring(
                  borda, Shares.sums(profile, before, agent), Shares.sums(profile, after, agent)));
    }
    Evidence.Builder evidence = Evidence.of(name());
    String traders = Shares.markTraders(profile, before, after, evidence);
    return evidence
        .fact("improvement", after)
        .fact(
            "utilities",
            Assignment.of(n, n, (agent, item) -> byRank.get(agent)[profile.rankOf(agent, item)]))
        .fails(
            "For some utilities that fit their rankings, %s all gain from a trade among themselves."
                .formatted(traders));
  }

  /** Returns Borda utilities, with just enough added to the items whose sum rises most. */
  private static BigFraction[] favouring(
      BigFraction[] borda, BigFraction[] before, BigFraction[] after) {
    List<BigFraction> rises =
        IntStream.range(0, borda.length).mapToObj(k -> after[k].subtract(before[k])).toList();
    BigFraction most = rises.stream().max(BigFraction::compareTo).orElseThrow();
    if (most.signum() <= 0) {
      throw new IllegalStateException("the trade harms an agent");
    }
    int last = rises.indexOf(most);
    BigFraction bordaGain = rises.stream().reduce(BigFraction.ZERO, BigFraction::add);
    BigFraction needed = bordaGain.abs().divide(most);
    BigInteger extra =
        bordaGain.signum() > 0
            ? BigInteger.ZERO
            : needed.getNumerator().divide(needed.getDenominator()).add(BigInteger.ONE);
    BigFraction[] utilities = borda.clone();
    for (int rank = 0; rank <= last; rank++) {
      utilities[rank] = utilities[rank].add(extra);
    }
    return utilities;
  }
}
