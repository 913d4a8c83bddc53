package allot.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each agent's score for each item. */
final class Scores {
  /** The most agents for whom the scores of all matchings are compared. */
  static final int MAX_COMPARED = 9;

  final BigFraction[][] table;
  private final Instance profile;

  Scores(Instance profile, BigFraction[][] table) {
    this.profile = profile;
    this.table = table;
  }

  /** From the scores by rank, which go on with zeros. None at all stand for Borda's. */
  static Scores of(Instance profile, List<BigFraction> byRank) {
    BigFraction[][] table = Exact.zeros(profile.n, profile.m);
    for (int agent = 0; agent < profile.n; agent++) {
      int[] list = profile.rankings[agent];
      for (int rank = 0; rank < list.length; rank++) {
        if (byRank.isEmpty()) {
          table[agent][list[rank]] = BigFraction.of(profile.m - rank);
        } else if (rank < byRank.size()) {
          table[agent][list[rank]] = byRank.get(rank);
        }
      }
    }
    return new Scores(profile, table);
  }

  BigFraction[] utilities(BigFraction[][] matrix) {
    BigFraction[] utilities = new BigFraction[profile.n];
    Arrays.setAll(utilities, agent -> Exact.dot(table[agent], matrix[agent]));
    return utilities;
  }

  BigFraction[] utilities(int[] matching) {
    BigFraction[] utilities = new BigFraction[profile.n];
    Arrays.setAll(utilities, i -> matching[i] < 0 ? BigFraction.ZERO : table[i][matching[i]]);
    return utilities;
  }

  /** The greatest welfare of any matching, which is never negative. */
  BigFraction greatest(Function<BigFraction[], BigFraction> welfare) {
    OutOfReach.unless(
        profile.standard() && profile.n <= MAX_COMPARED,
        "check tries every matching on standard profiles up to n = " + MAX_COMPARED);
    BigFraction[] best = {BigFraction.ZERO};
    Exact.permutations(
        profile.n,
        matching -> {
          BigFraction value = welfare.apply(utilities(matching));
          best[0] = value.compareTo(best[0]) > 0 ? value : best[0];
        });
    return best[0];
  }

  static BigFraction least(BigFraction[] utilities) {
    return Arrays.stream(utilities).reduce(utilities[0], Exact::min);
  }

  static BigFraction product(BigFraction[] utilities) {
    return Arrays.stream(utilities).reduce(BigFraction.ONE, BigFraction::multiply);
  }
}
