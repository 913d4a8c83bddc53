package allot.search.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import allot.Profiles;
import allot.axiom.Axioms;
import allot.axiom.Comparison;
import allot.axiom.FairnessAxiom;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Past the sizes that can be counted, the leaf that holds a profile must give its exact verdict.
 */
class BoundsTest {
  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(6, 8);
  }

  @Provide
  Arbitrary<Profile> fewerAgents() {
    return Profiles.standard(5, 6);
  }

  @Provide
  Arbitrary<String> tuned() {
    return Arbitraries.of("RP", "NB", "AB", "PS");
  }

  @Provide
  Arbitrary<String> rules() {
    return Arbitraries.of("RP", "NB", "AB", "TTC", "YS", "YS2G");
  }

  @Property(seed = "1", tries = 300)
  void tunedLeavesAreRight(@ForAll("profiles") Profile profile, @ForAll("tuned") String name) {
    assertLeavesAreRight(profile, name, Subject.Mode.TUNED);
  }

  @Provide
  Arbitrary<Profile> nineAgents() {
    return Profiles.standard(9, 9);
  }

  @Property(seed = "4", tries = 15)
  void adaptiveBostonLeavesAreRightAtNine(@ForAll("nineAgents") Profile profile) {
    assertLeavesAreRight(profile, "AB", Subject.Mode.TUNED);
  }

  @Property(seed = "2", tries = 60)
  void leavesWithMergedTwinsAreRight(
      @ForAll("fewerAgents") Profile profile, @ForAll("rules") String name) {
    assertLeavesAreRight(profile, name, Subject.Mode.TWINS_MERGED);
  }

  @Property(seed = "3", tries = 100)
  void extensionsAreCountedRightly(@ForAll("fewerAgents") Profile profile, @ForAll int sets) {
    int n = profile.agentCount();
    Ranking truth = Ranking.of(profile)[0];
    int[] asked =
        IntStream.range(0, 3).map(i -> (sets >>> (n * i) | 1 << i) & ((1 << n) - 1)).toArray();
    PartialOrder order = PartialOrder.unknown(n);
    for (int set : asked) {
      order = order.preferring(truth.best(set), set);
    }
    int agreeing = 0;
    for (Ranking other : Ranking.all(n)) {
      agreeing += IntStream.of(asked).allMatch(set -> other.best(set) == truth.best(set)) ? 1 : 0;
    }
    assertEquals(agreeing, order.extensions());
  }

  private static void assertLeavesAreRight(Profile drawn, String name, Subject.Mode mode) {
    int n = drawn.agentCount();
    Profile profile = drawn.withRanking(0, Permutations.identity(n));
    Mechanism mechanism = Mechanisms.builtIn().get(name);
    Assignment matrix = mechanism.assign(profile);
    for (var axiom : Axioms.builtIn().all()) {
      if (axiom instanceof FairnessAxiom fairness) {
        Comparison rows =
            Comparison.of(
                profile,
                0,
                item -> matrix.get(0, item),
                item -> fairness.agentsInCase() == 2 ? matrix.get(1, item) : BigFraction.of(1, n));
        Bounds start = new Subject.Fairness(mechanism, fairness).start(n, mode, () -> {});
        assertEquals(
            !rows.fails(fairness.strength()), leafOf(profile, start).holds(), axiom.name());
      }
    }
  }

  private static Finding leafOf(Profile profile, Bounds start) {
    Ranking[] rankings = Ranking.of(profile);
    PartialOrder[] orders = Tree.root(rankings.length);
    Bounds bounds = start.refined(orders);
    for (; bounds.finding().isOpen(); bounds = bounds.refined(orders)) {
      Finding open = bounds.finding();
      orders[open.agent()] =
          orders[open.agent()].preferring(rankings[open.agent()].best(open.set()), open.set());
    }
    return bounds.finding();
  }
}
