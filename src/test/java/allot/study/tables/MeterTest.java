package allot.study.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import allot.Profiles;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

class MeterTest {
  private static final String FINE_HYBRID = "1/100000000000*NB+99999999999/100000000000*PS";
  private static final String TWELVE = "welfare,Eff,fairness";

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(2, 5);
  }

  @Provide
  Arbitrary<String> scores() {
    return Arbitraries.of("borda", "plurality", "3,1/2,1/3", "1000000,999999.999999,7");
  }

  private static List<BigFraction> fast(Study study, Profile profile) {
    Studies.Cells cells = new Studies.Cells(study);
    new Meter(study).measure(Ranking.of(profile), cells);
    return cells.values();
  }

  @Property(seed = "1", tries = 100)
  void longsAgreeWithTheDefinitions(
      @ForAll("profiles") Profile profile, @ForAll("scores") String scores) {
    String measures = profile.agentCount() <= 4 ? "all" : TWELVE;
    Study study =
        Studies.of(
            profile.agentCount(), "min,prop,RP,NB,YS,YS2G," + FINE_HYBRID, measures, scores, false);
    Studies.Cells plain = new Studies.Cells(study);
    for (int row = 0; row < study.mechanisms().size(); row++) {
      Meter.measurePlainly(study, row, profile, plain);
    }
    assertEquals(plain.values(), fast(study, profile));
  }

  @Property(seed = "1", tries = 40)
  void tieBreaksSpanEveryOptimalMatching(
      @ForAll("profiles") Profile profile, @ForAll("scores") String scores) {
    int n = profile.agentCount();
    Study study = Studies.of(n, "", TWELVE, scores, true);
    List<PlainGauge> optimal =
        Arrays.stream(Ranking.all(n))
            .map(m -> Assignment.of(n, n, (i, x) -> BigFraction.of(m.itemAt(i) == x ? 1 : 0)))
            .filter(
                m -> Welfare.of(profile, m, Scores.borda()).utilitarian().equals(BigFraction.ONE))
            .map(matching -> new PlainGauge(profile, matching, study.scores()))
            .toList();
    List<BigFraction> cells = fast(study, profile);
    int width = study.measures().size();
    for (int i = 0; i < width; i++) {
      Measure measure = study.measures().get(i);
      List<BigFraction> values = optimal.stream().map(gauge -> gauge.read(measure)).toList();
      assertEquals(Collections.min(values), cells.get(i), measure.label());
      assertEquals(Collections.max(values), cells.get(width + i), measure.label());
    }
  }

  @Test
  void aRootOnATieIsRoundedUp() {
    // Each of the two agents has the utility 1.00000000005.
    Study study = Studies.of(2, "RP", "Nash", "1.0000000001,1", false);
    assertEquals(
        List.of(BigFraction.of(10_000_000_001L, Sink.SCALE)), fast(study, Profile.parse("ab,ab")));
  }

  @Test
  void anExactSumNeverWraps() {
    SplittableRandom random = new SplittableRandom(1);
    ExactSum sum = new ExactSum();
    BigFraction expected = BigFraction.ZERO;
    for (int i = 0; i < 2000; i++) {
      long numerator = random.nextLong(Long.MAX_VALUE) >> random.nextInt(4);
      long denominator = random.nextLong(1, 61);
      sum.add(numerator, denominator);
      expected = expected.add(BigFraction.of(numerator, denominator));
    }
    assertEquals(expected, sum.total());
  }
}
