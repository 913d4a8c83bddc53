package allot.format.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A linear scale with round ticks, from one coordinate of a canvas to another. */
record Axis(double low, double high, BigDecimal step, double from, double to) {
  private static final int MAX_STEPS = 8;
  private static final double MARGIN = 0.05;

  /**
   * Makes an axis that holds all the values, with a little room at each end.
   *
   * @param finest the least distance between ticks, a power of ten
   */
  static Axis around(DoubleStream values, BigDecimal finest, double from, double to) {
    DoubleSummaryStatistics range = values.summaryStatistics();
    double spread = range.getMax() - range.getMin();
    double room = spread < finest.doubleValue() ? 0.1 + MARGIN * range.getMax() : MARGIN * spread;
    BigDecimal step = finest;
    for (int i = 0; (spread + 2 * room) / step.doubleValue() > MAX_STEPS; i++) {
      step = step.multiply(new BigDecimal(i % 3 == 1 ? "2.5" : "2")).stripTrailingZeros();
    }
    return new Axis(range.getMin() - room, range.getMax() + room, step, from, to);
  }

  double place(double value) {
    return from + (to - from) * (value - low) / (high - low);
  }

  List<BigDecimal> ticks() {
    List<BigDecimal> ticks = new ArrayList<>();
    double size = step.doubleValue();
    for (long k = (long) Math.ceil(low / size); (double) k * size <= high; k++) {
      ticks.add(step.multiply(BigDecimal.valueOf(k)));
    }
    return ticks;
  }
}
