package allot.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import allot.Profiles;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import allot.model.Ranking;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class WelfareTest {
  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(1, 7);
  }

  @Provide
  Arbitrary<Scores> scores() {
    return Arbitraries.of("borda", "plurality", "7,7,5/2,1/3").map(Scores::parse);
  }

  @Test
  void measuresAnAssignment() {
    Welfare welfare =
        Welfare.of(
            Profile.parse("abc,abc,bac"),
            Assignment.parse("1/2 1/6 1/3; 1/2 1/6 1/3; 0 2/3 1/3"),
            Scores.borda());
    assertEquals(BigFraction.of(20, 3), welfare.total());
    assertEquals(BigFraction.of(20, 21), welfare.utilitarian());
    assertEquals(BigFraction.of(13, 6), welfare.egalitarian());
    assertEquals("(1183/108)^(1/3)", welfare.nash().toString());
    assertEquals("2.220856", welfare.nash().decimal(6).toPlainString());
  }

  @Test
  void unlistedItemsAndNothingScoreZero() {
    Profile profile = Profile.of(Names.agents(2), Names.items(3), new int[][] {{1}, {}});
    Welfare welfare = Welfare.of(profile, Assignment.parse("0 1/2 0; 0 0 0"), Scores.borda());
    assertEquals(List.of(BigFraction.of(3, 2), BigFraction.ZERO), welfare.utilities());
    assertEquals(BigFraction.of(1, 2), welfare.utilitarian());
    assertEquals("0", welfare.nash().toString());
  }

  @Test
  void rootsRoundExactly() {
    assertEquals("0.13", new Root(BigFraction.of(1, 512), 3).decimal(2).toPlainString());
    assertEquals("0.12", new Root(BigFraction.of(1, 513), 3).decimal(2).toPlainString());
    assertEquals("-1.414214", new Root(BigFraction.of(2, -1), 2).decimal(6).toPlainString());
    assertEquals("-2/3", new Root(BigFraction.of(-4, 9), 2).toString());
  }

  @Test
  void scoresHaveOneSpelling() {
    assertEquals("plurality", Scores.parse("1, 0, 0").toString());
    assertEquals("4,1/2", Scores.parse("4,0.5,0").toString());
    for (String bad : List.of("", "0", "1,2", "1,-1", "1,", "veto", "1e13", "1,1e-13")) {
      assertThrows(InputException.class, () -> Scores.parse(bad), bad);
    }
  }

  @Property(seed = "1", tries = 100)
  void optimaAreThoseOfAllMatchings(
      @ForAll("profiles") Profile profile, @ForAll("scores") Scores scores) {
    int n = profile.agentCount();
    Optimum optimum = new Optimum(scores, n);
    long greatest = best(profile, scores, 0, new int[n], 1, false);
    long least = -best(profile, scores, 0, new int[n], -1, false);
    assertEquals(greatest, optimum.greatest(Ranking.of(profile)));
    assertEquals(least, optimum.least(Ranking.of(profile)));
    assertEquals(BigFraction.of(greatest, scores.denominator()), Optimum.greatest(profile, scores));
    assertEquals(BigFraction.of(least, scores.denominator()), Optimum.least(profile, scores));
  }

  @Property(seed = "1", tries = 300)
  void theOptimumTakesAnyShape(@ForAll long seed, @ForAll("scores") Scores scores) {
    SplittableRandom random = new SplittableRandom(seed);
    int items = random.nextInt(1, 6);
    int[][] lists = new int[random.nextInt(1, 7)][];
    Arrays.setAll(
        lists,
        agent ->
            Arrays.copyOf(
                Profiles.shuffled(items, 6, random.nextLong()).ranking(0),
                random.nextInt(items + 1)));
    Profile profile =
        Profile.of(Names.agents(lists.length), Names.items(items), lists)
            .withCapacities(random.ints(items, 0, 3).toArray());
    assertEquals(
        BigFraction.of(best(profile, scores, 0, new int[items], 1, true), scores.denominator()),
        Optimum.greatest(profile, scores));
  }

  private static long best(
      Profile profile, Scores scores, int agent, int[] taken, int sign, boolean mayPass) {
    if (agent == profile.agentCount()) {
      return 0;
    }
    long best = mayPass ? best(profile, scores, agent + 1, taken, sign, true) : Long.MIN_VALUE;
    for (int rank = 0; rank < profile.listLength(agent); rank++) {
      int item = profile.itemAt(agent, rank);
      if (taken[item] < profile.capacity(item)) {
        taken[item]++;
        long rest = best(profile, scores, agent + 1, taken, sign, mayPass);
        best = Math.max(best, rest + sign * scores.numerator(rank, taken.length));
        taken[item]--;
      }
    }
    return best;
  }
}
