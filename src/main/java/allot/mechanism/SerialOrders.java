package allot.mechanism;

import allot.model.Counts;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Counts the orders in which serial dictatorship gives each agent each item, without running each
 * order. All that matters of the earlier turns is who has chosen and what is left, so equal states
 * merge.
 */
final class SerialOrders {
  /** A stock, with each agent's choice from it and the number of the stock that she leaves. */
  private static final class Shelf {
    final Stock stock;
    final int[] choice;
    final int[] next;

    Shelf(Stock stock, int agents) {
      this.stock = stock;
      choice = new int[agents];
      next = new int[agents];
      Arrays.fill(next, -1);
    }
  }

  private final int n;
  private final List<Shelf> shelves = new ArrayList<>();
  private final Map<Stock, Integer> numbers = new HashMap<>();

  private SerialOrders(int n) {
    this.n = n;
  }

  static long[][] count(Profile profile) {
    int n = profile.agentCount();
    int all = (1 << n) - 1;
    long[][] counts = new long[n][profile.itemCount()];
    // A state holds the number of a stock above the agents who have yet to choose.
    SerialOrders stocks = new SerialOrders(n);
    StateCounts layer = new StateCounts();
    layer.add((long) stocks.number(new Stock(profile)) << n | all, 1);
    for (int turn = 0; turn < n; turn++) {
      long completions = Counts.factorial(n - turn - 1);
      SerialOrders nextStocks = new SerialOrders(n);
      StateCounts nextLayer = new StateCounts();
      for (int index = 0; index < layer.size(); index++) {
        Shelf shelf = stocks.shelves.get((int) (layer.state(index) >> n));
        int waiting = (int) layer.state(index) & all;
        for (int rest = waiting; rest != 0; rest &= rest - 1) {
          int agent = Integer.numberOfTrailingZeros(rest);
          if (shelf.next[agent] < 0) {
            int item = shelf.stock.best(agent);
            shelf.choice[agent] = item;
            shelf.next[agent] =
                nextStocks.number(item == Market.NONE ? shelf.stock : shelf.stock.without(item, 1));
          }
          if (shelf.choice[agent] != Market.NONE) {
            counts[agent][shelf.choice[agent]] += layer.ways(index) * completions;
          }
          nextLayer.add((long) shelf.next[agent] << n | (waiting ^ 1 << agent), layer.ways(index));
        }
      }
      stocks = nextStocks;
      layer = nextLayer;
    }
    return counts;
  }

  private int number(Stock stock) {
    int number = numbers.computeIfAbsent(stock, unused -> shelves.size());
    if (number == shelves.size()) {
      shelves.add(new Shelf(stock, n));
    }
    return number;
  }
}
