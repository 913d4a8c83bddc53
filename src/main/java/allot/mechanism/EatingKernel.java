package allot.mechanism;

import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/** Probabilistic Serial in longs. The unit of time is divided whenever a step needs it. */
final class EatingKernel implements Kernel {
  private final int n;
  private final long[] left;
  private final int[] eaters;
  private final int[] eating;

  EatingKernel(int n) {
    this.n = n;
    left = new long[n];
    eaters = new int[n];
    eating = new int[n];
  }

  @Override
  public boolean assign(Ranking[] profile, ScaledMatrix out) {
    out.clear(1);
    Arrays.fill(left, 1);
    for (int free = (1 << n) - 1; free != 0; ) {
      Arrays.fill(eaters, 0);
      for (int agent = 0; agent < n; agent++) {
        eating[agent] = profile[agent].best(free);
        eaters[eating[agent]]++;
      }
      int first = eating[0];
      for (int item : eating) {
        if (left[item] * eaters[first] < left[first] * eaters[item]) {
          first = item;
        }
      }
      long step = left[first];
      if (!divideUnit(out, eaters[first], left)) {
        return false;
      }
      for (int agent = 0; agent < n; agent++) {
        int item = eating[agent];
        out.cells[agent * n + item] += step;
        left[item] -= step;
        if (left[item] == 0) {
          free &= ~(1 << item);
        }
      }
    }
    return true;
  }

  /** Rescales the matrix and the amounts; returns false if the new unit would be too fine. */
  static boolean divideUnit(ScaledMatrix out, int parts, long[] amounts) {
    if (out.denominator * parts > ScaledMatrix.MAX_DENOMINATOR) {
      return false;
    }
    out.denominator *= parts;
    for (int item = 0; item < amounts.length; item++) {
      amounts[item] *= parts;
    }
    for (int cell = 0; cell < out.cells.length; cell++) {
      out.cells[cell] *= parts;
    }
    return true;
  }
}
