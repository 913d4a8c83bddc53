package allot.format.tables;

import allot.measure.Scores;
import allot.model.Counts;
import allot.model.Fractions;
import allot.search.sample.Impartial;
import allot.study.tables.Measure;
import allot.study.tables.MeasureTable;
import allot.study.tables.MeasureTable.Mean;
import allot.study.tables.MeasureTable.Sampling;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The numbers and phrases that all forms of a table share. */
final class Wording {
  /** As in the paper. */
  static final int PLACES = 6;

  /** In JSON. Each of Nash's roots has one more. */
  private static final int DATA_PLACES = 9;

  private static final int MIN_PLACES = 4;

  private Wording() {}

  static String decimal(BigFraction value) {
    return Fractions.decimal(value, PLACES);
  }

  static String decimal(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  static BigDecimal data(BigFraction value) {
    return value.bigDecimalValue(DATA_PLACES, RoundingMode.HALF_UP).stripTrailingZeros();
  }

  static BigDecimal data(double value) {
    return new BigDecimal(decimal(value, DATA_PLACES)).stripTrailingZeros();
  }

  /** Returns whether the cell's value is the mean itself, with nothing rounded or estimated. */
  static boolean isFraction(MeasureTable table, Measure measure) {
    return table.exact() && measure != Measure.NASH;
  }

  /** Returns the decimals that show the first digit of each standard error. */
  static int placesFor(Stream<Mean> means) {
    double least = means.mapToDouble(Mean::standardError).filter(e -> e > 0).min().orElse(1);
    return Math.max(MIN_PLACES, Math.min(PLACES, (int) Math.ceil(-Math.log10(least))));
  }

  static String estimate(Mean mean, int places) {
    return Fractions.decimal(mean.value(), places) + " ± " + decimal(mean.standardError(), places);
  }

  static String scores(Scores scores) {
    return scores.equals(Scores.borda())
        ? "Borda scores"
        : scores.equals(Scores.plurality()) ? "plurality scores" : "scores " + scores;
  }

  static String topics(List<Measure> measures) {
    return measures.stream()
        .map(
            measure ->
                switch (measure.group()) {
                  case WELFARE -> "welfare";
                  case EFFICIENCY -> "efficiency";
                  case ENVY -> "envy-freeness";
                  case PROPORTIONALITY -> "proportionality";
                })
        .distinct()
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " and $1");
  }

  static BigInteger population(MeasureTable table) {
    return ((Impartial) table.culture()).population(table.study().n());
  }

  /** Says where the figures of some tables, all exact or all sampled alike, come from. */
  static String basis(List<MeasureTable> tables) {
    MeasureTable first = tables.get(0);
    Sampling sampling = first.sampling();
    if (sampling == null) {
      String count = tables.size() == 1 ? Counts.text(population(first)) + " " : "";
      return "Exact means over all " + count + ((Impartial) first.culture()).members() + ".";
    }
    return "Estimates ± standard error from %s profiles%s, seed %d."
        .formatted(
            Counts.text(sampling.samples()),
            sampling.byLot() ? " with one lottery each" : "",
            sampling.seed());
  }
}
