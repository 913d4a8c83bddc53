package allot.axiom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.Ranking;
import allot.solver.Cases;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class EfficiencyTest {
  private static final List<String> NAMES =
      List.of("expost-efficient", "exante-efficient", "rank-efficient");

  @Provide
  Arbitrary<Profile> small() {
    return Profiles.standard(1, 5);
  }

  @Provide
  Arbitrary<Mechanism> mechanisms() {
    return Arbitraries.of("PS", "RP", "NB", "AB", "YS", "YS2G", "max", "prop", "PR", "YS+PS")
        .map(Mechanisms.builtIn()::get);
  }

  private static Verdict check(String axiom, Profile profile, Assignment matrix) {
    return ((MatrixAxiom) Axioms.builtIn().get(axiom)).check(profile, matrix);
  }

  @Property(seed = "1", tries = 400)
  void mechanismsGetProvedVerdictsThatTheFastTestsShare(
      @ForAll("small") Profile profile, @ForAll("mechanisms") Mechanism mechanism) {
    Assignment matrix = mechanism.assign(profile);
    assertProvedAndImplied(profile, matrix);
    for (String name : NAMES) {
      Axiom axiom = Axioms.builtIn().get(name);
      boolean holds = check(name, profile, matrix).holds();
      assertEquals(holds, axiom.check(mechanism, profile).holds());
      assertEquals(
          holds, ProfileTest.of(axiom, mechanism, profile.agentCount()).holds(Ranking.of(profile)));
    }
  }

  @Property(seed = "1", tries = 600)
  void shortMixturesGetProvedVerdicts(@ForAll long seed) {
    Profile profile = Profiles.shuffled(5, seed % 2 == 0 ? 6 : 40, seed);
    Assignment matrix = Cases.mix(profile, Cases.efficient(profile), 2 + (int) (seed & 2), 3, seed);
    assertProvedAndImplied(profile, matrix);
    Statistics.collect(
        check("SD-efficient", profile, matrix).holds(),
        check("exante-efficient", profile, matrix).holds());
    Statistics.coverage(
        cases -> {
          cases.check(true, true).count(count -> count > 20);
          cases.check(true, false).count(count -> count > 20);
        });
  }

  @Example
  void anEfficientMatchingOfAnySizeNeedsNoLinearProgram() {
    Profile profile = Profiles.shuffled(80, 0, 1);
    Assignment matrix = Cases.matrix(profile, Matching.of(IntStream.range(0, 80).toArray()));
    assertTrue(check("exante-efficient", profile, matrix).holds());
    assertEquals(
        "item-order", check("expost-efficient", profile, matrix).evidence().facts().get("kind"));
  }

  @Example
  void largeMatricesFailByShortcuts() {
    Profile profile = Profiles.shuffled(80, 20_000, 1);
    Assignment eaten = Mechanisms.builtIn().get("PS").assign(profile);
    assertFalse(check("exante-efficient", profile, eaten).holds());
    assertFalse(check("rank-efficient", profile, eaten).holds());
    Assignment uniform = Mechanisms.builtIn().get("prop").assign(profile);
    assertFalse(check("expost-efficient", profile, uniform).holds());
  }

  @Example
  void otherShapesAreSettledByEfficientRunsOrRefusedByName() {
    Profile profile = Profile.parse("abcd,abcd,badc,badc").withCapacities(1, 1, 0, 0);
    Mechanism rp = Mechanisms.builtIn().get("RP");
    assertFalse(check("SD-efficient", profile, rp.assign(profile)).holds());
    assertTrue(Axioms.builtIn().get("expost-efficient").check(rp, profile).holds());
    Assignment nothing = Assignment.of(4, 4, (agent, item) -> BigFraction.ZERO);
    for (String name : NAMES) {
      assertTrue(
          assertThrows(InputException.class, () -> check(name, profile, nothing))
              .getMessage()
              .contains(name));
    }
  }

  private static void assertProvedAndImplied(Profile profile, Assignment matrix) {
    boolean sd = check("SD-efficient", profile, matrix).holds();
    assertTrue(!sd || check("expost-efficient", profile, matrix).holds());
    Verdict exAnte = check("exante-efficient", profile, matrix);
    Verdict rank = check("rank-efficient", profile, matrix);
    assertTrue(sd || !(exAnte.holds() || rank.holds()));
    Proofs proofs = new Proofs(profile, matrix);
    Map<String, Object> facts = exAnte.evidence().facts();
    if (exAnte.holds()) {
      Iterator<?> steps = ((List<?>) facts.get("steps")).iterator();
      proofs.assertTree(steps, Collections.nCopies(profile.agentCount(), 0));
      assertFalse(steps.hasNext());
    } else {
      proofs.assertImproves(
          (Assignment) facts.get("improvement"), (Assignment) facts.get("utilities"));
    }
    facts = rank.evidence().facts();
    if (rank.holds()) {
      proofs.assertRankPrices(fractions(facts.get("scores")), fractions(facts.get("prices")));
    } else {
      proofs.assertRankDominates((Assignment) facts.get("dominating"));
    }
  }

  private static List<BigFraction> fractions(Object list) {
    return ((List<?>) list).stream().map(BigFraction.class::cast).toList();
  }

  /** The inequalities of docs/efficiency.md. */
  private record Proofs(Profile profile, Assignment matrix) {
    private static final int FIXED = -1;

    IntStream range() {
      return IntStream.range(0, profile.agentCount());
    }

    boolean holds(int agent, int item) {
      return matrix.get(agent, item).signum() > 0;
    }

    void assertFalling(IntFunction<BigFraction> byRank) {
      range().skip(1).forEach(r -> assertTrue(byRank.apply(r).compareTo(byRank.apply(r - 1)) < 0));
    }

    void assertHeldAreBest(int agent, IntFunction<BigFraction> byRank, List<BigFraction> prices) {
      List<BigFraction> values =
          range()
              .mapToObj(x -> byRank.apply(profile.rankOf(agent, x)).subtract(prices.get(x)))
              .toList();
      range()
          .filter(item -> holds(agent, item))
          .forEach(item -> assertEquals(0, Collections.max(values).compareTo(values.get(item))));
    }

    void assertImproves(Assignment better, Assignment utilities) {
      better.requireFeasible(profile);
      range().forEach(a -> assertFalling(rank -> utilities.get(a, profile.itemAt(a, rank))));
      range()
          .forEach(
              a ->
                  assertTrue(
                      Cases.dot(utilities, better, a).compareTo(Cases.dot(utilities, matrix, a))
                          >= 0));
      assertTrue(Cases.dot(utilities, better).compareTo(Cases.dot(utilities, matrix)) > 0);
    }

    void assertRankPrices(List<BigFraction> scores, List<BigFraction> prices) {
      assertFalling(scores::get);
      range().forEach(agent -> assertHeldAreBest(agent, scores::get, prices));
    }

    void assertRankDominates(Assignment better) {
      better.requireFeasible(profile);
      int n = profile.agentCount();
      List<Integer> signs =
          range()
              .mapToObj(
                  k ->
                      Assignment.of(
                          n, n, (a, x) -> BigFraction.of(profile.rankOf(a, x) <= k ? 1 : 0)))
              .map(top -> Cases.dot(top, better).subtract(Cases.dot(top, matrix)).signum())
              .toList();
      assertTrue(signs.contains(1) && !signs.contains(-1));
    }

    void assertTree(Iterator<?> steps, List<Integer> assumed) {
      if (assumed.stream().allMatch(k -> k == FIXED)) {
        return;
      }
      Map<?, ?> step = (Map<?, ?>) steps.next();
      if (!step.containsKey("split")) {
        assertLeaf((Map<?, ?>) step.get("weights"), fractions(step.get("prices")), assumed);
        return;
      }
      int agent = profile.agents().indexOf((String) step.get("split"));
      assertEquals(0, assumed.get(agent));
      List<Integer> child = new ArrayList<>(assumed);
      for (int k = 1; k <= assumed.size(); k++) {
        int item = profile.itemAt(agent, k - 1);
        if (range().anyMatch(other -> assumed.get(other) != FIXED && holds(other, item))
            && range().skip(k).anyMatch(rank -> holds(agent, profile.itemAt(agent, rank)))) {
          child.set(agent, k);
          assertTree(steps, child);
        }
      }
      child.set(agent, FIXED);
      assertTree(steps, child);
    }

    void assertLeaf(Map<?, ?> weights, List<BigFraction> prices, List<Integer> assumed) {
      assertFalse(weights.isEmpty());
      for (int agent = 0; agent < assumed.size(); agent++) {
        int k = assumed.get(agent);
        BigFraction weight = (BigFraction) weights.get(profile.agents().get(agent));
        assertTrue(weight == null || (weight.signum() > 0 && k > 0));
        if (k != FIXED) {
          assertHeldAreBest(
              agent, rank -> weight != null && rank < k ? weight : BigFraction.ZERO, prices);
        }
      }
    }
  }
}
