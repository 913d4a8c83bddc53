package allot.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adaptive Boston with a fresh lottery in each round, by following every draw. */
final class EagerBoston {
  private final Instance profile;
  private final BigFraction[][] matrix;

  private EagerBoston(Instance profile) {
    this.profile = profile;
    matrix = Exact.zeros(profile.n, profile.m);
  }

  static BigFraction[][] matrix(Instance profile) {
    EagerBoston boston = new EagerBoston(profile);
    boston.round(0, profile.seats.clone(), BigFraction.ONE);
    return boston.matrix;
  }

  private void round(int served, int[] seats, BigFraction chance) {
    long free = PriorityRule.free(seats);
    int[] bids = new int[profile.n];
    Arrays.setAll(bids, i -> (served >> i & 1) == 1 ? PriorityRule.NONE : profile.best(i, free));
    if (Arrays.stream(bids).anyMatch(item -> item >= 0)) {
      draw(bids, served, seats, chance);
    }
  }

  /** Gives one copy of an item to one of its bidders, each with the same chance. */
  private void draw(int[] bids, int served, int[] seats, BigFraction chance) {
    int[] waiting =
        IntStream.range(0, profile.n)
            .filter(agent -> (served >> agent & 1) == 0)
            .filter(agent -> bids[agent] >= 0 && seats[bids[agent]] > 0)
            .toArray();
    if (waiting.length == 0) {
      round(served, seats, chance);
      return;
    }
    int item = bids[waiting[0]];
    int[] bidders = Arrays.stream(waiting).filter(agent -> bids[agent] == item).toArray();
    BigFraction each = chance.divide(bidders.length);
    seats[item]--;
    for (int winner : bidders) {
      matrix[winner][item] = matrix[winner][item].add(each);
      draw(bids, served | 1 << winner, seats, each);
    }
    seats[item]++;
  }
}
