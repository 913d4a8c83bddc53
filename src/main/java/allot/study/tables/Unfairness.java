package allot.study.tables;

import allot.model.Ranking;
import allot.model.ScaledMatrix;

/**
 * The cases in which a matrix fails the strong and the weak fairness axioms. One pass counts both,
 * where asking each axiom in turn would take four.
 */
final class Unfairness {
  int enviousPairs;
  int dominatedPairs;
  int agentsBelowUniform;
  int agentsDominatedByUniform;

  // Each row's total for one agent's items, down to the rank in hand.
  private final long[] totals;

  Unfairness(int n) {
    totals = new long[n];
  }

  void count(Ranking[] profile, ScaledMatrix matrix) {
    int n = matrix.n;
    long[] cells = matrix.cells;
    enviousPairs = dominatedPairs = agentsBelowUniform = agentsDominatedByUniform = 0;
    for (int agent = 0; agent < n; agent++) {
      Ranking ranking = profile[agent];
      // Bit j tells that she is somewhere ahead of, or behind, row j; row n is the uniform one.
      int ahead = 0;
      int behind = 0;
      long own = 0;
      for (int rank = 0; rank < n - 1; rank++) {
        int item = ranking.itemAt(rank);
        own += cells[agent * n + item];
        for (int row = 0; row < n; row++) {
          long total = (rank == 0 ? 0 : totals[row]) + cells[row * n + item];
          totals[row] = total;
          ahead |= (int) ((total - own) >>> 63) << row;
          behind |= (int) ((own - total) >>> 63) << row;
        }
        long lead = n * own - (rank + 1) * matrix.denominator;
        ahead |= (int) (-lead >>> 63) << n;
        behind |= (int) (lead >>> 63) << n;
      }
      int dominated = behind & ~ahead;
      enviousPairs += Integer.bitCount(behind & ~(1 << n));
      dominatedPairs += Integer.bitCount(dominated & ~(1 << n));
      agentsBelowUniform += behind >>> n;
      agentsDominatedByUniform += dominated >>> n;
    }
  }
}
