package allot.mechanism;

/**
 * Turns a profile and an order of the agents into a matching. Its mechanism, {@link
 * Mechanisms#mean}, is the mean over all orders.
 *
 * <p>A rule learns of the preferences only by asking the market. So one text serves the exact
 * matrix, sampling and both searches. It must be deterministic and keep no state between runs.
 */
@FunctionalInterface
public interface PriorityRule {
  /** Gives out the items. On a standard profile every agent must end with one. */
  void run(Market market, Order order);
}
