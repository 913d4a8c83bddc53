package allot.axiom;

import allot.model.Profile;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.Arrays;

/** Walks down an agent's list and adds up one row, stopping only where the row is not zero. */
final class Sums {
  private final WholeMatrix matrix;
  private final int row;
  // Her rank of an item above its place in the row, in rising order.
  private final long[] stops;
  private final BigInteger[] totals;
  private int known;

  Sums(Profile profile, int agent, WholeMatrix matrix, int row) {
    this.matrix = matrix;
    this.row = row;
    stops = new long[matrix.supportSize(row)];
    for (int place = 0; place < stops.length; place++) {
      stops[place] = (long) profile.rankOf(agent, matrix.item(row, place)) << Integer.SIZE | place;
    }
    Arrays.sort(stops);
    totals = new BigInteger[stops.length + 1];
    totals[0] = BigInteger.ZERO;
  }

  /** Returns her rank of the item at a stop; past the last, {@link Profile#UNLISTED}. */
  int rank(int stop) {
    return stop < stops.length ? (int) (stops[stop] >> Integer.SIZE) : Profile.UNLISTED;
  }

  /** Returns the numerator of the row's total over the first stops. */
  BigInteger total(int count) {
    for (; known < count; known++) {
      totals[known + 1] = totals[known].add(matrix.numerator(row, (int) stops[known]));
    }
    return totals[count];
  }
}
