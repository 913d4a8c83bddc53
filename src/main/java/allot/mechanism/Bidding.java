package allot.mechanism;

import allot.model.Internal;

/**
 * The rules that run in rounds of bids under one order. In turn, each unserved agent bids for her
 * best item on a menu, and gets it for good if it is still free. Only the menu differs.
 *
 * <p>All that such a run remembers is who is unserved and what is free, so equal runs can merge.
 */
@Internal
public enum Bidding implements PriorityRule {
  /** The menu is what is free at her turn, so one round serves everyone. */
  SERIAL_DICTATORSHIP,
  /** The menu is what she has not bid for yet, even if it is gone. */
  NAIVE_BOSTON,
  /** The menu is what was free when the round began. */
  ADAPTIVE_BOSTON;

  @Override
  public void run(Market market, Order order) {
    run(market, order, Onlooker.NOBODY);
  }

  void run(Market market, Order order, Onlooker onlooker) {
    ItemSet[] untried = new ItemSet[this == NAIVE_BOSTON ? order.size() : 0];
    for (int agent = 0; agent < untried.length; agent++) {
      untried[agent] = market.allItems();
    }
    for (boolean outbid = true; outbid; ) {
      outbid = false;
      onlooker.round();
      ItemSet freeAtStart = market.freeItems();
      for (int turn = 0; turn < order.size(); turn++) {
        int agent = order.at(turn);
        if (market.itemOf(agent) != Market.NONE) {
          continue;
        }
        int bid =
            switch (this) {
              case SERIAL_DICTATORSHIP -> market.bestFreeItem(agent);
              case NAIVE_BOSTON -> market.best(agent, untried[agent]);
              case ADAPTIVE_BOSTON -> market.best(agent, freeAtStart);
            };
        if (market.isFree(bid)) {
          market.give(agent, bid);
          onlooker.see(Step.Action.TAKES, agent, bid, Market.NONE);
        } else if (bid != Market.NONE) {
          outbid = true;
          onlooker.see(Step.Action.MISSES, agent, bid, Market.NONE);
          if (this == NAIVE_BOSTON) {
            untried[agent].remove(bid);
          }
        }
      }
    }
  }
}
