package allot.mechanism;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import org.apache.commons.numbers.fraction.BigFraction;

/** The mechanism of a priority rule: the mean of its matchings over all orders of the agents. */
@Internal
public record MeanOverOrders(String name, PriorityRule rule) implements Kernel.Source {
  /** The most agents when each of the n! orders is run. */
  public static final int MAX_ENUMERATED = 10;

  /** The most agents when equal states merge. */
  public static final int MAX_MERGED = 14;

  /** Returns the most agents for which the mean is computed exactly. */
  public int limit() {
    return rule instanceof Bidding ? MAX_MERGED : MAX_ENUMERATED;
  }

  @Override
  public Assignment assign(Profile profile) {
    profile.requireStandard(name);
    int n = profile.agentCount();
    if (n > limit()) {
      throw new InputException(
          "%s is exact for at most %d agents; this profile has %d".formatted(name, limit(), n));
    }
    long[][] counts =
        rule instanceof Bidding bidding ? MergedOrders.count(bidding, profile) : enumerate(profile);
    long orders = Counts.factorial(n);
    return Assignment.of(n, n, (agent, item) -> BigFraction.of(counts[agent][item], orders));
  }

  private long[][] enumerate(Profile profile) {
    long[][] counts = new long[profile.agentCount()][profile.itemCount()];
    ProfileMarket market = new ProfileMarket(profile);
    int[] agents = Permutations.identity(counts.length);
    Order order = new FixedOrder(agents);
    do {
      market.run(rule, order);
      for (int agent = 0; agent < counts.length; agent++) {
        counts[agent][market.requiredItemOf(agent)]++;
      }
    } while (Permutations.next(agents));
    return counts;
  }

  @Override
  public Kernel kernel(int n) {
    if (rule == Bidding.SERIAL_DICTATORSHIP) {
      return new SerialKernel(n);
    }
    if (rule instanceof Bidding boston && n <= OrderSets.MAX_AGENTS) {
      return new BostonKernel(boston, n);
    }
    return rule instanceof Bidding || n > limit()
        ? Kernel.viaFractions(this)
        : new EveryOrder(rule, n);
  }

  /** Runs the rule for each order. */
  private static final class EveryOrder extends Ledger implements Kernel {
    private final PriorityRule rule;
    private final int[] agents;
    private final Order order;
    private Ranking[] profile = {};

    EveryOrder(PriorityRule rule, int n) {
      super(n);
      this.rule = rule;
      agents = new int[n];
      order = new FixedOrder(agents);
    }

    @Override
    public int best(int agent, ItemSet among) {
      return profile[agent].best(among.mask());
    }

    @Override
    public boolean assign(Ranking[] profile, ScaledMatrix out) {
      this.profile = profile;
      int n = agents.length;
      out.clear(Counts.factorial(n));
      for (int agent = 0; agent < n; agent++) {
        agents[agent] = agent;
      }
      do {
        run(rule, order);
        for (int agent = 0; agent < n; agent++) {
          out.cells[agent * n + requiredItemOf(agent)]++;
        }
      } while (Permutations.next(agents));
      return true;
    }
  }
}
