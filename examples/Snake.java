import allot.mechanism.ItemSet;
import allot.mechanism.Market;
import allot.mechanism.Order;
import allot.mechanism.PriorityRule;

/** Adaptive Boston, but the order of priority is reversed in every second round. */
public class Snake implements PriorityRule {
  @Override
  public void run(Market market, Order order) {
    for (int round = 0; round < order.size(); round++) {
      ItemSet menu = market.freeItems();
      for (int turn = 0; turn < order.size(); turn++) {
        int agent = order.at(round % 2 == 0 ? turn : order.size() - 1 - turn);
        int bid = market.itemOf(agent) == Market.NONE ? market.best(agent, menu) : Market.NONE;
        if (market.isFree(bid)) {
          market.give(agent, bid);
        }
      }
    }
  }
}
