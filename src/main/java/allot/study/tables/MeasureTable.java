package allot.study.tables;

import allot.model.Internal;
import allot.search.sample.Culture;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * The means of a study over a culture.
 *
 * @param sampling null if the table is exact
 * @param means row by row
 */
@Internal
public record MeasureTable(
    Study study, Culture culture, @Nullable Sampling sampling, List<Mean> means) {
  /**
   * How an estimate was made.
   *
   * @param byLot whether a mechanism that draws lots was run once on each profile, in place of
   *     computing its matrix
   */
  public record Sampling(long samples, long seed, boolean byLot) {}

  /** A cell. Its standard error is 0 in an exact table. */
  public record Mean(BigFraction value, double standardError) {}

  public MeasureTable {
    means = List.copyOf(means);
  }

  public boolean exact() {
    return sampling == null;
  }

  public Mean mean(String row, Measure measure) {
    int rowIndex = study.rows().indexOf(row);
    int column = study.measures().indexOf(measure);
    if (rowIndex < 0 || column < 0) {
      throw new IllegalArgumentException("no cell for " + row + " and " + measure.label());
    }
    return means.get(rowIndex * study.measures().size() + column);
  }
}
