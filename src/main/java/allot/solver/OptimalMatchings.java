package allot.solver;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import allot.solver.PricedMatching.Law;
import allot.solver.PricedMatching.Objective;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The matchings of best and worst welfare, for a profile of any shape. A MIP proposes each, and
 * exact prices prove it, by the inequalities of docs/efficiency.md.
 */
@Internal
public final class OptimalMatchings {
  private static final int MAX_LISTED = 250_000;

  /** Why no matching does better. */
  public sealed interface Proof {}

  /** Dual prices that cover each agent's weight for each item, and come to the matching's. */
  public record Prices(List<BigFraction> agents, List<BigFraction> items) implements Proof {}

  /** Agents who outnumber the copies of the items that would give them all more. */
  public record Crowd(List<Integer> agents) implements Proof {}

  /** A matching, the value in which it is best, and the proof. */
  public record Best(Matching matching, BigFraction value, Proof proof) {}

  private final Profile profile;
  private final List<BigFraction> scores;
  private final Solver solver;
  private final Deadline deadline;
  private final Bottleneck bottleneck;

  /** Takes a score for each rank, falling or level and not negative, and starts the clock. */
  public OptimalMatchings(Profile profile, List<BigFraction> scores, Solver solver) {
    int listed = IntStream.range(0, profile.agentCount()).map(profile::listLength).sum();
    if (listed > MAX_LISTED) {
      throw new InputException(
          "welfare takes rankings of at most %s entries in all; these have %s"
              .formatted(Counts.text(MAX_LISTED), Counts.text(listed)));
    }
    this.profile = profile;
    this.scores = List.copyOf(scores);
    this.solver = solver;
    deadline = solver.start();
    bottleneck = new Bottleneck(profile, deadline);
  }

  /** Returns a matching of greatest total score. */
  public Best greatest() {
    return byTotal(scores);
  }

  /** Returns a matching of least total score among those that serve the most agents. */
  public Best least() {
    return byTotal(scores.stream().map(bonus()::subtract).toList());
  }

  /** Returns the weight of being served in {@link #least}, which outweighs any total. */
  public BigFraction bonus() {
    return scores.get(0).multiply(profile.agentCount()).add(1);
  }

  private Best byTotal(List<BigFraction> weights) {
    // On a standard profile the best weight is reached with everyone served, and is found sooner.
    Matching proposal = propose(new Objective(Law.SUM, weights, profile.isStandard()));
    PricedMatching best =
        new PricedMatching(profile, new Objective(Law.SUM, weights, false), proposal, deadline);
    return new Best(best.matching(), combined(Law.SUM, best.matching()), best.prices());
  }

  /** Returns a matching whose least score is greatest, and of greatest total among those. */
  public Best egalitarian() {
    Crowd crowd = new Crowd(bottleneck.crowd());
    if (bottleneck.ranks() > scores.size()) {
      return new Best(greatest().matching(), BigFraction.ZERO, crowd);
    }
    BigFraction least = scores.get(bottleneck.ranks() - 1);
    List<BigFraction> enough = scores.stream().filter(s -> s.compareTo(least) >= 0).toList();
    return new Best(solve(new Objective(Law.SUM, enough, true)).matching(), least, crowd);
  }

  /** Returns a matching with the greatest product of scores. */
  public Best nash() {
    List<BigFraction> positive = scores.stream().filter(score -> score.signum() > 0).toList();
    if (bottleneck.ranks() > positive.size()) {
      return egalitarian();
    }
    PricedMatching best = solve(new Objective(Law.PRODUCT, positive, true));
    return new Best(best.matching(), combined(Law.PRODUCT, best.matching()), best.prices());
  }

  private BigFraction combined(Law law, Matching matching) {
    return IntStream.range(0, profile.agentCount())
        .filter(agent -> matching.itemOf(agent) != Matching.NONE)
        .mapToObj(agent -> scores.get(profile.rankOf(agent, matching.itemOf(agent))))
        .reduce(law.neutral, law.with);
  }

  private PricedMatching solve(Objective objective) {
    return new PricedMatching(profile, objective, propose(objective), deadline);
  }

  private Matching propose(Objective objective) {
    return new MatchingMip(profile, objective, bottleneck.matching()).solve(solver, deadline);
  }
}
