package allot.study.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Fractions;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import allot.search.work.LocalRunner;
import allot.search.work.Stop;
import allot.study.tables.MeasureTable.Mean;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class TableJobTest {
  /** Agent 1 takes item a, and the others choose in a fixed order. */
  private static final Mechanism PARTIAL =
      Mechanisms.mean(
          "partial",
          (market, order) -> {
            market.give(0, 0);
            for (int agent = 1; agent < order.size(); agent++) {
              market.give(agent, market.bestFreeItem(agent));
            }
          });

  static Stream<TableJob> jobs() {
    return Stream.of(
        new ExactJob(
            Studies.of(4, "PS,1/3*RP+2/3*YS", "welfare,#EF", "4,2,1/2", true),
            List.of(Impartial.IANC, Impartial.IC),
            true),
        new SampleJob(Studies.of(6, "PS,YSG", "Nash,Eff"), Culture.parse("mallows:0.7"), 350, -5),
        new SampleJob(Studies.of(12, "PS,YS2+AB", "Util"), Impartial.IANC, 350, 2),
        new SampleJob(Studies.of(13, "PS", "Egal,#Prop"), Culture.parse("single-peaked"), 102, 3));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void aResultDependsOnTheRecipeAlone(TableJob job) {
    TableJob remade = TableJob.of(job.recipe(), Mechanisms.builtIn());
    List<BigFraction> backward = remade.empty();
    for (long unit = remade.units() - 1; unit >= 0; unit--) {
      List<BigFraction> part = remade.newWorker().run(unit, new Stop());
      backward = remade.merge(remade.decode(remade.encode(part)), backward);
    }
    assertEquals(job.recipe(), remade.recipe());
    assertEquals(job.encode(LocalRunner.on(3).run(job).result()), remade.encode(backward));
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void partOfAResultMakesNoTable(TableJob job) {
    List<BigFraction> part = job.newWorker().run(0, new Stop());
    assertThrows(IllegalStateException.class, () -> job.tables(part));
  }

  @Test
  void aMechanismWithoutSymmetryIsMeasuredOnEveryProfile() {
    Study study = new Study(3, List.of(PARTIAL), List.of(Measure.UTIL), Scores.borda(), false);
    Ranking[] all = Ranking.all(3);
    BigFraction sum = BigFraction.ZERO;
    for (int i = 0; i < 216; i++) {
      Profile profile = Ranking.toProfile(new Ranking[] {all[i / 36], all[i / 6 % 6], all[i % 6]});
      sum = sum.add(Welfare.of(profile, PARTIAL.assign(profile), Scores.borda()).utilitarian());
    }
    List<Impartial> ic = List.of(Impartial.IC);
    List<Mean> expected = List.of(new Mean(sum.divide(216), 0));
    assertEquals(expected, Studies.run(new ExactJob(study, ic, false)).get(0).means());
    assertNotEquals(expected, Studies.run(new ExactJob(study, ic, true)).get(0).means());
  }

  @Test
  void renamingsChangeNothingForSymmetricMechanisms() {
    Study study = Studies.of(3, "PS,YS", "welfare,fairness", "borda", true);
    List<Impartial> all = List.of(Impartial.values());
    assertEquals(
        Studies.run(new ExactJob(study, all, true)), Studies.run(new ExactJob(study, all, false)));
  }

  @ParameterizedTest
  @EnumSource(Impartial.class)
  void samplesAgreeWithTheExactTable(Impartial culture) {
    Study study = Studies.of(4, "RP,NB,YS", "welfare,Eff,fairness");
    List<Mean> exact = Studies.run(new ExactJob(study, List.of(culture), true)).get(0).means();
    List<Mean> sampled = Studies.run(new SampleJob(study, culture, 5000, 1)).get(0).means();
    for (int cell = 0; cell < exact.size(); cell++) {
      double gap = exact.get(cell).value().subtract(sampled.get(cell).value()).doubleValue();
      assertTrue(Math.abs(gap) <= 4 * sampled.get(cell).standardError(), "cell " + cell);
    }
  }

  @Test
  void theStandardErrorOfAShareIsBinomial() {
    SampleJob job = new SampleJob(Studies.of(4, "RP", "Eff"), Impartial.IC, 501, 1);
    Mean mean = Studies.run(job).get(0).means().get(0);
    double share = mean.value().doubleValue();
    assertEquals(Math.sqrt(share * (1 - share) / 500), mean.standardError(), 1e-12);
  }

  @Test
  void oneLotteryEstimatesWhatTheMatrixGives() {
    String mechanisms = "NB,1/4*RP+3/4*PS";
    MeasureTable byLot =
        Studies.run(new SampleJob(Studies.of(9, mechanisms, "Util"), Impartial.IC, 400, 1)).get(0);
    MeasureTable byMatrix =
        Studies.run(new SampleJob(Studies.of(9, mechanisms, "Util,Egal"), Impartial.IC, 400, 1))
            .get(0);
    for (String row : byLot.study().rows()) {
      Mean rough = byLot.mean(row, Measure.UTIL);
      BigFraction fine = byMatrix.mean(row, Measure.UTIL).value();
      assertNotEquals(fine, rough.value());
      assertEquals(fine.doubleValue(), rough.value().doubleValue(), 3 * rough.standardError());
    }
  }

  @Test
  void aSeedGivesTheSameFigureInEveryReleaseAndBesideAnyOtherRow() {
    for (String mechanisms : List.of("YS", "RP,YS")) {
      SampleJob job = new SampleJob(Studies.of(10, mechanisms, "Util"), Impartial.IC, 50, 7);
      BigFraction value = Studies.run(job).get(0).mean("YS", Measure.UTIL).value();
      assertEquals("0.929225054", Fractions.decimal(value, 9));
    }
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(2, 12);
  }

  @Property(seed = "1", tries = 60)
  void doublesAgreeWithFractionsWhereNoLotIsDrawn(@ForAll("profiles") Profile profile) {
    for (String scores : List.of("borda", "plurality")) {
      Study study =
          Studies.of(profile.agentCount(), "PS,prop,max,min,PS+max", "Util", scores, false);
      double[] estimates = new UtilEstimator(study).estimate(profile, 0);
      for (int row = 0; row < estimates.length; row++) {
        Welfare exact =
            Welfare.of(profile, study.mechanisms().get(row).assign(profile), study.scores());
        assertEquals(exact.utilitarian().doubleValue(), estimates[row], 1e-12);
      }
    }
  }
}
