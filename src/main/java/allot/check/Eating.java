package allot.check;

import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** The mechanisms in which agents eat items: PS and PR. */
final class Eating {
  private Eating() {}

  static BigFraction[][] serial(Instance profile) {
    BigFraction[][] eaten = Exact.zeros(profile.n, profile.m);
    BigFraction[] supply = supply(profile);
    BigFraction time = BigFraction.ONE;
    while (time.signum() > 0) {
      int[] eats = new int[profile.n];
      for (int agent = 0; agent < profile.n; agent++) {
        eats[agent] =
            Arrays.stream(profile.rankings[agent])
                .filter(item -> supply[item].signum() > 0)
                .findFirst()
                .orElse(PriorityRule.NONE);
      }
      time = time.subtract(step(eats, supply, eaten, time));
    }
    return eaten;
  }

  static BigFraction[][] byRank(Instance profile) {
    BigFraction[][] eaten = Exact.zeros(profile.n, profile.m);
    BigFraction[] supply = supply(profile);
    BigFraction[] need = Exact.filled(profile.n, BigFraction.ONE);
    int round = 0;
    while (round < profile.m) {
      int[] eats = new int[profile.n];
      BigFraction leastNeed = BigFraction.ONE;
      for (int agent = 0; agent < profile.n; agent++) {
        int[] list = profile.rankings[agent];
        boolean eating =
            round < list.length && need[agent].signum() > 0 && supply[list[round]].signum() > 0;
        eats[agent] = eating ? list[round] : PriorityRule.NONE;
        leastNeed = eating ? Exact.min(leastNeed, need[agent]) : leastNeed;
      }
      if (Arrays.stream(eats).allMatch(item -> item == PriorityRule.NONE)) {
        round++;
        continue;
      }
      BigFraction time = step(eats, supply, eaten, leastNeed);
      Arrays.setAll(need, agent -> eats[agent] < 0 ? need[agent] : need[agent].subtract(time));
    }
    return eaten;
  }

  private static BigFraction[] supply(Instance profile) {
    return Arrays.stream(profile.seats).mapToObj(BigFraction::of).toArray(BigFraction[]::new);
  }

  /** Eats until an item is used up, or for the longest time allowed. Returns the time taken. */
  static BigFraction step(
      int[] eats, BigFraction[] supply, BigFraction[][] eaten, BigFraction longest) {
    int[] eaters = new int[supply.length];
    Arrays.stream(eats).filter(item -> item >= 0).forEach(item -> eaters[item]++);
    BigFraction time = longest;
    for (int item = 0; item < supply.length; item++) {
      time = eaters[item] == 0 ? time : Exact.min(time, supply[item].divide(eaters[item]));
    }
    for (int agent = 0; agent < eats.length; agent++) {
      int item = eats[agent];
      if (item >= 0) {
        eaten[agent][item] = eaten[agent][item].add(time);
        supply[item] = supply[item].subtract(time);
      }
    }
    return time;
  }
}
