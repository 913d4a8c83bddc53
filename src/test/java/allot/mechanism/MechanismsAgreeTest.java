package allot.mechanism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.Shapes;
import allot.model.Assignment;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Every path to a matrix gives the matrix of the definition. */
class MechanismsAgreeTest {
  private static final List<String> ANY_SHAPE = List.of("prop", "PS", "PR", "RP", "NB", "AB", "EB");
  private static final List<String> ALL =
      Stream.concat(
              Mechanisms.builtIn().names().stream(),
              Stream.of("0", "1", "3")
                  .flatMap(k -> Stream.of("", "R", "G", "RG").map(end -> "YS" + k + end)))
          .toList();

  private static Mechanism named(String name) {
    return Mechanisms.builtIn().get(name);
  }

  @Provide
  Arbitrary<Profile> small() {
    return Profiles.standard(1, 5);
  }

  @Provide
  Arbitrary<Profile> middling() {
    return Profiles.standard(6, 8);
  }

  @Provide
  Arbitrary<Profile> large() {
    return Profiles.standard(9, 12);
  }

  @Provide
  Arbitrary<Profile> shapes() {
    return Shapes.upTo(5, 6);
  }

  @Provide
  Arbitrary<Profile> largerShapes() {
    return Shapes.upTo(7, 9);
  }

  private static Assignment scaled(Mechanism mechanism, Profile profile) {
    int n = profile.agentCount();
    Kernel kernel = Kernel.of(mechanism, n);
    ScaledMatrix out = new ScaledMatrix(n);
    // A kernel is reused, so an earlier profile must leave no trace.
    assertTrue(kernel.assign(Ranking.of(Profiles.shuffled(n, 3, 1)), out));
    assertTrue(kernel.assign(Ranking.of(profile), out));
    assertTrue(out.denominator <= ScaledMatrix.MAX_DENOMINATOR);
    return out.toAssignment();
  }

  @Property(seed = "1", tries = 60)
  void matricesAndKernelsFollowTheDefinitions(@ForAll("small") Profile profile) {
    for (String name : ALL) {
      Assignment expected = Reference.assign(name, profile);
      expected.requireFeasible(profile);
      assertEquals(expected, named(name).assign(profile), name);
      assertEquals(expected, scaled(named(name), profile), name);
    }
  }

  @Property(seed = "1", tries = 300)
  void otherShapesFollowTheDefinitions(@ForAll("shapes") Profile profile) {
    for (String name : ANY_SHAPE) {
      Assignment expected = Reference.assign(name, profile);
      expected.requireFeasible(profile);
      assertEquals(expected, named(name).assign(profile), name);
    }
  }

  @Property(seed = "1", tries = 150)
  void mergingEqualsRunningEachOrderOnOtherShapes(@ForAll("largerShapes") Profile profile) {
    assertMergingEqualsRunning(profile);
  }

  @Property(seed = "1", tries = 15)
  void mergingEqualsRunningEachOrder(@ForAll("middling") Profile profile) {
    assertMergingEqualsRunning(profile);
    for (String name : ANY_SHAPE) {
      assertEquals(named(name).assign(profile), scaled(named(name), profile), name);
    }
  }

  private static void assertMergingEqualsRunning(Profile profile) {
    for (Bidding rule : Bidding.values()) {
      assertEquals(
          Mechanisms.mean("plain", Reference.disguised(rule)).assign(profile),
          Mechanisms.mean("merged", rule).assign(profile),
          rule.name());
    }
  }

  @Property(seed = "1", tries = 8)
  void largerMatricesAreDoublyStochastic(@ForAll("large") Profile profile) {
    for (String name : List.of("PS", "PR", "RP", "NB", "AB", "EB", "max", "min")) {
      Assignment matrix = named(name).assign(profile);
      for (int line = 0; line < profile.agentCount(); line++) {
        assertEquals(BigFraction.ONE, matrix.rowSum(line), name);
        assertEquals(BigFraction.ONE, matrix.columnSum(line), name);
      }
    }
    for (String name : List.of("PS", "PR")) {
      assertEquals(Reference.assign(name, profile), scaled(named(name), profile), name);
    }
  }

  @Property(seed = "1", tries = 50)
  void tradingFromARandomEndowmentEqualsRandomPriority(@ForAll("small") Profile profile) {
    assertEquals(named("RP").assign(profile), named("TTC").assign(profile));
  }

  @Property(seed = "1", tries = 30)
  void renamingAgentsAndItemsRenamesTheMatrix(@ForAll("small") Profile profile, @ForAll long seed) {
    int n = profile.agentCount();
    int[] newAgent = Permutations.identity(n);
    int[] newItem = Permutations.identity(n);
    Draws.shuffle(newAgent, Sampler.generator(seed));
    Draws.shuffle(newItem, Sampler.generator(~seed));
    int[][] rankings = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      rankings[newAgent[agent]] =
          Arrays.stream(profile.ranking(agent)).map(item -> newItem[item]).toArray();
    }
    for (String name : ALL) {
      Assignment renamed = named(name).assign(Profile.of(rankings));
      assertEquals(
          named(name).assign(profile),
          Assignment.of(n, n, (agent, item) -> renamed.get(newAgent[agent], newItem[item])),
          name);
    }
  }

  @Property(seed = "1", tries = 60)
  void aHybridKernelIsRightOrGivesUp(@ForAll("small") Profile profile) {
    Assignment first = Reference.assign("AB", profile);
    Assignment second = Reference.assign("PS", profile);
    int n = profile.agentCount();
    for (int bits = 1; bits < 80; bits += 3) {
      BigFraction weight = BigFraction.ONE.divide(BigFraction.of(2).pow(bits).add(1));
      BigFraction rest = BigFraction.ONE.subtract(weight);
      Hybrid hybrid =
          new Hybrid(
              List.of(new Hybrid.Part(weight, named("AB")), new Hybrid.Part(rest, named("PS"))));
      Assignment expected =
          Assignment.of(
              n,
              n,
              (i, j) -> weight.multiply(first.get(i, j)).add(rest.multiply(second.get(i, j))));
      assertEquals(expected, hybrid.assign(profile));
      ScaledMatrix out = new ScaledMatrix(n);
      if (hybrid.kernel(n).assign(Ranking.of(profile), out)) {
        assertEquals(expected, out.toAssignment());
        assertTrue(bits <= 50);
      } else {
        assertTrue(bits > 25);
      }
    }
  }

  @Test
  void eatingStaysExactPastALong() {
    Profile profile = Profiles.shuffled(60, 20_000, 1);
    Assignment matrix = named("PS").assign(profile);
    assertEquals(Reference.assign("PS", profile), matrix);
    assertFalse(new ScaledMatrix(60).set(matrix));
    assertEquals(Reference.assign("PR", profile), named("PR").assign(profile));
  }

  @Test
  void aFreshLotteryForgetsWhoLostToWhom() {
    // Under one order, an agent who lost to two rivals is likelier to stand late than one who
    // lost to a single rival.
    Profile profile = Profile.parse("acdeb,acdeb,adceb,bcdea,bcdea");
    assertNotEquals(named("AB").assign(profile), named("EB").assign(profile));
    assertEquals(BigFraction.of(5, 18), named("EB").assign(profile).get(0, 2));
  }

  @Test
  void probabilisticRankSharesByNeed() {
    // In round 2, agents 1 and 2 need 1/2 each and find b gone; agent 3 took all of it.
    assertEquals(
        Assignment.parse("1/2 0 1/2; 1/2 0 1/2; 0 1 0"),
        named("PR").assign(Profile.parse("abc,abc,bac")));
  }
}
