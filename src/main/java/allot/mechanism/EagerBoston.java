package allot.mechanism;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/** Adaptive Boston with a fresh lottery in each round (Guo, Sikdar, Xia, Cao and Wang 2021). */
final class EagerBoston implements Kernel.Source {
  @Override
  public String name() {
    return "EB";
  }

  /** A round depends only on who is unserved and what is left, so equal states merge. */
  @Override
  public Assignment assign(Profile profile) {
    MeanOverOrders.requireAtMost(MeanOverOrders.MAX_MERGED, name(), profile);
    int n = profile.agentCount();
    // With u agents unserved, the number of outcomes of a round divides u!.
    BigInteger certain = BigInteger.ONE;
    List<Map<Stock, Map<Integer, BigInteger>>> byCopiesGone = new ArrayList<>();
    for (int unserved = 0; unserved <= n; unserved++) {
      certain = certain.multiply(BigInteger.valueOf(Counts.factorial(unserved)));
      byCopiesGone.add(new HashMap<>());
    }
    byCopiesGone.get(0).put(new Stock(profile), Map.of((1 << n) - 1, certain));
    BigInteger[][] chances = new BigInteger[n][profile.itemCount()];
    for (BigInteger[] row : chances) {
      Arrays.fill(row, BigInteger.ZERO);
    }
    for (Map<Stock, Map<Integer, BigInteger>> states : byCopiesGone) {
      states.forEach((stock, sets) -> round(stock, sets, chances, byCopiesGone));
      states.clear();
    }
    BigInteger denominator = certain;
    return Assignment.of(
        n, profile.itemCount(), (agent, item) -> BigFraction.of(chances[agent][item], denominator));
  }

  /** Plays one round from a stock, for each set of unserved agents with its chance. */
  private static void round(
      Stock stock,
      Map<Integer, BigInteger> unservedSets,
      BigInteger[][] chances,
      List<Map<Stock, Map<Integer, BigInteger>>> byCopiesGone) {
    int[] bids = new int[chances.length];
    Arrays.setAll(bids, stock::best);
    unservedSets.forEach(
        (unserved, chance) -> {
          List<Contest> contests = Contest.among(unserved, bids, stock);
          if (contests.isEmpty()) {
            return;
          }
          for (Contest contest : contests) {
            BigInteger wins =
                chance
                    .multiply(BigInteger.valueOf(contest.winners()))
                    .divide(BigInteger.valueOf(Integer.bitCount(contest.bidders())));
            for (int rest = contest.bidders(); rest != 0; rest &= rest - 1) {
              BigInteger[] row = chances[Integer.numberOfTrailingZeros(rest)];
              row[contest.item()] = row[contest.item()].add(wins);
            }
          }
          Stock left = Contest.after(contests, stock);
          Map<Integer, BigInteger> next =
              byCopiesGone.get(left.copiesGone()).computeIfAbsent(left, k -> new HashMap<>());
          BigInteger each = chance.divide(BigInteger.valueOf(Contest.outcomes(contests)));
          Contest.forEachOutcome(
              contests, unserved, losers -> next.merge(losers, each, BigInteger::add));
        });
  }

  @Override
  public Kernel kernel(int n) {
    return n <= LotteryKernel.MAX_AGENTS ? new LotteryKernel(n) : Kernel.viaFractions(this);
  }

  /** Follows every outcome of every lottery. */
  private static final class LotteryKernel implements Kernel {
    /** The most agents for which the common denominator fits a scaled matrix. */
    static final int MAX_AGENTS = 8;

    private final int n;
    private final long certain;
    // By round and item.
    private final int[] bidders;
    private Ranking[] profile = {};
    private long[] cells = {};

    LotteryKernel(int n) {
      this.n = n;
      bidders = new int[n * n];
      // The sizes of groups among u agents have at most u / p factors of a prime p.
      long product = 1;
      for (int unserved = 2; unserved <= n; unserved++) {
        for (int prime : new int[] {2, 3, 5, 7}) {
          for (int power = 0; power < unserved / prime; power++) {
            product *= prime;
          }
        }
      }
      certain = product;
    }

    @Override
    public boolean assign(Ranking[] profile, ScaledMatrix out) {
      this.profile = profile;
      cells = out.cells;
      out.clear(certain);
      round(0, (1 << n) - 1, (1 << n) - 1, certain);
      return true;
    }

    private void round(int round, int unserved, int free, long chance) {
      int wanted = 0;
      for (int rest = unserved; rest != 0; rest &= rest - 1) {
        int item = profile[Integer.numberOfTrailingZeros(rest)].best(free);
        int earlier = (wanted >> item & 1) == 0 ? 0 : bidders[round * n + item];
        bidders[round * n + item] = earlier | (rest & -rest);
        wanted |= 1 << item;
      }
      lotteries(round, wanted, unserved, free & ~wanted, chance);
    }

    private void lotteries(int round, int items, int unserved, int free, long chance) {
      if (items == 0) {
        if (unserved != 0) {
          round(round + 1, unserved, free, chance);
        }
        return;
      }
      int item = Integer.numberOfTrailingZeros(items);
      int group = bidders[round * n + item];
      long each = (group & (group - 1)) == 0 ? chance : chance / Integer.bitCount(group);
      for (int rest = group; rest != 0; rest &= rest - 1) {
        cells[Integer.numberOfTrailingZeros(rest) * n + item] += each;
        lotteries(round, items & (items - 1), unserved ^ (rest & -rest), free, each);
      }
    }
  }
}
