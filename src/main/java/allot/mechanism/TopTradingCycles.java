package allot.mechanism;

import java.util.Arrays;

/** The agent at turn k owns item k; then top trading cycles. */
final class TopTradingCycles implements PriorityRule {
  @Override
  public void run(Market market, Order order) {
    run(market, order, Onlooker.NOBODY);
  }

  void run(Market market, Order order, Onlooker onlooker) {
    onlooker.round();
    int[] owners = new int[order.size()];
    for (int turn = 0; turn < owners.length; turn++) {
      owners[turn] = order.at(turn);
      onlooker.see(Step.Action.OWNS, owners[turn], turn, Market.NONE);
    }
    trade(market, owners, onlooker);
  }

  /**
   * Trades from an endowment. Each agent points at the owner of her best item still in the market,
   * and the agents of a cycle leave with the items they point at.
   *
   * @param owners for each item, its owner
   */
  static void trade(Market market, int[] owners, Onlooker onlooker) {
    int[] wish = new int[market.agentCount()];
    Arrays.fill(wish, Market.NONE);
    int[] path = new int[wish.length];
    for (int start : owners) {
      int length = 0;
      if (market.itemOf(start) == Market.NONE) {
        path[length++] = start;
      }
      while (length > 0) {
        int agent = path[length - 1];
        wish[agent] = market.bestFreeItem(agent);
        int owner = owners[wish[agent]];
        if (wish[owner] == Market.NONE) {
          path[length++] = owner;
          continue;
        }
        // An owner who has pointed and not left is on the path, so a cycle has closed.
        onlooker.round();
        int trader;
        do {
          trader = path[--length];
          market.give(trader, wish[trader]);
          onlooker.see(Step.Action.TRADES, trader, wish[trader], owners[wish[trader]]);
        } while (trader != owner);
      }
    }
  }
}
