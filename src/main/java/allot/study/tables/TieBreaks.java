package allot.study.tables;

import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/** Each measure's least and greatest value over the matchings of greatest total Borda score. */
final class TieBreaks {
  private final int n;
  private final Gauge gauge;
  // For a set of items, the least total of ranks when the first agents share it out.
  private final int[] leastRanks;
  private final ScaledMatrix matching;
  private final long[] least;
  private final long[] greatest;

  TieBreaks(Study study) {
    n = study.n();
    gauge = new Gauge(study);
    leastRanks = new int[1 << n];
    matching = new ScaledMatrix(n);
    least = new long[study.measures().size()];
    greatest = new long[least.length];
  }

  /** Fills two rows, from the given cell on. */
  void measure(Ranking[] profile, long optimum, int firstCell, Sink sink) {
    for (int set = 1; set < leastRanks.length; set++) {
      Ranking last = profile[Integer.bitCount(set) - 1];
      int best = Integer.MAX_VALUE;
      for (int rest = set; rest != 0; rest &= rest - 1) {
        int item = Integer.numberOfTrailingZeros(rest);
        best = Math.min(best, leastRanks[set ^ (1 << item)] + last.rankOf(item));
      }
      leastRanks[set] = best;
    }
    Arrays.fill(least, Long.MAX_VALUE);
    Arrays.fill(greatest, 0);
    shareOut(profile, optimum, leastRanks.length - 1);
    // All matchings of one profile are read over the same denominators.
    for (int i = 0; i < least.length; i++) {
      sink.add(firstCell + i, least[i], gauge.denominators[i]);
      sink.add(firstCell + least.length + i, greatest[i], gauge.denominators[i]);
    }
  }

  private void shareOut(Ranking[] profile, long optimum, int set) {
    if (set == 0) {
      // A matching is ex-post efficient only if it is SD-efficient.
      gauge.read(profile, matching, optimum, unused -> false);
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], gauge.numerators[i]);
        greatest[i] = Math.max(greatest[i], gauge.numerators[i]);
      }
      return;
    }
    int agent = Integer.bitCount(set) - 1;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int item = Integer.numberOfTrailingZeros(rest);
      if (leastRanks[set ^ (1 << item)] + profile[agent].rankOf(item) == leastRanks[set]) {
        matching.cells[agent * n + item] = 1;
        shareOut(profile, optimum, set ^ (1 << item));
        matching.cells[agent * n + item] = 0;
      }
    }
  }
}
