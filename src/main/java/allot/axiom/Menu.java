package allot.axiom;

import allot.model.Ranking;
import allot.model.Ratio;
import allot.model.ScaledMatrix;
import java.util.Arrays;
import java.util.BitSet;

/** The rows that an agent's n! reports get her while the others stand still. A reusable buffer. */
final class Menu {
  private final int n;
  private final Ranking[] reports;
  private final Strength strength;
  // By report: n numerators, then their denominator.
  private final long[] rows;
  private final int width;
  // Many reports give the same row; this lists the first report of each.
  private final int[] distinct;
  private final int[] slots;

  Menu(Ranking[] reports, int n, Strength strength) {
    this.n = n;
    this.reports = reports;
    this.strength = strength;
    width = n + 1;
    rows = new long[reports.length * width];
    distinct = new int[reports.length];
    slots = new int[4 * Integer.highestOneBit(reports.length)];
  }

  /** Keeps the agent's row of the matrix that a report gave. */
  void put(int report, ScaledMatrix matrix, int agent) {
    System.arraycopy(matrix.cells, agent * n, rows, report * width, n);
    rows[report * width + n] = matrix.denominator;
  }

  /** Returns whether an agent with this true ranking gains by that report. */
  boolean gains(int truth, int report) {
    int own = truth * width;
    int rival = report * width;
    long sum = 0;
    long rivalSum = 0;
    boolean behind = false;
    for (int rank = 0; rank < n - 1; rank++) {
      int item = reports[truth].itemAt(rank);
      sum += rows[own + item];
      rivalSum += rows[rival + item];
      int lead = Ratio.compare(sum, rows[own + n], rivalSum, rows[rival + n]);
      if (lead > 0 && strength == Strength.WEAK) {
        return false;
      }
      behind |= lead < 0;
    }
    return behind;
  }

  /** Returns the true rankings that gain by some report, once every row is in. */
  BitSet gainers() {
    int count = listDistinct();
    BitSet gainers = new BitSet(reports.length);
    for (int truth = 0; truth < reports.length; truth++) {
      for (int i = 0; i < count; i++) {
        if (gains(truth, distinct[i])) {
          gainers.set(truth);
          break;
        }
      }
    }
    return gainers;
  }

  /** Hashes the rows into open slots. */
  private int listDistinct() {
    Arrays.fill(slots, -1);
    int count = 0;
    for (int report = 0; report < reports.length; report++) {
      long hash = 0;
      for (int i = 0; i < width; i++) {
        hash = (hash + rows[report * width + i]) * 0x9E3779B97F4A7C15L;
      }
      int slot = (int) (hash >>> 40) & (slots.length - 1);
      while (slots[slot] >= 0 && !sameRow(slots[slot], report)) {
        slot = (slot + 1) & (slots.length - 1);
      }
      if (slots[slot] < 0) {
        slots[slot] = report;
        distinct[count++] = report;
      }
    }
    return count;
  }

  private boolean sameRow(int a, int b) {
    return Arrays.equals(rows, a * width, (a + 1) * width, rows, b * width, (b + 1) * width);
  }
}
