package allot.mechanism;

import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Writes down one run of a priority rule. */
final class Transcript implements Onlooker {
  private final List<List<Step>> rounds = new ArrayList<>();

  private Transcript() {}

  static Explanation.Run of(PriorityRule rule, Profile profile, List<Integer> order) {
    Transcript transcript = new Transcript();
    Matching matching =
        new ProfileMarket(profile)
            .outcome(
                (market, turns) -> transcript.watch(rule, market, turns),
                new FixedOrder(order.stream().mapToInt(Integer::intValue).toArray()));
    return new Explanation.Run(
        order, transcript.rounds.stream().filter(round -> !round.isEmpty()).toList(), matching);
  }

  private void watch(PriorityRule rule, Market market, Order order) {
    if (rule instanceof Bidding bidding) {
      bidding.run(market, order, this);
    } else if (rule instanceof YankeeSwap swap) {
      swap.run(market, order, this);
    } else if (rule instanceof TopTradingCycles cycles) {
      cycles.run(market, order, this);
    } else {
      round();
      rule.run(new Overheard(market), order);
    }
  }

  @Override
  public void round() {
    rounds.add(new ArrayList<>());
  }

  @Override
  public void see(Step.Action action, int agent, int item, int from) {
    add(new Step(action, agent, item, from, List.of()));
  }

  private void add(Step step) {
    rounds.get(rounds.size() - 1).add(step);
  }

  /** All that can be seen of a user's rule: its questions and what it gives out. */
  private final class Overheard implements Market {
    private final Market market;

    Overheard(Market market) {
      this.market = market;
    }

    @Override
    public int best(int agent, ItemSet among) {
      int item = market.best(agent, among);
      List<Integer> items =
          IntStream.range(0, itemCount()).filter(among::contains).boxed().toList();
      add(new Step(Step.Action.NAMES, agent, item, NONE, items));
      return item;
    }

    @Override
    public int bestFreeItem(int agent) {
      return best(agent, freeItems());
    }

    @Override
    public void give(int agent, int item) {
      market.give(agent, item);
      if (item != NONE) {
        see(Step.Action.GETS, agent, item, NONE);
      }
    }

    @Override
    public int agentCount() {
      return market.agentCount();
    }

    @Override
    public int itemCount() {
      return market.itemCount();
    }

    @Override
    public ItemSet allItems() {
      return market.allItems();
    }

    @Override
    public ItemSet freeItems() {
      return market.freeItems();
    }

    @Override
    public boolean isFree(int item) {
      return market.isFree(item);
    }

    @Override
    public int itemOf(int agent) {
      return market.itemOf(agent);
    }
  }
}
