package allot.mechanism;

import java.util.Arrays;

/**
 * In round i the i-th agent enters. The empty-handed agent takes her best item among those that she
 * has not held in this round and that may still be stolen. If it had an owner, the owner moves
 * next.
 *
 * @param stealLimit how often an item may be stolen
 * @param eachRound whether that limit counts in each round, and not over the whole game
 * @param thenTrade whether top trading cycles follow
 */
record YankeeSwap(int stealLimit, boolean eachRound, boolean thenTrade) implements PriorityRule {
  static final int UNLIMITED = Integer.MAX_VALUE;

  String name() {
    return "YS"
        + (stealLimit == UNLIMITED ? "" : Integer.toString(stealLimit))
        + (eachRound ? "R" : "")
        + (thenTrade ? "G" : "");
  }

  @Override
  public void run(Market market, Order order) {
    run(market, order, Onlooker.NOBODY);
  }

  void run(Market market, Order order, Onlooker onlooker) {
    int[] owners = play(market, order, onlooker);
    if (thenTrade) {
      TopTradingCycles.trade(market, owners, onlooker);
    } else {
      for (int item = 0; item < owners.length; item++) {
        market.give(owners[item], item);
      }
    }
  }

  private int[] play(Market market, Order order, Onlooker onlooker) {
    int[] owners = new int[market.itemCount()];
    Arrays.fill(owners, Market.NONE);
    int[] steals = new int[owners.length];
    ItemSet inPlay = market.allItems();
    // For each agent robbed in this round, the items in play that she has not held in it.
    ItemSet[] menus = new ItemSet[order.size()];
    int[] robbedIn = new int[order.size()];
    for (int round = 0; round < order.size(); round++) {
      onlooker.round();
      int mover = order.at(round);
      menus[mover] = market.allItems();
      robbedIn[mover] = -1;
      if (eachRound && stealLimit > 0) {
        Arrays.fill(steals, 0);
        inPlay.set(menus[mover]);
      }
      int item = market.best(mover, inPlay);
      while (owners[item] != Market.NONE) {
        int victim = owners[item];
        owners[item] = mover;
        onlooker.see(Step.Action.STEALS, mover, item, victim);
        if (robbedIn[victim] != round) {
          robbedIn[victim] = round;
          menus[victim].set(inPlay);
        }
        menus[victim].remove(item);
        if (++steals[item] >= stealLimit) {
          onlooker.see(Step.Action.LOCKS, mover, item, Market.NONE);
          inPlay.remove(item);
          for (int turn = 0; turn <= round; turn++) {
            menus[order.at(turn)].remove(item);
          }
        }
        mover = victim;
        item = market.best(mover, menus[mover]);
      }
      owners[item] = mover;
      onlooker.see(Step.Action.TAKES, mover, item, Market.NONE);
      if (stealLimit == 0) {
        inPlay.remove(item);
      }
    }
    return owners;
  }
}
