package allot.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Goes through a small size again: every profile up to n = 3, and one of each class at n = 4. */
final class Sweep {
  static final int MAX_UNREDUCED = 3;
  static final int MAX_SIZE = 4;

  /** A profile that stands for so many, and whether it is the least of its class. */
  record Sample(Instance profile, long weight, boolean least) {}

  private Sweep() {}

  /** In lexicographic order. */
  static List<Sample> samples(Domain domain, int n) {
    OutOfReach.unless(n <= MAX_SIZE, "check repeats sizes up to n = " + MAX_SIZE);
    List<Sample> samples = new ArrayList<>();
    extend(new int[n][], 0, Exact.permutations(n), samples);
    samples.removeIf(sample -> !domain.contains(sample.profile()));
    if (samples.stream().mapToLong(Sample::weight).sum() != domain.profiles(n).longValueExact()) {
      throw new IllegalStateException("the checker's own sweep does not cover " + domain);
    }
    return samples;
  }

  /** As {@link #samples}, if a class can stand for its profiles under this claim. */
  static List<Sample> samples(Claim claim, Domain domain, int n) {
    for (Claim.Part part : claim.parts()) {
      OutOfReach.unless(
          n <= MAX_UNREDUCED
              || !(part instanceof Claim.Is is)
              || (is.axiom() != Axiom.ANONYMOUS && is.axiom() != Axiom.NEUTRAL),
          "one profile of each class cannot test anonymity or neutrality");
    }
    return samples(domain, n);
  }

  static boolean fails(Claim claim, Sample sample) {
    return !claim.holds(Outcome.computed(sample.profile()));
  }

  static Optional<Instance> leastCounterexample(Claim claim, Domain domain, int n) {
    return samples(claim, domain, n).stream()
        .filter(sample -> fails(claim, sample))
        .map(Sample::profile)
        .findFirst();
  }

  private static void extend(int[][] rankings, int agent, int[][] all, List<Sample> samples) {
    int n = rankings.length;
    boolean reduced = n > MAX_UNREDUCED;
    if (agent == n) {
      boolean least = leastOfClass(rankings);
      if (least || !reduced) {
        samples.add(
            new Sample(Instance.of(rankings.clone()), reduced ? classSize(rankings) : 1, least));
      }
      return;
    }
    for (int[] ranking : all) {
      // The least profile of a class starts with abc... and is sorted.
      if (!reduced
          || (agent == 0
              ? Arrays.equals(ranking, all[0])
              : Arrays.compare(rankings[agent - 1], ranking) <= 0)) {
        rankings[agent] = ranking;
        extend(rankings, agent + 1, all, samples);
      }
    }
  }

  static boolean leastOfClass(int[][] rankings) {
    return Arrays.stream(rankings)
        .allMatch(
            first -> Arrays.compare(rankings, seenFrom(first, rankings), Arrays::compare) <= 0);
  }

  /** The sorted profile in which the items are renamed so that one ranking reads abc... */
  private static int[][] seenFrom(int[] first, int[][] rankings) {
    int[] name = new int[first.length];
    IntStream.range(0, first.length).forEach(rank -> name[first[rank]] = rank);
    return Arrays.stream(rankings)
        .map(ranking -> Arrays.stream(ranking).map(item -> name[item]).toArray())
        .sorted(Arrays::compare)
        .toArray(int[][]::new);
  }

  /** All (n!)^2 renamings, divided by those that leave the sorted profile as it is. */
  private static long classSize(int[][] rankings) {
    long ofItems = 0;
    long ofAgents = 1;
    int twins = 0;
    for (int agent = 0; agent < rankings.length; agent++) {
      twins = agent > 0 && Arrays.equals(rankings[agent], rankings[agent - 1]) ? twins + 1 : 1;
      ofAgents *= twins;
      ofItems +=
          twins == 1 && Arrays.deepEquals(rankings, seenFrom(rankings[agent], rankings)) ? 1 : 0;
    }
    return Exact.factorial(rankings.length).pow(2).longValueExact() / (ofItems * ofAgents);
  }
}
