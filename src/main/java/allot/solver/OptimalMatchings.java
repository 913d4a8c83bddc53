package allot.solver;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import allot.solver.PricedMatching.Law;
import allot.solver.PricedMatching.Objective;
import java.util.Arrays;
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
    Bottleneck bottleneck = new Bottleneck(profile, deadline);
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
    if (new Bottleneck(profile, deadline).ranks() > positive.size()) {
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

  /** Returns the solver's matching, once it is seen to be one that the objective allows. */
  private Matching propose(Objective objective) {
    double[] values =
        solver
            .solve(model(objective), deadline)
            .orElseThrow(() -> solver.wrong("it calls a model infeasible that has a solution"));
    int[] items = new int[profile.agentCount()];
    int[] given = new int[profile.itemCount()];
    Arrays.fill(items, Matching.NONE);
    int variable = 0;
    for (int agent = 0; agent < items.length; agent++) {
      for (int rank = 0; rank < objective.ranks(profile, agent); rank++) {
        int item = profile.itemAt(agent, rank);
        if (values[variable++] > 0.5) {
          if (items[agent] != Matching.NONE || ++given[item] > profile.capacity(item)) {
            throw solver.wrong("it is not a matching");
          }
          items[agent] = item;
        }
      }
      if (objective.serveAll() && items[agent] == Matching.NONE) {
        throw solver.wrong("it leaves an agent out");
      }
    }
    return Matching.of(items);
  }

  private Mip model(Objective objective) {
    double[] gains =
        objective.weights().stream()
            .mapToDouble(BigFraction::doubleValue)
            .map(weight -> objective.law() == Law.SUM ? weight : Math.log(weight))
            .toArray();
    // When all are served, only differences count. Solvers do best with costs near 1.
    double shift = objective.serveAll() ? Arrays.stream(gains).max().orElseThrow() : 0;
    double range = Arrays.stream(gains).map(gain -> Math.abs(gain - shift)).max().orElseThrow();
    double scale = range == 0 ? 1 : gains.length / range;
    Mip mip = new Mip();
    mip.markTight();
    Mip.Constraint[] copies = new Mip.Constraint[profile.itemCount()];
    Arrays.setAll(copies, item -> mip.constraint(0, profile.capacity(item)));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      Mip.Constraint one = mip.constraint(objective.serveAll() ? 1 : 0, 1);
      for (int rank = 0; rank < objective.ranks(profile, agent); rank++) {
        int gets = mip.variable(1, true, (shift - gains[rank]) * scale);
        one.add(gets, 1);
        copies[profile.itemAt(agent, rank)].add(gets, 1);
      }
    }
    return mip;
  }
}
