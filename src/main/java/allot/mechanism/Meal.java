package allot.mechanism;

import allot.model.Assignment;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One run of Probabilistic Serial on a profile of any shape, from event to event.
 *
 * <p>No one leaves an item before it is used up. So if its k eaters began at times s(i), that
 * happens at (capacity + the sum of the s(i)) / k, and each has eaten that less her s(i). Times are
 * whole numbers of ticks, and a tick is divided only when an event needs it. The one costly step,
 * reducing a fraction, comes once for each distinct entry.
 */
final class Meal {
  /** Agents who came to an item together, at a time of {@code since / ticks}. */
  private record Party(List<Integer> agents, BigInteger since, BigInteger ticks) {}

  /** What each agent of a party ate. */
  private record Portion(List<Integer> agents, int item, BigInteger amount, BigInteger ticks) {}

  /** An item that is being eaten. It runs out at {@code load / eaters} ticks. */
  private static final class Dish {
    final int item;
    final List<Party> parties = new ArrayList<>();
    BigInteger load;
    BigInteger eaters = BigInteger.ZERO;

    Dish(int item, BigInteger load) {
      this.item = item;
      this.load = load;
    }
  }

  private final Profile profile;
  private final int[] ranks;
  private final boolean[] usedUp;
  private final Map<Integer, Dish> dishes = new HashMap<>();
  private final TreeSet<Dish> byEnd = new TreeSet<>(Meal::compareEnds);
  private final List<Portion> portions = new ArrayList<>();
  // How many ticks make the whole meal.
  private BigInteger ticks = BigInteger.ONE;

  Meal(Profile profile) {
    this.profile = profile;
    ranks = new int[profile.agentCount()];
    usedUp = new boolean[profile.itemCount()];
    for (int item = 0; item < usedUp.length; item++) {
      usedUp[item] = profile.capacity(item) == 0;
    }
  }

  private static int compareEnds(Dish one, Dish other) {
    int sign = one.load.multiply(other.eaters).compareTo(other.load.multiply(one.eaters));
    return sign != 0 ? sign : Integer.compare(one.item, other.item);
  }

  Assignment eat() {
    List<Integer> everyone = new ArrayList<>();
    for (int agent = 0; agent < ranks.length; agent++) {
      everyone.add(agent);
    }
    seat(everyone, BigInteger.ZERO);
    while (!byEnd.isEmpty()) {
      Dish dish = byEnd.first();
      if (dish.load.compareTo(ticks.multiply(dish.eaters)) >= 0) {
        break;
      }
      divideTicks(dish.eaters.divide(dish.load.gcd(dish.eaters)));
      BigInteger now = dish.load.divide(dish.eaters);
      byEnd.pollFirst();
      dishes.remove(dish.item);
      usedUp[dish.item] = true;
      seat(clear(dish, now), now);
    }
    byEnd.forEach(dish -> clear(dish, ticks));
    return matrix();
  }

  /** Every load grows alike, so the dishes keep their order. */
  private void divideTicks(BigInteger parts) {
    if (!parts.equals(BigInteger.ONE)) {
      ticks = ticks.multiply(parts);
      byEnd.forEach(dish -> dish.load = dish.load.multiply(parts));
    }
  }

  /** Sends each agent to her best item that is not used up. */
  private void seat(List<Integer> agents, BigInteger now) {
    Map<Integer, List<Integer>> arrivals = new HashMap<>();
    for (int agent : agents) {
      while (ranks[agent] < profile.listLength(agent)
          && usedUp[profile.itemAt(agent, ranks[agent])]) {
        ranks[agent]++;
      }
      if (ranks[agent] < profile.listLength(agent)) {
        arrivals
            .computeIfAbsent(profile.itemAt(agent, ranks[agent]), item -> new ArrayList<>())
            .add(agent);
      }
    }
    arrivals.forEach(
        (item, party) -> {
          Dish dish = dishes.get(item);
          if (dish == null) {
            dish = new Dish(item, ticks.multiply(BigInteger.valueOf(profile.capacity(item))));
            dishes.put(item, dish);
          } else {
            byEnd.remove(dish);
          }
          BigInteger size = BigInteger.valueOf(party.size());
          dish.parties.add(new Party(party, now, ticks));
          dish.load = dish.load.add(now.multiply(size));
          dish.eaters = dish.eaters.add(size);
          byEnd.add(dish);
        });
  }

  /** Books what the dish's eaters have had by now, and returns them. */
  private List<Integer> clear(Dish dish, BigInteger now) {
    List<Integer> eaters = new ArrayList<>();
    for (Party party : dish.parties) {
      BigInteger since = party.since.multiply(ticks.divide(party.ticks));
      portions.add(new Portion(party.agents, dish.item, now.subtract(since), ticks));
      eaters.addAll(party.agents);
    }
    return eaters;
  }

  private Assignment matrix() {
    BigFraction[][] rows = new BigFraction[profile.agentCount()][profile.itemCount()];
    for (BigFraction[] row : rows) {
      Arrays.fill(row, BigFraction.ZERO);
    }
    // Short fractions are reduced sooner than another thread wakes.
    (ticks.bitLength() > 1000 ? portions.parallelStream() : portions.stream())
        .forEach(
            portion -> {
              BigFraction amount = BigFraction.of(portion.amount, portion.ticks);
              portion.agents.forEach(agent -> rows[agent][portion.item] = amount);
            });
    return Assignment.of(rows);
  }
}
