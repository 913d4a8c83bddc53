package allot.claim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.axiom.Axioms;
import allot.axiom.Evidence;
import allot.axiom.ProfileTest;
import allot.format.Json;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Renaming;
import allot.search.classes.ClassJob;
import allot.search.work.LocalRunner;
import allot.search.work.Tally;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimTest {
  private static final Profile DIFFERING = Profile.parse("abc,acb,bac");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NB equals AB           | 3 |       0
          NB equals AB           | 4 |  59328
          RP equals TTC          | 4 |       0
          not (RP equals PS)     | 4 |  72288
          not (PS dominates RP)  | 4 |  11664
          not (RP dominates PS)  | 4 |       0
          """)
  void failsOnTheKnownNumberOfProfiles(String claim, int n, int violating) {
    assertEquals(violating, count(claim, n).violating().intValueExact());
  }

  @Test
  void theBostonRulesFirstDifferAtFourAgents() {
    Tally tally = count("NB equals AB", 4);
    assertEquals(Profile.parse("abcd,abcd,acbd,bacd"), tally.first());
    assertEquals(129, tally.violatingSteps());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          RP dominates RP                                              | false
          RP weakly dominates RP                                       | true
          PS dominates prop                                            | true
          1 - 2 - 3 = -4 and 2 + 3 * 4 = 14 and 8 / 2 / 2 = 2          | true
          1 < 2 or 1 < 2 and 2 < 1                                     | true
          not 1 < 2 or 1 < 2                                           | true
          if 2 < 1 then 2 < 1 and 2 < 1                                | true
          Total(PS) = 29/4 and Util(PS) = 29/32 and Egal(PS) = 9/4     | true
          Nash(prop) = 2 and Nash(prop, plurality) = 1/3               | true
          Nash(PS) * Nash(PS) * Nash(PS) = 225/16                      | true
          Nash(prop) > 1.99999999999999999999999999999                 | true
          Nash(prop) >= 2.00000000000000000000000000001                | false
          -Nash(PS) > -3 and -Nash(PS) < -2 and Nash(PS) > -3          | true
          """)
  void meansWhatItSays(String text, boolean holds) {
    Claim claim = Claim.parse(text);
    assertEquals(holds, claim.check(DIFFERING).holds());
    assertEquals(holds, claim.test(3).holds(Ranking.of(DIFFERING)));
  }

  @Test
  void anEvenPowerKeepsTheSign() {
    Profile two = Profile.parse("ab,ab");
    Claim claim = Claim.parse("Nash(RP) > -2 and -1 * Nash(RP) = -3/2");
    assertTrue(claim.check(two).holds() && claim.test(2).holds(Ranking.of(two)));
  }

  @Test
  void evidenceNamesTheDecidingPartsAndMarksTheFirstMatrix() {
    Evidence evidence =
        Claim.parse("RP is symmetric and (if Egal(PS) > 2 then AB is SD-envyfree or PS equals RP)")
            .check(DIFFERING)
            .evidence();
    List<?> parts = (List<?>) evidence.facts().get("parts");
    assertEquals(
        List.of("1 true", "2 false", "3 false"),
        parts.stream()
            .map(part -> (Map<?, ?>) part)
            .map(part -> part.get("index") + " " + part.get("holds"))
            .toList());
    assertEquals(
        Map.of("kind", "differs", "agent", "1", "item", "b", "entry", "1/4", "otherEntry", "1/6"),
        Json.read(Json.write(((Map<?, ?>) parts.get(2)).get("evidence")), "the evidence"));
    assertEquals(List.of(new Evidence.Cell(0, 1)), evidence.marked());
  }

  @Test
  void divisionByZeroNamesTheProfileUnlessGuarded() {
    String part = "1 / (Util(RP) - Util(TTC)) > 0";
    Claim claim = Claim.parse(part);
    Ranking[] rankings = Ranking.of(DIFFERING);
    String error = assertThrows(InputException.class, () -> claim.check(DIFFERING)).getMessage();
    assertTrue(error.endsWith("is 0 on the profile abc,acb,bac"), error);
    assertThrows(InputException.class, () -> claim.test(3).holds(rankings));
    Claim guarded = Claim.parse("Util(RP) != Util(TTC) and " + part);
    assertFalse(guarded.check(DIFFERING).holds() || guarded.test(3).holds(rankings));
  }

  @Test
  void computesEachMechanismOnceForAProfile() {
    AtomicInteger calls = new AtomicInteger();
    Mechanism counted =
        new Mechanism() {
          @Override
          public String name() {
            return "Mine";
          }

          @Override
          public Assignment assign(Profile profile) {
            calls.incrementAndGet();
            return Mechanisms.builtIn().get("PS").assign(profile);
          }
        };
    Claim claim =
        Claim.parse(
            "Mine is SD-efficient and Mine is SD-envyfree and PS equals Mine and Nash(Mine) > 0",
            Mechanisms.builtIn().with(counted),
            Axioms.builtIn());
    assertTrue(claim.test(3).holds(Ranking.of(DIFFERING)));
    assertEquals(1, calls.get());
    assertTrue(claim.check(DIFFERING).holds());
    assertEquals(2, calls.get());
  }

  @Property(seed = "1", tries = 300)
  void theFastTestAgreesWithFractions(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int n) {
    Claim claim = Claim.parse(new Claims(seed).claim(2));
    ProfileTest test = claim.test(n);
    Ranking[] reused = new Ranking[n];
    for (int i = 0; i < 4; i++) {
      Profile profile = Profiles.shuffled(n, 2 << i, seed + i);
      System.arraycopy(Ranking.of(profile), 0, reused, 0, n);
      assertEquals(claim.check(profile).holds(), test.holds(reused), claim.text() + " " + profile);
    }
  }

  @Property(seed = "1", tries = 400)
  void theFastValueEqualsThePlainOne(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int n) {
    Expression expression = Expression.parse(new Claims(seed).term(3, true), Mechanisms.builtIn());
    Expression.Evaluator evaluator = expression.evaluator(n);
    for (int i = 0; i < 2; i++) {
      Profile profile = Profiles.shuffled(n, 8, seed + i);
      assertEquals(expression.at(profile).power(), evaluator.at(Ranking.of(profile)).toFraction());
    }
  }

  private static Tally count(String claim, int n) {
    return LocalRunner.on(1)
        .run(new ClassJob(Claim.parse(claim), Domain.ALL, Renaming.BOTH, n, true, Long.MAX_VALUE))
        .result();
  }
}
