package allot.study.tables;

import allot.model.Internal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A published cell beside our own value, or beside our range of values over tie-breaks.
 *
 * @param table ours, from which the values come
 */
@Internal
public record CellCheck(
    Paper.Cell published,
    Kind kind,
    MeasureTable table,
    MeasureTable.Mean least,
    MeasureTable.Mean greatest) {
  /**
   * How many standard errors two estimates may lie apart. By chance alone, one of Table 16's cells
   * passes this in less than one run of twenty.
   */
  public static final double TOLERANCE = 3.5;

  /** Half a unit in the sixth decimal, to which the paper rounds. */
  private static final BigFraction ROUNDING = BigFraction.of(1, 2_000_000);

  /** What it means for a cell to agree. */
  public enum Kind {
    /** Our exact value rounds to the published one. */
    EXACT,
    /** The published value lies between the least and the greatest over tie-breaks. */
    RANGE,
    /** The two estimates are within sampling error of each other. */
    SAMPLED
  }

  static CellCheck of(Paper.Cell cell, MeasureTable table) {
    boolean range = cell.byTieBreak();
    return new CellCheck(
        cell,
        range ? Kind.RANGE : cell.sampled() ? Kind.SAMPLED : Kind.EXACT,
        table,
        table.mean(range ? Study.LEAST : cell.mechanism(), cell.measure()),
        table.mean(range ? Study.GREATEST : cell.mechanism(), cell.measure()));
  }

  /** Returns whether we have one value, and not a range. */
  public boolean single() {
    return least.value().equals(greatest.value());
  }

  public boolean agrees() {
    BigFraction figure = published.value();
    boolean inRange =
        least.value().subtract(ROUNDING).compareTo(figure) <= 0
            && greatest.value().add(ROUNDING).compareTo(figure) >= 0;
    return inRange || (kind == Kind.SAMPLED && errorsApart() <= TOLERANCE);
  }

  /**
   * Returns the gap in standard errors of the difference. The paper gives no errors, so its samples
   * are taken to vary as ours do.
   */
  public double errorsApart() {
    MeasureTable.Sampling sampling = table.sampling();
    double samples = sampling == null ? 0 : (double) sampling.samples();
    double gap = least.value().subtract(published.value()).abs().doubleValue();
    return gap == 0 ? 0 : gap / (least.standardError() * Math.sqrt(1 + samples / Paper.SAMPLES));
  }
}
