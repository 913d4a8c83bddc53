package allot.search.sample;

import allot.model.Fractions;
import java.math.BigDecimal;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Independent rankings, each with probability in proportion to the dispersion raised to the number
 * of pairs on which it differs from abc.... Dispersion 0 is unanimity, and 1 is IC.
 */
record Mallows(BigFraction dispersion) implements Culture {
  @Override
  public String name() {
    String decimal =
        new BigDecimal(Fractions.decimal(dispersion, 15)).stripTrailingZeros().toPlainString();
    return "mallows:"
        + (Fractions.parse(decimal).equals(dispersion) ? decimal : Fractions.text(dispersion));
  }

  /** Inserts the items one by one: putting one ahead of j others adds j differing pairs. */
  @Override
  public ProfileSampler sampler(int n) {
    double[] weightUpTo = new double[n];
    double weight = 1;
    for (int j = 0; j < n; j++) {
      weightUpTo[j] = (j == 0 ? 0 : weightUpTo[j - 1]) + weight;
      weight *= dispersion.doubleValue();
    }
    return random -> {
      int[][] rankings = new int[n][n];
      for (int[] ranking : rankings) {
        for (int item = 0; item < n; item++) {
          double point = random.nextDouble() * weightUpTo[item];
          int rank = item;
          for (; rank > 0 && point >= weightUpTo[item - rank]; rank--) {
            ranking[rank] = ranking[rank - 1];
          }
          ranking[rank] = item;
        }
      }
      return rankings;
    };
  }
}
