package allot.measure;

import allot.model.Matching;
import java.util.Arrays;

/**
 * The Hungarian method with capacities: each agent in turn enters along a shortest augmenting path.
 * There must be room for every agent.
 */
final class CheapestMatching {
  private final int[] capacities;
  private final int[] itemOf;
  private final int[] load;
  private final long[] price;
  private final long[] distance;
  private final int[] reachedBy;
  private final boolean[] settled;

  CheapestMatching(int agents, int[] capacities) {
    this.capacities = capacities;
    itemOf = new int[agents];
    load = new int[capacities.length];
    price = new long[capacities.length];
    distance = new long[capacities.length];
    reachedBy = new int[capacities.length];
    settled = new boolean[capacities.length];
  }

  /** Returns the least total of the costs, which stand at {@code agent * items + item}. */
  long cost(long[] costs) {
    Arrays.fill(itemOf, Matching.NONE);
    Arrays.fill(load, 0);
    Arrays.fill(price, 0);
    for (int agent = 0; agent < itemOf.length; agent++) {
      enter(agent, costs);
    }
    long total = 0;
    for (int agent = 0; agent < itemOf.length; agent++) {
      total = Math.addExact(total, costs[agent * load.length + itemOf[agent]]);
    }
    return total;
  }

  private void enter(int newcomer, long[] costs) {
    Arrays.fill(distance, Long.MAX_VALUE);
    Arrays.fill(settled, false);
    reachFrom(newcomer, 0, costs);
    int item = nearest();
    for (; load[item] == capacities[item]; item = nearest()) {
      settled[item] = true;
      for (int owner = 0; owner < newcomer; owner++) {
        if (itemOf[owner] == item) {
          reachFrom(owner, distance[item] - costs[owner * load.length + item] - price[item], costs);
        }
      }
    }
    for (int full = 0; full < load.length; full++) {
      price[full] += settled[full] ? distance[item] - distance[full] : 0;
    }
    load[item]++;
    while (item != Matching.NONE) {
      int mover = reachedBy[item];
      int left = itemOf[mover];
      itemOf[mover] = item;
      item = left;
    }
  }

  private void reachFrom(int agent, long start, long[] costs) {
    for (int item = 0; item < load.length; item++) {
      long length = start + costs[agent * load.length + item] + price[item];
      if (!settled[item] && length < distance[item]) {
        distance[item] = length;
        reachedBy[item] = agent;
      }
    }
  }

  /** Among equally near items, one with room ends the path soonest. */
  private int nearest() {
    int nearest = Matching.NONE;
    for (int item = 0; item < load.length; item++) {
      if (!settled[item]
          && (nearest == Matching.NONE
              || distance[item] < distance[nearest]
              || (distance[item] == distance[nearest] && load[item] < capacities[item]))) {
        nearest = item;
      }
    }
    return nearest;
  }
}
