package allot.solver;

import allot.model.Assignment;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Names;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Random cases, and brute force straight from the definitions. */
public final class Cases {
  private Cases() {}

  /** Up to five agents and items, with short lists and capacities from 0 to 3. */
  static Profile anyShape(long seed) {
    Random random = new Random(seed);
    int[][] rankings = new int[1 + random.nextInt(5)][];
    int m = 1 + random.nextInt(5);
    for (int agent = 0; agent < rankings.length; agent++) {
      List<Integer> items = new ArrayList<>(IntStream.range(0, m).boxed().toList());
      Collections.shuffle(items, random);
      int length = random.nextBoolean() ? m : random.nextInt(m + 1);
      rankings[agent] = items.stream().limit(length).mapToInt(item -> item).toArray();
    }
    return Profile.of(Names.agents(rankings.length), Names.items(m), rankings)
        .withCapacities(random.ints(m, 0, 4).toArray());
  }

  /** Returns every matching; on a standard profile, those that serve everyone. */
  public static List<Matching> matchings(Profile profile) {
    List<Matching> all = new ArrayList<>();
    int[] items = Permutations.identity(profile.agentCount());
    if (profile.isStandard()) {
      do {
        all.add(Matching.of(items));
      } while (Permutations.next(items));
    } else {
      extend(profile, items, 0, all);
    }
    return all;
  }

  private static void extend(Profile profile, int[] items, int agent, List<Matching> all) {
    if (agent == items.length) {
      all.add(Matching.of(items));
      return;
    }
    items[agent] = Matching.NONE;
    extend(profile, items, agent + 1, all);
    for (int item : profile.ranking(agent)) {
      if (Arrays.stream(items, 0, agent).filter(x -> x == item).count() < profile.capacity(item)) {
        items[agent] = item;
        extend(profile, items, agent + 1, all);
      }
    }
  }

  /** Returns the matchings that no other one Pareto-dominates. */
  public static List<Matching> efficient(Profile profile) {
    List<Matching> all = matchings(profile);
    return all.stream()
        .filter(own -> all.stream().noneMatch(other -> dominates(profile, other, own)))
        .toList();
  }

  private static boolean dominates(Profile profile, Matching better, Matching worse) {
    return !better.equals(worse)
        && IntStream.range(0, profile.agentCount())
            .allMatch(agent -> rank(profile, better, agent) <= rank(profile, worse, agent));
  }

  static int rank(Profile profile, Matching matching, int agent) {
    int item = matching.itemOf(agent);
    return item == Matching.NONE ? Profile.UNLISTED : profile.rankOf(agent, item);
  }

  /** Mixes some of the matchings with random weights of up to so many bits. */
  public static Assignment mix(
      Profile profile, List<Matching> matchings, int count, int bits, long seed) {
    Random random = new Random(seed);
    long[] masses = random.longs(count, 1, 1 + (1L << bits)).toArray();
    long total = Arrays.stream(masses).sum();
    List<Lottery.Ticket> tickets = new ArrayList<>();
    for (long mass : masses) {
      Matching matching = matchings.get(random.nextInt(matchings.size()));
      tickets.add(new Lottery.Ticket(BigFraction.of(mass, total), matching));
    }
    return new Lottery(tickets).toAssignment(profile.itemCount());
  }

  /** Returns a mixture of efficient matchings, or of those and one that may not be. */
  public static Assignment nearlyEfficient(Profile profile, long seed) {
    Random random = new Random(seed);
    int bits = random.nextInt(4) == 0 ? 40 : 3;
    Assignment good = mix(profile, efficient(profile), 1 + random.nextInt(12), bits, seed);
    Assignment any = mix(profile, matchings(profile), 1, 1, seed);
    BigFraction share = BigFraction.of(random.nextInt(3), 4 + random.nextInt(8));
    return Assignment.of(
        profile.agentCount(),
        profile.itemCount(),
        (a, x) -> good.get(a, x).add(any.get(a, x).subtract(good.get(a, x)).multiply(share)));
  }

  public static Assignment matrix(Profile profile, Matching matching) {
    return mix(profile, List.of(matching), 1, 1, 0);
  }

  /** Returns the sum of the products of the entries of two rows. */
  public static BigFraction dot(Assignment first, Assignment second, int agent) {
    return IntStream.range(0, first.itemCount())
        .mapToObj(item -> first.get(agent, item).multiply(second.get(agent, item)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  public static BigFraction dot(Assignment first, Assignment second) {
    return IntStream.range(0, first.agentCount())
        .mapToObj(agent -> dot(first, second, agent))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
