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
  public static final int MAX_MERGED = 16;

  /** The most agents for serial dictatorship, whose states are the fewest. */
  private static final int MAX_SERIAL = 18;

  /** Returns the most agents for which the mean is computed exactly. */
  public int limit() {
    if (rule == Bidding.SERIAL_DICTATORSHIP) {
      return MAX_SERIAL;
    }
    return rule instanceof Bidding ? MAX_MERGED : MAX_ENUMERATED;
  }

  @Override
  public Assignment assign(Profile profile) {
    requireShape(profile);
    requireAtMost(limit(), name, profile);
    long[][] counts =
        rule instanceof Bidding bidding ? merge(bidding, profile) : enumerate(profile);
    long orders = Counts.factorial(profile.agentCount());
    return Assignment.of(
        profile.agentCount(),
        profile.itemCount(),
        (agent, item) -> BigFraction.of(counts[agent][item], orders));
  }

  /** Refuses a shape for which the rule is not defined. */
  void requireShape(Profile profile) {
    if (rule instanceof TopTradingCycles || rule instanceof YankeeSwap) {
      profile.requireStandard(name);
    }
  }

  /** Refuses a profile past the exact limit of a mechanism that can be sampled. */
  static void requireAtMost(int limit, String name, Profile profile) {
    if (profile.agentCount() > limit) {
      throw new InputException(
          ("%s is exact for at most %d agents; this profile has %d. 'allot assign --samples K"
                  + " --seed S' estimates the matrix, and 'allot draw' works at any size.")
              .formatted(name, limit, profile.agentCount()));
    }
  }

  private static long[][] merge(Bidding rule, Profile profile) {
    return rule == Bidding.SERIAL_DICTATORSHIP
        ? SerialOrders.count(profile)
        : BostonOrders.count(profile, rule == Bidding.ADAPTIVE_BOSTON);
  }

  private long[][] enumerate(Profile profile) {
    long[][] counts = new long[profile.agentCount()][profile.itemCount()];
    ProfileMarket market = new ProfileMarket(profile);
    int[] agents = Permutations.identity(counts.length);
    Order order = new FixedOrder(agents);
    do {
      market.run(rule, order);
      for (int agent = 0; agent < counts.length; agent++) {
        int item = market.checkedItemOf(agent);
        if (item != Market.NONE) {
          counts[agent][item]++;
        }
      }
    } while (Permutations.next(agents));
    return counts;
  }

  @Override
  public Kernel kernel(int n) {
    if (rule == Bidding.SERIAL_DICTATORSHIP && n <= SerialKernel.MAX_AGENTS) {
      return new SerialKernel(n);
    }
    if (rule instanceof Bidding boston && n <= OrderSets.MAX_AGENTS) {
      return new BostonKernel(boston, n);
    }
    if (rule instanceof YankeeSwap swap && SwapKernel.serves(swap, n)) {
      return new SwapKernel(swap, n);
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
