package allot.search.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.axiom.Axioms;
import allot.axiom.FairnessAxiom;
import allot.claim.AxiomClaim;
import allot.claim.Claim;
import allot.mechanism.ItemSet;
import allot.mechanism.Kernel;
import allot.mechanism.Market;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.mechanism.Order;
import allot.model.Counts;
import allot.model.ScaledMatrix;
import allot.search.Method;
import allot.search.Outcome;
import allot.search.Search;
import allot.search.SearchResult;
import allot.search.classes.Classes;
import allot.search.work.LocalRunner;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Pruning is tested by counting: refinement must find as many failing cases as the classes hold.
 */
class RefinementTest {
  private static final List<FairnessAxiom> AXIOMS =
      Axioms.builtIn().all().stream()
          .filter(FairnessAxiom.class::isInstance)
          .map(FairnessAxiom.class::cast)
          .toList();

  private static final Mechanisms MECHANISMS =
      Mechanisms.builtIn()
          .with(Mechanisms.mean("Broken", RefinementTest::bostonWithASlip))
          .with(Mechanisms.mean("Middle", RefinementTest::secondBestFromTheBack));

  /** Adaptive Boston, but the second round goes to each agent's second choice of what is left. */
  private static void bostonWithASlip(Market market, Order order) {
    for (int round = 0; round < order.size(); round++) {
      ItemSet free = market.freeItems();
      for (int turn = 0; turn < order.size(); turn++) {
        int agent = order.at(turn);
        if (market.itemOf(agent) == Market.NONE) {
          int bid = round == 1 ? secondBest(market, agent, free) : market.best(agent, free);
          if (market.isFree(bid)) {
            market.give(agent, bid);
          }
        }
      }
    }
  }

  /** Looks at the turns out of order, and asks questions that no built-in rule asks. */
  private static void secondBestFromTheBack(Market market, Order order) {
    for (int turn = order.size() - 1; turn >= 0; turn--) {
      market.give(order.at(turn), secondBest(market, order.at(turn), market.freeItems()));
    }
  }

  private static int secondBest(Market market, int agent, ItemSet among) {
    ItemSet rest = market.allItems();
    rest.set(among);
    rest.remove(market.best(agent, among));
    return market.best(agent, rest.isEmpty() ? among : rest);
  }

  private static long[] failingCasesByClasses(Mechanism mechanism, int n) {
    Kernel kernel = Kernel.of(mechanism, n);
    ScaledMatrix matrix = new ScaledMatrix(n);
    Classes classes = new Classes(n);
    long[] cases = new long[AXIOMS.size()];
    for (long unit = 0; unit < classes.units(); unit++) {
      classes.visit(
          unit,
          (profile, profiles, multisets) -> {
            assertTrue(kernel.assign(profile, matrix));
            for (int i = 0; i < cases.length; i++) {
              cases[i] += profiles * AXIOMS.get(i).failures(profile, matrix);
            }
            return true;
          });
    }
    return cases;
  }

  private static Tally refine(Claim claim, Subject.Mode mode, int n, int threads) {
    RefineJob job = new RefineJob(claim, Subject.of(claim).orElseThrow(), mode, n, true);
    Tally tally = LocalRunner.on(threads).run(job).result();
    assertEquals(Counts.profiles(n), tally.covered(), claim.text());
    return tally;
  }

  private static void assertCountsAgree(String name, int n, Subject.Mode... modes) {
    Mechanism mechanism = MECHANISMS.get(name);
    long[] expected = failingCasesByClasses(mechanism, n);
    for (int i = 0; i < expected.length; i++) {
      Claim claim = new AxiomClaim(mechanism, AXIOMS.get(i));
      for (Subject.Mode mode : modes) {
        Tally tally = refine(claim, mode, n, 2);
        String which = claim.text() + ", n = " + n + ", " + mode;
        assertEquals(
            expected[i],
            tally.violating().longValueExact() * Refinement.casesInProfile(claim, n),
            which);
        assertEquals(
            expected[i] > 0, tally.first() != null && !claim.check(tally.first()).holds(), which);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PS", "RP", "NB", "AB", "TTC", "YS", "YSG", "YS2", "YS2G", "YS2R", "YS2RG", "YS1", "Broken",
        "Middle"
      })
  void countsEqualTheClassSearchUpToFour(String mechanism) {
    for (int n = 2; n <= 4; n++) {
      assertCountsAgree(mechanism, n, Subject.Mode.values());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PS", "RP", "NB", "AB"})
  void tunedCountsEqualTheClassSearchAtFive(String mechanism) {
    assertCountsAgree(mechanism, 5, Subject.Mode.TUNED);
  }

  @Tag("long")
  @ParameterizedTest
  @ValueSource(strings = {"PS", "RP", "NB", "AB", "YS2"})
  void plainCountsEqualTheClassSearchAtFive(String mechanism) {
    assertCountsAgree(mechanism, 5, Subject.Mode.PLAIN);
  }

  /** No class search reaches n = 6, but two sets of bounds that share no shortcut do. */
  @Tag("long")
  @ParameterizedTest
  @CsvSource({"AB is SD-envyfree", "AB is SD-proportional", "NB is SD-proportional"})
  void tunedCountsEqualPlainCountsAtSix(String text) {
    Claim claim = Claim.parse(text);
    BigInteger plain = refine(claim, Subject.Mode.PLAIN, 6, 2).violating();
    assertEquals(1, plain.signum());
    assertEquals(plain, refine(claim, Subject.Mode.TUNED, 6, 2).violating());
  }

  @ParameterizedTest
  @CsvSource({
    "RP, TTC, 4",
    "NB, AB, 4",
    "NB, AB, 5",
    "RP, AB, 5",
    "YS, YS2R, 4",
    "YSG, Middle, 4",
    "Broken, NB, 4"
  })
  void unequalRowsAreCountedAsByClasses(String left, String right, int n) {
    Kernel[] kernels = {Kernel.of(MECHANISMS.get(left), n), Kernel.of(MECHANISMS.get(right), n)};
    ScaledMatrix[] matrices = {new ScaledMatrix(n), new ScaledMatrix(n)};
    Classes classes = new Classes(n);
    long[] rows = {0};
    for (long unit = 0; unit < classes.units(); unit++) {
      classes.visit(
          unit,
          (profile, profiles, multisets) -> {
            assertTrue(
                kernels[0].assign(profile, matrices[0]) && kernels[1].assign(profile, matrices[1]));
            for (int at = 0; at < n * n; at += n) {
              rows[0] +=
                  Arrays.equals(matrices[0].cells, at, at + n, matrices[1].cells, at, at + n)
                      ? 0
                      : profiles;
            }
            return true;
          });
    }
    Claim claim = Claim.parse(left + " equals " + right, MECHANISMS, Axioms.builtIn());
    for (Subject.Mode mode :
        n == 4 ? List.of(Subject.Mode.values()) : List.of(Subject.Mode.TUNED)) {
      assertEquals(
          rows[0], refine(claim, mode, n, 2).violating().longValueExact() * n, mode.name());
    }
  }

  @Test
  void naiveBostonEnviesAsTableTenSays() {
    Tally tally = refine(Claim.parse("NB is weak-SD-envyfree"), Subject.Mode.TUNED, 4, 1);
    assertEquals(
        1 - 0.985677, tally.violating().doubleValue() / tally.covered().doubleValue(), 5e-7);
  }

  @ParameterizedTest
  @EnumSource(names = {"CLASSES", "REFINE"})
  void aBrokenBostonRuleIsRefutedByBothMethods(Method method) {
    Claim claim = Claim.parse("Broken is weak-SD-envyfree", MECHANISMS, Axioms.builtIn());
    SearchResult result = Search.of(claim).upTo(5).method(method).run();
    assertEquals(Outcome.REFUTED, result.outcome());
    assertTrue(result.counterexample().orElseThrow().isMinimal());
    assertEquals("abc,abc,acb", result.counterexample().orElseThrow().profile().toString());
  }

  /** Its mean is RP, but a single run treats twins differently. */
  @Test
  void aUsersRuleIsNeverRunForOneTwinInPlaceOfAnother() {
    Mechanism shifted =
        Mechanisms.mean(
            "Shifted",
            (market, order) -> {
              for (int turn = 0; turn < order.size(); turn++) {
                int agent = (order.at(turn) + 1) % order.size();
                market.give(agent, market.bestFreeItem(agent));
              }
            });
    Claim claim = new AxiomClaim(shifted, AXIOMS.get(0));
    assertEquals(
        refine(Claim.parse("RP is SD-envyfree"), Subject.Mode.TUNED, 4, 1).violating(),
        refine(claim, Subject.Mode.TUNED, 4, 1).violating());
    assertEquals(7, Refinement.limit(claim));
  }

  @Test
  void theResultDoesNotDependOnThreads() {
    Claim claim = Claim.parse("NB is weak-SD-envyfree");
    assertEquals(refine(claim, Subject.Mode.TUNED, 5, 1), refine(claim, Subject.Mode.TUNED, 5, 3));
  }

  @Test
  void coveragePassesALongExactly() {
    Tally tally = refine(Claim.parse("NB is weak-SD-proportional"), Subject.Mode.TUNED, 9, 2);
    assertEquals(BigInteger.ZERO, tally.violating());
    assertTrue(tally.covered().bitLength() > 128);
  }

  @Test
  void probabilisticSerialIsEfficientOnEveryProfileOfFive() {
    assertEquals(
        BigInteger.ZERO,
        refine(Claim.parse("PS is SD-efficient"), Subject.Mode.TUNED, 5, 2).violating());
  }

  @Test
  void theEfficiencyBoundSeesACycleAndAsksWhenItCannotTell() {
    PartialOrder[] orders = Tree.root(2);
    int[] bothMayGetBoth = {0b11, 0b11};
    Finding open = EatingEfficiency.judge(bothMayGetBoth, orders);
    assertEquals(new Finding(1, 0b11), open);
    PartialOrder unknown = orders[1];
    orders[1] = unknown.preferring(0, 0b11);
    assertTrue(EatingEfficiency.judge(bothMayGetBoth, orders).holds());
    orders[1] = unknown.preferring(1, 0b11);
    assertEquals(Finding.FAILS, EatingEfficiency.judge(bothMayGetBoth, orders));
  }
}
