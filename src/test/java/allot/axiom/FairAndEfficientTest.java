package allot.axiom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.Shapes;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** The axioms that need no solver, against their definitions and each other. */
class FairAndEfficientTest {
  private static final List<String> NAMES =
      List.of(
          "SD-envyfree",
          "lex-envyfree",
          "weak-SD-envyfree",
          "SD-proportional",
          "weak-SD-proportional",
          "symmetric",
          "SD-efficient");
  private static final Axioms AXIOMS = Axioms.builtIn();

  @Provide
  Arbitrary<Profile> standard() {
    return Profiles.standard(1, 6);
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Arbitraries.oneOf(Shapes.upTo(6, 6), standard());
  }

  private static Assignment assign(String name, Profile profile) {
    return Mechanisms.builtIn().get(name).assign(profile);
  }

  private static Verdict check(String name, Profile profile, Assignment matrix) {
    return ((MatrixAxiom) AXIOMS.get(name)).check(profile, matrix);
  }

  /** Good assignments, and bad ones made for another profile of the same shape. */
  private static List<Assignment> matrices(Profile profile, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Profile other = profile;
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      int[] list = profile.ranking(agent);
      if (list.length > 1 && random.nextBoolean()) {
        Permutations.swap(list, 0, random.nextInt(list.length));
        other = other.withRanking(agent, list);
      }
    }
    List<Assignment> matrices = new ArrayList<>();
    for (String name : List.of("prop", "PS", "PR", "RP", "NB")) {
      matrices.add(assign(name, profile));
      matrices.add(assign(name, other));
    }
    if (!profile.isStandard()) {
      Assignment full = assign("PS", profile);
      matrices.add(
          Assignment.of(
              profile.agentCount(),
              profile.itemCount(),
              (agent, item) -> full.get(agent, item).divide(1 + random.nextInt(5) / 4)));
    }
    return matrices;
  }

  /** Returns the sign of her lead over a rival row at each k. */
  private static List<Integer> leads(
      Profile profile, int agent, List<BigFraction> own, List<BigFraction> rival) {
    List<Integer> signs = new ArrayList<>();
    BigFraction lead = BigFraction.ZERO;
    for (int item : profile.ranking(agent)) {
      lead = lead.add(own.get(item)).subtract(rival.get(item));
      signs.add(lead.signum());
    }
    return signs;
  }

  private static boolean passes(String name, List<Integer> leads) {
    return !leads.contains(-1)
        || (name.startsWith("weak") && leads.contains(1))
        || (name.startsWith("lex") && leads.subList(0, leads.indexOf(-1)).contains(1));
  }

  private static boolean allPairs(Profile profile, BiPredicate<Integer, Integer> test) {
    int n = profile.agentCount();
    return IntStream.range(0, n * n).allMatch(at -> test.test(at / n, at % n));
  }

  @Property(seed = "1", tries = 200)
  void fairnessFollowsTheDefinitions(@ForAll("profiles") Profile profile, @ForAll long seed) {
    Assignment equal = assign("prop", profile);
    for (Assignment x : matrices(profile, seed)) {
      for (String name : NAMES.subList(0, 5)) {
        boolean envy = name.endsWith("envyfree");
        assertEquals(
            allPairs(
                profile,
                (i, j) ->
                    passes(name, leads(profile, i, x.row(i), envy ? x.row(j) : equal.row(i)))),
            check(name, profile, x).holds(),
            name + " on " + x);
      }
      assertEquals(
          allPairs(profile, (i, j) -> !profile.rankAlike(i, j) || x.row(i).equals(x.row(j))),
          check("symmetric", profile, x).holds());
    }
  }

  @Property(seed = "1", tries = 300)
  void eitherVerdictOnEfficiencyIsProved(@ForAll("profiles") Profile profile, @ForAll long seed) {
    for (Assignment x : matrices(profile, seed)) {
      Verdict verdict = check("SD-efficient", profile, x);
      Map<String, Object> facts = verdict.evidence().facts();
      if (verdict.holds()) {
        assertOrderWithoutWaste(profile, x, (List<?>) facts.get("order"));
      } else {
        Assignment better = (Assignment) facts.get("dominating");
        better.requireFeasible(profile);
        assertNotEquals(x, better);
        assertTrue(
            allPairs(profile, (i, j) -> !leads(profile, i, better.row(i), x.row(i)).contains(-1)));
      }
    }
  }

  private static void assertOrderWithoutWaste(Profile profile, Assignment x, List<?> order) {
    assertEquals(profile.itemCount(), order.size());
    assertTrue(order.containsAll(profile.items()));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      BigFraction worse = BigFraction.ONE;
      int latest = -1;
      for (int item : profile.ranking(agent)) {
        int place = order.indexOf(profile.items().get(item));
        assertTrue(x.get(agent, item).signum() == 0 || place > latest);
        latest = Math.max(latest, place);
        worse = worse.subtract(x.get(agent, item));
        assertTrue(
            worse.signum() == 0
                || x.columnSum(item).equals(BigFraction.of(profile.capacity(item))));
      }
    }
  }

  @Property(seed = "1", tries = 150)
  void scaledTestsAndImplications(@ForAll("standard") Profile profile, @ForAll long seed) {
    ScaledMatrix scaled = new ScaledMatrix(profile.agentCount());
    for (Assignment x : matrices(profile, seed)) {
      assertTrue(scaled.set(x));
      List<String> holding =
          NAMES.stream().filter(name -> check(name, profile, x).holds()).toList();
      for (String name : NAMES) {
        assertEquals(
            holding.contains(name),
            ((ProfileTest.Scaled) AXIOMS.get(name)).holds(Ranking.of(profile), scaled),
            name + " on " + x);
      }
      Map.of(
              "SD-envyfree", List.of("lex-envyfree", "SD-proportional"),
              "lex-envyfree", List.of("weak-SD-envyfree", "symmetric"),
              "SD-proportional", List.of("weak-SD-proportional"))
          .forEach(
              (strong, weaker) ->
                  assertTrue(!holding.contains(strong) || holding.containsAll(weaker), strong));
    }
  }

  @Property(seed = "1", tries = 200)
  void knownTheoremsHoldOnEveryShape(@ForAll("profiles") Profile profile) {
    Map.of(
            "PS", NAMES,
            "prop", NAMES.subList(0, 6),
            "PR", List.of("SD-efficient", "symmetric"),
            "EB", List.of("weak-SD-envyfree", "symmetric"),
            "RP", List.of("weak-SD-envyfree", "SD-proportional"))
        .forEach(
            (mechanism, names) -> {
              Assignment x = assign(mechanism, profile);
              names.forEach(name -> assertTrue(check(name, profile, x).holds(), mechanism + name));
            });
  }

  @Test
  void wasteIsInefficientWithoutACycle() {
    Profile profile = Profile.parse("ab,ab").withCapacities(2, 1);
    Verdict worse = check("SD-efficient", profile, Assignment.parse("1 0; 1/4 3/4"));
    assertFalse(worse.holds());
    assertEquals(
        Map.of("agent", "2", "gets", "a", "gives", "b"), worse.evidence().facts().get("waste"));
    Verdict nothing = check("SD-efficient", profile, Assignment.parse("1 0; 1/4 0"));
    assertEquals(Map.of("agent", "2", "gets", "a"), nothing.evidence().facts().get("waste"));
    assertEquals(Assignment.parse("1 0; 1 0"), nothing.evidence().facts().get("dominating"));
  }

  @Test
  void aTestFallsBackToFractionsWhereLongsEnd() {
    // The least trace of RP brings in its inefficiency.
    String tiny = "1/1" + "0".repeat(30) + "*RP+0." + "9".repeat(30) + "*PS";
    ProfileTest test =
        ProfileTest.of(AXIOMS.get("SD-efficient"), Mechanisms.builtIn().get(tiny), 4);
    assertFalse(test.holds(Ranking.of(Profile.parse("abcd,abcd,badc,badc"))));
    assertTrue(test.holds(Ranking.of(Profile.parse("abcd,abcd,abcd,abcd"))));
  }
}
