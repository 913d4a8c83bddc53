package allot.mechanism;

import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.ScaledMatrix;
import java.util.function.IntBinaryOperator;

/** Uniform over all matchings of greatest, or least, total Borda score. */
record BordaExtreme(boolean greatest) implements Kernel.Source {
  /** The most agents: 17! matchings still fit a scaled matrix. */
  static final int LIMIT = 17;

  @Override
  public String name() {
    return greatest ? "max" : "min";
  }

  @Override
  public Assignment assign(Profile profile) {
    profile.requireStandard(name());
    int n = profile.agentCount();
    if (n > LIMIT) {
      throw new InputException(
          "%s is exact for at most %d agents; this profile has %d".formatted(name(), LIMIT, n));
    }
    ScaledMatrix out = new ScaledMatrix(n);
    new Optima(n, greatest).count(profile::rankOf, out);
    return out.toAssignment();
  }

  @Override
  public Kernel kernel(int n) {
    Optima optima = new Optima(n, greatest);
    return (profile, out) -> {
      optima.count((agent, item) -> profile[agent].rankOf(item), out);
      return true;
    };
  }

  /** Counts optimal matchings over sets of items, of which the first agents hold one each. */
  private static final class Optima {
    private final int n;
    private final int sign;
    private final int[] cost;
    private final int[] least;
    private final long[] before;
    private final long[] after;

    Optima(int n, boolean greatest) {
      this.n = n;
      sign = greatest ? 1 : -1;
      cost = new int[n * n];
      least = new int[1 << n];
      before = new long[1 << n];
      after = new long[1 << n];
    }

    void count(IntBinaryOperator rankOf, ScaledMatrix out) {
      for (int agent = 0; agent < n; agent++) {
        for (int item = 0; item < n; item++) {
          cost[agent * n + item] = sign * rankOf.applyAsInt(agent, item);
        }
      }
      int all = (1 << n) - 1;
      before[0] = 1;
      for (int set = 1; set <= all; set++) {
        int row = (Integer.bitCount(set) - 1) * n;
        least[set] = Integer.MAX_VALUE;
        after[set] = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
          int smaller = set ^ Integer.lowestOneBit(rest);
          int total = least[smaller] + cost[row + Integer.numberOfTrailingZeros(rest)];
          if (total < least[set]) {
            least[set] = total;
            before[set] = before[smaller];
          } else if (total == least[set]) {
            before[set] += before[smaller];
          }
        }
      }
      out.clear(before[all]);
      after[0] = 0;
      after[all] = 1;
      for (int set = all; set > 0; set--) {
        int row = (Integer.bitCount(set) - 1) * n;
        for (int rest = after[set] == 0 ? 0 : set; rest != 0; rest &= rest - 1) {
          int smaller = set ^ Integer.lowestOneBit(rest);
          int cell = row + Integer.numberOfTrailingZeros(rest);
          if (least[smaller] + cost[cell] == least[set]) {
            after[smaller] += after[set];
            out.cells[cell] += before[smaller] * after[set];
          }
        }
      }
    }
  }
}
