package allot.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.claim.Claim;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each step of docs/proofs.md, on random profiles. Agent 0 is its i, and agent 1 its j. */
class ProofLemmasTest {
  @Provide
  Arbitrary<Profile> small() {
    return Profiles.standard(2, 6);
  }

  @Provide
  Arbitrary<Profile> larger() {
    return Profiles.standard(7, 9);
  }

  /** One Boston run, by position in the order. */
  private static final class Run {
    final int[] order;
    final int[] item;
    final int[] round;
    final List<Integer> freeAtStart = new ArrayList<>();

    Run(Profile profile, int[] order, boolean adaptive) {
      this.order = order.clone();
      item = new int[order.length];
      round = new int[order.length];
      Arrays.fill(item, -1);
      for (int free = (1 << order.length) - 1, r = 0; free != 0; r++) {
        int start = free;
        freeAtStart.add(start);
        for (int p = 0; p < order.length; p++) {
          int bid = adaptive ? best(profile, order[p], start) : profile.itemAt(order[p], r);
          if (item[p] < 0 && (free >> bid & 1) != 0) {
            item[p] = bid;
            round[p] = r;
            free ^= 1 << bid;
          }
        }
      }
    }

    int position() {
      return IntStream.range(0, order.length).filter(p -> order[p] == 0).findFirst().orElseThrow();
    }

    /** Returns the round in which the pair splits, or -1. */
    int split(Profile profile) {
      return IntStream.rangeClosed(0, round[position()])
          .filter(r -> best(profile, 0, freeAtStart.get(r)) != best(profile, 1, freeAtStart.get(r)))
          .findFirst()
          .orElse(-1);
    }

    int splitItem(Profile profile) {
      return best(profile, 0, freeAtStart.get(split(profile)));
    }

    Run swapped(Profile profile) {
      return new Run(
          profile,
          Arrays.stream(order).map(agent -> agent < 2 ? 1 - agent : agent).toArray(),
          true);
    }
  }

  private static int best(Profile profile, int agent, int set) {
    return Arrays.stream(profile.ranking(agent))
        .filter(item -> (set >> item & 1) != 0)
        .findFirst()
        .orElseThrow();
  }

  private static List<Run> runs(Profile profile, boolean adaptive) {
    List<Run> runs = new ArrayList<>();
    int[] order = Permutations.identity(profile.agentCount());
    do {
      runs.add(new Run(profile, order, adaptive));
    } while (Permutations.next(order));
    return runs;
  }

  @Property(seed = "1", tries = 100)
  void anAgentBeatsTheUniformRowJustPastTheSharedPrefix(
      @ForAll("small") Profile profile, @ForAll boolean adaptive) {
    int n = profile.agentCount();
    int k =
        IntStream.range(0, n)
            .filter(
                rank ->
                    IntStream.range(0, n)
                        .anyMatch(agent -> profile.itemAt(agent, rank) != profile.itemAt(0, rank)))
            .findFirst()
            .orElse(n);
    for (Run run : runs(profile, adaptive)) {
      for (int p = 0; p < n; p++) {
        boolean behindAnother =
            p == k + 1 && profile.itemAt(run.order[p], k) != profile.itemAt(run.order[k], k);
        if (p <= k || behindAnother) {
          assertEquals(profile.itemAt(run.order[p], Math.min(p, k)), run.item[p]);
        }
      }
    }
    Assignment matrix = Mechanisms.builtIn().get(adaptive ? "AB" : "NB").assign(profile);
    for (int agent = 0; agent < n && k < n; agent++) {
      BigFraction sum = BigFraction.ZERO;
      for (int rank = 0; rank <= k; rank++) {
        sum = sum.add(matrix.get(agent, profile.itemAt(agent, rank)));
      }
      assertTrue(sum.compareTo(BigFraction.of(k + 1, n).add(BigFraction.of(1, n * (n - 1)))) >= 0);
    }
  }

  @Property(seed = "2", tries = 100)
  void swappedRunsAgreeUntilTheySplit(@ForAll("small") Profile profile) {
    for (Run run : runs(profile, true)) {
      Run swapped = run.swapped(profile);
      int split = run.split(profile);
      int agreeing = split < 0 ? run.round[run.position()] + 1 : split;
      for (int p = 0; p < run.item.length; p++) {
        assertEquals(
            run.round[p] < agreeing ? run.item[p] : -1,
            swapped.round[p] < agreeing ? swapped.item[p] : -1);
      }
    }
  }

  @Property(seed = "3", tries = 150)
  void theBestSplitItemFavoursTheAgentWhoWantsIt(@ForAll("small") Profile profile) {
    List<Run> splits = runs(profile, true).stream().filter(run -> run.split(profile) >= 0).toList();
    int top =
        splits.stream()
            .mapToInt(run -> profile.rankOf(0, run.splitItem(profile)))
            .min()
            .orElse(profile.itemCount());
    for (Run run : splits) {
      int b = profile.itemAt(0, top);
      int p = run.position();
      Run swapped = run.swapped(profile);
      assertTrue(
          profile.rankOf(0, run.item[p]) >= top && profile.rankOf(0, swapped.item[p]) >= top);
      assertTrue(swapped.item[p] != b || run.item[p] == b);
      if (run.splitItem(profile) == b) {
        int split = run.split(profile);
        int[] order =
            IntStream.range(0, run.order.length)
                .boxed()
                .sorted(Comparator.comparing(at -> run.round[at] < split ? 0 : at == p ? 1 : 2))
                .mapToInt(at -> run.order[at])
                .toArray();
        Run moved = new Run(profile, order, true);
        assertEquals(
            run.freeAtStart.subList(0, split + 1), moved.freeAtStart.subList(0, split + 1));
        assertEquals(b, moved.item[moved.position()]);
        assertNotEquals(b, moved.swapped(profile).item[moved.position()]);
      }
    }
    Assignment matrix = Mechanisms.builtIn().get("AB").assign(profile);
    for (int rank = 0; rank <= top && rank < profile.itemCount(); rank++) {
      int item = profile.itemAt(0, rank);
      assertEquals(rank < top ? 0 : 1, matrix.get(0, item).subtract(matrix.get(1, item)).signum());
    }
  }

  @Property(seed = "4", tries = 40)
  void bothTheoremsHoldPastTheSizesSearched(@ForAll("larger") Profile profile) {
    Claim both =
        Claim.parse(
            "AB is lex-envyfree and AB is weak-SD-proportional and NB is weak-SD-proportional");
    assertTrue(both.check(profile).holds());
  }
}
