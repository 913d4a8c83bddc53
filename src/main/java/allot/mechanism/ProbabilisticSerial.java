package allot.mechanism;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** Everyone eats her best item that is not used up, at unit speed. */
@Internal
public final class ProbabilisticSerial implements Kernel.Source {
  @Override
  public String name() {
    return "PS";
  }

  @Override
  public Assignment assign(Profile profile) {
    profile.requireStandard(name());
    int n = profile.agentCount();
    BigFraction[][] eaten = new BigFraction[n][n];
    for (BigFraction[] row : eaten) {
      Arrays.fill(row, BigFraction.ZERO);
    }
    BigFraction[] left = new BigFraction[n];
    Arrays.fill(left, BigFraction.ONE);
    int[] rank = new int[n];
    for (BigFraction time = BigFraction.ONE; time.signum() > 0; ) {
      int[] eaters = new int[n];
      for (int agent = 0; agent < n; agent++) {
        while (left[profile.itemAt(agent, rank[agent])].signum() == 0) {
          rank[agent]++;
        }
        eaters[profile.itemAt(agent, rank[agent])]++;
      }
      BigFraction step = time;
      for (int item = 0; item < n; item++) {
        if (eaters[item] > 0 && left[item].divide(eaters[item]).compareTo(step) < 0) {
          step = left[item].divide(eaters[item]);
        }
      }
      for (int agent = 0; agent < n; agent++) {
        int item = profile.itemAt(agent, rank[agent]);
        eaten[agent][item] = eaten[agent][item].add(step);
        left[item] = left[item].subtract(step);
      }
      time = time.subtract(step);
    }
    return Assignment.of(eaten);
  }

  @Override
  public Kernel kernel(int n) {
    return new EatingKernel(n);
  }
}
