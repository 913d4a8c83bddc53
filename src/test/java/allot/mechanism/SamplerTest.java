package allot.mechanism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.Shapes;
import allot.model.Assignment;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class SamplerTest {
  private static Mechanism named(String name) {
    return Mechanisms.builtIn().get(name);
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Arbitraries.oneOf(Shapes.upTo(6, 5), Profiles.standard(2, 6));
  }

  private static void requireFeasible(Profile profile, Matching matching) {
    new Lottery(List.of(new Lottery.Ticket(BigFraction.ONE, matching)))
        .toAssignment(profile.itemCount())
        .requireFeasible(profile);
  }

  /** A chance of 0 or 1 must be met in every draw, and any other within five deviations. */
  private static void assertFrequencies(String name, Profile profile, int draws) {
    Assignment exact = named(name).assign(profile);
    Sampler sampler = Sampler.of(named(name), profile);
    UniformRandomProvider random = Sampler.generator(1);
    int[][] counts = new int[profile.agentCount()][profile.itemCount() + 1];
    for (int draw = 0; draw < draws; draw++) {
      Matching matching = sampler.draw(random);
      if (draw < 20) {
        requireFeasible(profile, matching);
      }
      for (int agent = 0; agent < counts.length; agent++) {
        counts[agent][matching.itemOf(agent) + 1]++;
      }
    }
    for (int agent = 0; agent < counts.length; agent++) {
      for (int item = 0; item < profile.itemCount(); item++) {
        double p = exact.get(agent, item).doubleValue();
        assertEquals(p * draws, counts[agent][item + 1], 5 * Math.sqrt(draws * p * (1 - p)), name);
      }
    }
  }

  @Property(seed = "1", tries = 40)
  void drawsHaveTheMechanismsProbabilities(@ForAll("profiles") Profile profile) {
    for (String name : List.of("prop", "PS", "PR", "RP", "NB", "EB", "1/7*PS+2/7*AB+4/7*prop")) {
      assertFrequencies(name, profile, 1000);
    }
  }

  @Test
  void eagerDrawsAreToldFromAdaptiveOnes() {
    // Agent 1 gets c with probability 5/18 under EB; under AB it is about 0.011 less.
    assertFrequencies("EB", Profile.parse("acdeb,acdeb,adceb,bcdea,bcdea"), 200_000);
  }

  @Test
  void aLargeDrawStaysInTheSupport() {
    Profile profile = Profiles.shuffled(80, 30_000, 2);
    Assignment matrix = named("PS").assign(profile);
    Matching matching = Sampler.of(named("PS"), profile).draw(Sampler.generator(3));
    requireFeasible(profile, matching);
    for (int agent = 0; agent < 80; agent++) {
      assertTrue(matrix.get(agent, matching.itemOf(agent)).signum() > 0);
    }
  }

  private static boolean aThirdHappens(long... digits) {
    PrimitiveIterator.OfLong next = LongStream.of(digits).map(digit -> digit << 32).iterator();
    return Draws.happens(BigInteger.ONE, BigInteger.valueOf(3), next::nextLong);
  }

  @Test
  void aChanceIsComparedToAsManyDigitsAsItTakes() {
    long third = 0x55555555L;
    assertTrue(aThirdHappens(third - 1));
    assertFalse(aThirdHappens(third + 1));
    assertTrue(aThirdHappens(third, third, third, third - 1));
    assertFalse(aThirdHappens(third, third, third, third + 1));
    assertTrue(Draws.happens(BigInteger.TEN, BigInteger.TEN, () -> -1L));
    assertFalse(Draws.happens(BigInteger.ZERO, BigInteger.TEN, () -> 0L));
  }

  @Test
  void anEstimatesErrorIsTheSpreadOverSeeds() {
    Profile profile = Profile.parse("abc,abc,bac");
    Mechanism hybrid = named("1/2*RP+1/4*YS+1/4*PS");
    double exact = hybrid.assign(profile).get(0, 1).doubleValue();
    double squares = 0;
    double errors = 0;
    int seeds = 400;
    for (int seed = 0; seed < seeds; seed++) {
      Estimate estimate = Estimate.of(hybrid, profile, 200, seed);
      squares += Math.pow(estimate.chance(0, 1) - exact, 2) / seeds;
      errors += estimate.standardError(0, 1) / seeds;
    }
    assertEquals(1, Math.sqrt(squares) / errors, 0.12);
  }
}
