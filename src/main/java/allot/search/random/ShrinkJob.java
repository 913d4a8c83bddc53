package allot.search.random;

import allot.claim.Claim;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import allot.search.Domain;
import allot.search.Recipe;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Shrinks a counterexample until no single step leaves one. Each step lowers n, or keeps n and
 * makes the profile lexicographically less, and is tested: none relies on symmetry.
 */
@Internal
public record ShrinkJob(Claim claim, Domain domain, Profile sample) implements Trials {
  public static ShrinkJob remake(Claim claim, Map<String, String> recipe) {
    Recipe read = new Recipe(recipe);
    return new ShrinkJob(
        claim, Domain.parse(read.text("domain")), Profile.parse(read.text("profile")));
  }

  @Override
  public Map<String, String> recipe() {
    return Recipe.of("shrink", claim, sample.agentCount())
        .with("domain", domain)
        .with("profile", sample)
        .entries();
  }

  @Override
  public String label() {
    return "n = " + sample.agentCount() + ", shrinking";
  }

  @Override
  public boolean steers() {
    return true;
  }

  @Override
  public long units() {
    return 1;
  }

  @Override
  public Worker<Tally> newWorker() {
    return (unit, stop) -> new Tally(1, BigInteger.ZERO, 1, BigInteger.ZERO, shrink(stop));
  }

  private Profile shrink(Stop stop) {
    Set<Profile> tried = new HashSet<>();
    Profile least = sample;
    for (boolean shrunk = true; shrunk; ) {
      shrunk = false;
      for (int[][] rankings : steps(rankingsOf(least))) {
        stop.poll();
        Profile smaller = Profile.of(rankings);
        if (tried.add(smaller) && domain.contains(smaller) && !claim.check(smaller).holds()) {
          if (smaller.agentCount() < least.agentCount()) {
            tried.clear();
          }
          least = smaller;
          shrunk = true;
          break;
        }
      }
    }
    return least;
  }

  private static int[][] rankingsOf(Profile profile) {
    return IntStream.range(0, profile.agentCount())
        .mapToObj(profile::ranking)
        .toArray(int[][]::new);
  }

  /** Lists the profiles that are one step smaller, with the boldest steps first. */
  private static List<int[][]> steps(int[][] profile) {
    int n = profile.length;
    List<int[][]> steps = new ArrayList<>();
    for (int agent = n - 1; agent >= 0 && n > 1; agent--) {
      for (int rank = n - 1; rank >= 0; rank--) {
        steps.add(without(profile, agent, profile[agent][rank]));
      }
    }
    List<int[][]> simpler = new ArrayList<>();
    for (int[] base : profile) {
      simpler.add(renamed(profile, base));
    }
    for (int agent = 0; agent < n; agent++) {
      for (int[] other : profile) {
        simpler.add(replaced(profile, agent, other, false));
      }
    }
    for (int agent = 0; agent < n; agent++) {
      for (int rank = n - 2; rank >= 0; rank--) {
        int[] swapped = profile[agent].clone();
        Permutations.swap(swapped, rank, rank + 1);
        simpler.add(replaced(profile, agent, swapped, true));
        simpler.add(replaced(profile, agent, swapped, false));
      }
    }
    simpler.stream()
        .filter(other -> Arrays.compare(other, profile, Arrays::compare) < 0)
        .forEach(steps::add);
    return steps;
  }

  private static int[][] without(int[][] profile, int agent, int item) {
    return IntStream.range(0, profile.length)
        .filter(other -> other != agent)
        .mapToObj(
            other ->
                Arrays.stream(profile[other])
                    .filter(kept -> kept != item)
                    .map(kept -> kept > item ? kept - 1 : kept)
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Renames the items so that one ranking is abc..., and sorts the agents. */
  private static int[][] renamed(int[][] profile, int[] base) {
    int[] newName = new int[base.length];
    for (int rank = 0; rank < base.length; rank++) {
      newName[base[rank]] = rank;
    }
    return Arrays.stream(profile)
        .map(ranking -> Arrays.stream(ranking).map(item -> newName[item]).toArray())
        .sorted(Arrays::compare)
        .toArray(int[][]::new);
  }

  private static int[][] replaced(int[][] profile, int agent, int[] ranking, boolean withTwins) {
    int[][] changed = profile.clone();
    for (int other = 0; other < profile.length; other++) {
      if (other == agent || (withTwins && Arrays.equals(profile[other], profile[agent]))) {
        changed[other] = ranking;
      }
    }
    return changed;
  }
}
