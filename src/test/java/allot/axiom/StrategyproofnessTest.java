package allot.axiom;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import allot.Profiles;
import allot.claim.Claim;
import allot.format.Json;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Renaming;
import allot.search.classes.ClassJob;
import allot.search.work.LocalRunner;
import allot.search.work.Tally;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StrategyproofnessTest {
  private static final List<String> AXIOMS = List.of("SD-strategyproof", "weak-SD-strategyproof");

  /** Neither anonymous nor neutral: which rule it is depends on agent 1's view of item a. */
  private record Lopsided() implements Mechanism {
    @Override
    public String name() {
      return "Lopsided";
    }

    @Override
    public Assignment assign(Profile profile) {
      return Mechanisms.builtIn().get(profile.rankOf(0, 0) == 0 ? "RP" : "PS").assign(profile);
    }
  }

  @Provide
  Arbitrary<Mechanism> mechanisms() {
    return Arbitraries.oneOf(
        Arbitraries.of(
                "PS",
                "NB",
                "AB",
                "YS",
                "YS2G",
                "max",
                "0.9*RP+0.1*AB",
                "0.0000000000000001*NB+0.9999999999999999*PS")
            .map(Mechanisms.builtIn()::get),
        Arbitraries.just(new Lopsided()));
  }

  @Test
  void probabilisticSerialFirstFailsAtThreeAgents() {
    Tally tally = search("PS is SD-strategyproof", 3, true);
    assertEquals(Profile.parse("abc,abc,bca"), tally.first());
    assertEquals(2, tally.violatingSteps());
    assertEquals(54, tally.violating().intValueExact());
    Evidence evidence = Claim.parse("PS is SD-strategyproof").check(tally.first()).evidence();
    assertEquals(
        Map.of(
            "kind",
            "SD-strategyproof",
            "agent",
            "1",
            "report",
            List.of("b", "a", "c"),
            "row",
            List.of("1/2", "1/6", "1/3"),
            "reportRow",
            List.of("1/4", "1/2", "1/4"),
            "k",
            2),
        Json.read(Json.write(evidence.facts()), "the evidence"));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void randomPriorityIsStrategyproof(int n) {
    assertEquals(Counts.profiles(n), search("RP is SD-strategyproof", n, false).covered());
    assertEquals(0, search("RP is SD-strategyproof", n, true).violatingSteps());
  }

  @Tag("long")
  @Test
  void adaptiveBostonIsWeaklyStrategyproofAtFiveAgents() {
    Tally tally = search("AB is weak-SD-strategyproof", 5, true);
    assertEquals(Counts.profiles(5), tally.covered());
    assertEquals(0, tally.violatingSteps());
  }

  @ParameterizedTest
  @CsvSource({"NB is weak-SD-strategyproof, 6", "AB is SD-strategyproof, 7"})
  void anEarlyCounterexampleAtALargeSizeIsConfirmed(String claim, int n) {
    assertFalse(Claim.parse(claim).check(search(claim, n, false).first()).holds());
  }

  @Property(seed = "1", tries = 60)
  void sharedWorkAgreesWithTryingEveryReport(
      @ForAll("mechanisms") Mechanism mechanism,
      @ForAll boolean weak,
      @ForAll @IntRange(min = 2, max = 4) int n,
      @ForAll @IntRange(min = 1, max = 200) int capacity,
      @ForAll long seed) {
    Strategyproofness axiom = (Strategyproofness) Axioms.builtIn().get(AXIOMS.get(weak ? 1 : 0));
    GainCache cache = new GainCache(mechanism, axiom.strength(), n, capacity);
    ProfileTest test = new ManipulationFinder(axiom, mechanism, n, cache);
    for (int i = 0; i < 20; i++) {
      Profile profile = Profiles.shuffled(n, 1 + i / 2, seed + i);
      assertEquals(
          axiom.check(mechanism, profile).holds(), test.holds(Ranking.of(profile)), "" + profile);
    }
  }

  @Property(seed = "1", tries = 8)
  void stoppingAtTheFirstGainAgreesToo(@ForAll boolean weak, @ForAll long seed) {
    Claim claim = Claim.parse(weak ? "NB is weak-SD-strategyproof" : "PS is SD-strategyproof");
    Profile profile = Profiles.shuffled(6, 3, seed);
    ProfileTest test = claim.test(6);
    boolean holds = claim.check(profile).holds();
    assertEquals(holds, test.holds(Ranking.of(profile)));
    assertEquals(holds, test.holds(Ranking.of(profile)), "from the cache");
  }

  @Test
  void aUsersMechanismIsNotTakenToBeSymmetric() {
    Claim claim = Claim.of(new Lopsided(), Axioms.builtIn().get("SD-strategyproof"));
    ProfileTest test = claim.test(3);
    Ranking[] all = Ranking.all(3);
    for (int code = 0; code < 216; code++) {
      Ranking[] profile = {all[code / 36], all[code / 6 % 6], all[code % 6]};
      assertEquals(claim.check(Ranking.toProfile(profile)).holds(), test.holds(profile));
    }
  }

  @Test
  void onlyTheSameQuestionSharesACache() {
    Mechanisms names = Mechanisms.builtIn();
    GainCache cache = GainCache.shared(names.get("YS"), Strength.WEAK, 4);
    assertSame(cache, GainCache.shared(names.get("YS"), Strength.WEAK, 4));
    assertNotSame(cache, GainCache.shared(names.get("YSG"), Strength.WEAK, 4));
    assertNotSame(cache, GainCache.shared(names.get("YS"), Strength.STRONG, 4));
    assertNotSame(cache, GainCache.shared(names.get("YS"), Strength.WEAK, 3));
    assertNotSame(
        GainCache.shared(new Lopsided(), Strength.WEAK, 4),
        GainCache.shared(new Lopsided(), Strength.WEAK, 4));
  }

  @Test
  void refusesMoreThanSevenAgents() {
    assertThrows(InputException.class, () -> Claim.parse("RP is SD-strategyproof").test(8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"RP", "PS", "NB", "AB", "YS", "YSG", "YS2", "YS2G", "YS2R", "YS2RG"})
  void theManualsSharesOfManipulableProfilesAreRight(String mechanism) throws IOException {
    assertEquals(0, search(mechanism + " is SD-strategyproof", 2, true).violatingSteps());
    StringBuilder row = new StringBuilder("| `" + mechanism + "` |");
    for (String axiom : AXIOMS) {
      for (int n = 3; n <= 4; n++) {
        long count = search(mechanism + " is " + axiom, n, true).violating().longValueExact();
        double share = 100.0 * (double) count / Counts.profiles(n).doubleValue();
        row.append(
            count == 0 ? " 0 |" : String.format(Locale.ROOT, " %,d (%.1f%%) |", count, share));
      }
    }
    assertEquals(
        List.of(row.toString()),
        Files.readAllLines(Path.of("docs/claims.md")).stream()
            .filter(line -> line.startsWith("| `" + mechanism + "` |"))
            .toList());
  }

  private static Tally search(String claim, int n, boolean counting) {
    return LocalRunner.on(2)
        .run(
            new ClassJob(
                Claim.parse(claim), Domain.ALL, Renaming.BOTH, n, counting, Long.MAX_VALUE))
        .result();
  }
}
