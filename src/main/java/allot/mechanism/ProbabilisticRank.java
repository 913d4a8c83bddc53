package allot.mechanism;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * In round r, each agent who still needs probability eats her r-th item, all at equal speed, until
 * she has enough or it is used up (Chen, Harless and Jiao 2021).
 */
final class ProbabilisticRank implements Kernel.Source {
  @Override
  public String name() {
    return "PR";
  }

  @Override
  public Assignment assign(Profile profile) {
    BigFraction[][] rows = new BigFraction[profile.agentCount()][profile.itemCount()];
    for (BigFraction[] row : rows) {
      Arrays.fill(row, BigFraction.ZERO);
    }
    BigFraction[] need = new BigFraction[profile.agentCount()];
    Arrays.fill(need, BigFraction.ONE);
    BigFraction[] left = new BigFraction[profile.itemCount()];
    Arrays.setAll(left, item -> BigFraction.of(profile.capacity(item)));
    for (int round = 0; round < profile.itemCount(); round++) {
      Map<Integer, List<Integer>> eatersOf = new HashMap<>();
      for (int agent = 0; agent < need.length; agent++) {
        if (need[agent].signum() > 0
            && round < profile.listLength(agent)
            && left[profile.itemAt(agent, round)].signum() > 0) {
          eatersOf.computeIfAbsent(profile.itemAt(agent, round), k -> new ArrayList<>()).add(agent);
        }
      }
      eatersOf.forEach(
          (item, eaters) -> {
            // Those who need least stop first, and leave more for the others.
            eaters.sort(Comparator.comparing(agent -> need[agent]));
            int hungry = eaters.size();
            for (int agent : eaters) {
              BigFraction share = left[item].divide(hungry--);
              rows[agent][item] = need[agent].compareTo(share) < 0 ? need[agent] : share;
              need[agent] = need[agent].subtract(rows[agent][item]);
              left[item] = left[item].subtract(rows[agent][item]);
            }
          });
    }
    return Assignment.of(rows);
  }

  @Override
  public Kernel kernel(int n) {
    return new RankKernel(n);
  }

  private static final class RankKernel implements Kernel {
    private final int n;
    // What each agent needs, then what is left of each item.
    private final long[] amounts;
    private final int[] eatersOf;

    RankKernel(int n) {
      this.n = n;
      amounts = new long[2 * n];
      eatersOf = new int[n];
    }

    @Override
    public boolean assign(Ranking[] profile, ScaledMatrix out) {
      out.clear(1);
      Arrays.fill(amounts, 1);
      for (int round = 0; round < n; round++) {
        Arrays.fill(eatersOf, 0);
        for (int agent = 0; agent < n; agent++) {
          eatersOf[profile[agent].itemAt(round)] |= amounts[agent] > 0 ? 1 << agent : 0;
        }
        for (int item = 0; item < n; item++) {
          if (!share(item, eatersOf[item], out)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean share(int item, int eaters, ScaledMatrix out) {
      while (eaters != 0 && amounts[n + item] > 0) {
        int agent = Integer.numberOfTrailingZeros(eaters);
        for (int rest = eaters; rest != 0; rest &= rest - 1) {
          int other = Integer.numberOfTrailingZeros(rest);
          agent = amounts[other] < amounts[agent] ? other : agent;
        }
        int hungry = Integer.bitCount(eaters);
        long portion = amounts[agent];
        if (portion * hungry > amounts[n + item]) {
          if (amounts[n + item] % hungry != 0 && !EatingKernel.divideUnit(out, hungry, amounts)) {
            return false;
          }
          portion = amounts[n + item] / hungry;
        }
        out.cells[agent * n + item] = portion;
        amounts[agent] -= portion;
        amounts[n + item] -= portion;
        eaters ^= 1 << agent;
      }
      return true;
    }
  }
}
