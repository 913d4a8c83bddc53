package allot.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.axiom.Axioms;
import allot.axiom.Invariance;
import allot.claim.Claim;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.UndecidedException;
import allot.search.work.Job;
import allot.search.work.LocalRunner;
import allot.search.work.Runner;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** A search may use a renaming only where the mechanisms allow it. */
class SymmetryTest {
  private static final Mechanism PS = Mechanisms.builtIn().get("PS");
  private static final Mechanism PROP = Mechanisms.builtIn().get("prop");

  private record Own(String name, Function<Profile, Assignment> rule) implements Mechanism {
    @Override
    public Assignment assign(Profile profile) {
      return rule.apply(profile);
    }
  }

  private static Assignment dictatorship(Profile profile) {
    int n = profile.agentCount();
    int[] itemOf = new int[n];
    Set<Integer> taken = new HashSet<>();
    for (int agent = 0; agent < n; agent++) {
      int rank = 0;
      while (!taken.add(profile.itemAt(agent, rank))) {
        rank++;
      }
      itemOf[agent] = profile.itemAt(agent, rank);
    }
    return Assignment.of(n, n, (agent, item) -> BigFraction.of(itemOf[agent] == item ? 1 : 0));
  }

  /** Inefficient only where no one likes item a best, which no class representative shows. */
  private static Assignment partialToA(Profile profile) {
    boolean wanted =
        IntStream.range(0, profile.agentCount()).anyMatch(agent -> profile.itemAt(agent, 0) == 0);
    return (wanted ? PS : PROP).assign(profile);
  }

  /** Inefficient only where the rankings fall, which no sorted profile shows. */
  private static Assignment partialToOrder(Profile profile) {
    int last = profile.agentCount() - 1;
    return (profile.itemAt(0, 0) > profile.itemAt(last, 0) ? PROP : PS).assign(profile);
  }

  private static Claim claim(String text, Function<Profile, Assignment> rule) {
    return Claim.parse(text, Mechanisms.builtIn().with(new Own("Own", rule)), Axioms.builtIn());
  }

  private static List<Renaming> renamings(SearchResult result) {
    return result.sizes().stream().map(SizeResult::renaming).toList();
  }

  @Test
  void faultsOffTheRepresentativesAreFoundAndCounted() {
    List<Claim> claims =
        List.of(
            claim("Own is SD-efficient", SymmetryTest::partialToA),
            claim("Own+PS is SD-efficient", SymmetryTest::partialToA),
            claim("Own is SD-efficient", SymmetryTest::partialToOrder),
            claim("Own is weak-SD-envyfree", SymmetryTest::dictatorship),
            claim("Own is anonymous", SymmetryTest::partialToOrder),
            claim("Own is neutral", SymmetryTest::partialToA));
    for (Claim claim : claims) {
      Search search = Search.of(claim).upTo(3).counting(true);
      SearchResult result = search.run();
      SearchResult plain = search.symmetry(false).run();
      assertEquals(Outcome.REFUTED, result.outcome(), claim.text());
      assertEquals(plain.counterexample(), result.counterexample(), claim.text());
      assertEquals(
          plain.sizes().stream().map(SizeResult::violating).toList(),
          result.sizes().stream().map(SizeResult::violating).toList());
    }
  }

  @Test
  void theRenamingThatPassedIsKeptAndStated() {
    SearchResult result = Search.of(claim("Own is SD-efficient", SymmetryTest::dictatorship)).run();
    assertEquals(Outcome.HOLDS, result.outcome());
    assertEquals(List.of(Renaming.ITEMS, Renaming.ITEMS, Renaming.ITEMS), renamings(result));
    assertEquals(Invariance.ANONYMITY, result.asymmetries().get(0).axiom());
    assertTrue(result.assumed().get(0).startsWith("Own is neutral."));
  }

  @Test
  void nothingIsAssumedOfBuiltInsOrOfSizesThatWereTestedInFull() {
    assertEquals(List.of(), Search.of(Claim.parse("RP+PS is symmetric")).run().assumed());
    assertEquals(
        List.of(), Search.of(claim("Own is symmetric", PS::assign)).upTo(3).run().assumed());
  }

  @Test
  void aBuiltInsNameEarnsNoTrust() {
    Claim claim =
        Claim.of(new Own("PS", SymmetryTest::partialToA), Axioms.builtIn().get("SD-efficient"));
    assertEquals(Outcome.REFUTED, Search.of(claim).upTo(3).run().outcome());
  }

  @Test
  void aLateFailureUndoesTheSizesThatAssumedTheSymmetry() {
    Claim claim = claim("Own is symmetric", p -> p.agentCount() < 5 ? PS.assign(p) : partialToA(p));
    SearchResult result = Search.of(claim).domain(Domain.types(2)).upTo(5).run();
    assertEquals(
        List.of(Renaming.BOTH, Renaming.BOTH, Renaming.AGENTS, Renaming.AGENTS), renamings(result));
    assertTrue(result.assumed().get(0).startsWith("Own is anonymous."));
  }

  @Test
  void aSizeOutOfReachWithoutSymmetryIsUndecided() {
    Claim claim = claim("Own is weak-SD-proportional", SymmetryTest::partialToOrder);
    SearchResult result = Search.of(claim).from(5).upTo(5).run();
    assertEquals(Outcome.UNDECIDED, result.outcome());
    assertTrue(result.whyUnfinished().orElseThrow().contains("without renaming agents or items"));
  }

  @Test
  void aClaimOfOneSymmetryDoesNotRelyOnTheOther() {
    SearchResult result = Search.of(Claim.parse("AB is anonymous")).run();
    assertEquals(Outcome.HOLDS, result.outcome());
    assertEquals(List.of(Renaming.AGENTS, Renaming.AGENTS, Renaming.AGENTS), renamings(result));
  }

  @Test
  void aFailureInMidSizeKeepsTheFinishedSizes() {
    Function<Profile, Assignment> failing =
        profile -> {
          if (profile.toString().equals("abcd,abcd,abdc,bcda")) {
            throw new UndecidedException("gave up");
          }
          return PS.assign(profile);
        };
    SearchResult result = Search.of(claim("Own is symmetric", failing)).run();
    assertEquals(Outcome.UNDECIDED, result.outcome());
    assertEquals(List.of(2, 3), result.sizes().stream().map(SizeResult::n).toList());
    assertEquals("gave up", result.failure().orElseThrow().getMessage());
  }

  @Test
  void aWrongOrChangingMatrixGivesNoVerdict() {
    AtomicInteger calls = new AtomicInteger();
    Claim changing =
        claim("Own is symmetric", p -> (calls.incrementAndGet() % 3 == 0 ? PROP : PS).assign(p));
    assertFalse(Search.of(changing).threads(1).run().failure().isEmpty());
    Claim ones =
        claim(
            "Own is symmetric",
            p -> Assignment.of(p.agentCount(), p.itemCount(), (agent, item) -> BigFraction.ONE));
    assertTrue(Search.of(ones).run().whyUnfinished().orElseThrow().contains("doubly stochastic"));
  }

  @Test
  void everyJobIsMadeAgainFromItsRecipe() {
    Mechanisms catalogue = Mechanisms.builtIn().with(new Own("Own", SymmetryTest::dictatorship));
    Set<String> kinds = new HashSet<>();
    Runner local = LocalRunner.on(2);
    Runner remaking =
        new Runner() {
          @Override
          public <R> Run<R> run(Job<R> job) {
            kinds.add(job.recipe().get("kind"));
            Claim claim = Claim.parse(job.recipe().get("claim"), catalogue, Axioms.builtIn());
            var again = Jobs.remake(claim, job.recipe());
            assertEquals(job.recipe(), again.recipe());
            return new Run<>(job.decode(again.encode(local.run(again).result())), true);
          }

          @Override
          public String whyIncomplete() {
            return "never";
          }
        };
    Search search =
        Search.of(Claim.parse("Own is symmetric", catalogue, Axioms.builtIn()))
            .domain(Domain.types(2))
            .from(4);
    assertEquals(search.threads(1).run(), search.run(remaking));
    assertEquals(search.method(Method.RANDOM).seed(-5).run(), search.run(remaking));
    assertEquals(Set.of("symmetry", "classes", "random", "shrink"), kinds);
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(1, 4);
  }

  @Property(seed = "1", tries = 60)
  void theFastTestsOfSymmetryEqualThePlainOnes(@ForAll("profiles") Profile profile) {
    List<Mechanism> mechanisms =
        List.of(
            PS, new Own("A", SymmetryTest::partialToA), new Own("B", SymmetryTest::dictatorship));
    for (Mechanism mechanism : mechanisms) {
      for (Invariance axiom : List.of(Invariance.ANONYMITY, Invariance.NEUTRALITY)) {
        assertEquals(
            axiom.check(mechanism, profile).holds(),
            axiom.test(mechanism, profile.agentCount()).holds(Ranking.of(profile)));
      }
    }
  }
}
