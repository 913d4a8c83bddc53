package allot.solver;

import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/**
 * Ex-post efficiency for the searches: a yes or no on long numerators, without evidence or solver.
 * It lists the efficient matchings within the support and packs them. One for each thread.
 */
@Internal
public final class ScaledPacking {
  /** The most agents for which listing beats {@link EfficientLottery}. */
  public static final int MAX_AGENTS = 7;

  private final int n;
  private final Solver solver;
  private final Simplex simplex;
  private final long[] masses;
  private final int[] rowOfCell;
  private final int[] allowed;
  private final int[] chosen;
  private final int[] ones;
  private int[][] matchings = {};
  private int count;
  private long covered;

  public ScaledPacking(int n, Solver solver) {
    if (n > MAX_AGENTS) {
      throw new IllegalArgumentException("too many agents to list matchings: " + n);
    }
    this.n = n;
    this.solver = solver;
    simplex = new Simplex(n * n);
    masses = new long[n * n];
    rowOfCell = new int[n * n];
    allowed = new int[n];
    chosen = new int[n];
    ones = new int[n];
    Arrays.fill(ones, 1);
  }

  /** Returns whether the matrix is a lottery over Pareto-efficient matchings. */
  public boolean isEfficient(Ranking[] profile, ScaledMatrix matrix) {
    int rows = 0;
    Arrays.fill(allowed, 0);
    for (int cell = 0; cell < n * n; cell++) {
      if (matrix.cells[cell] > 0) {
        allowed[cell / n] |= 1 << (cell % n);
        masses[rows] = matrix.cells[cell];
        rowOfCell[cell] = rows++;
      }
    }
    count = 0;
    covered = 0;
    list(profile, (1 << n) - 1, (1 << n) - 1);
    if (Long.bitCount(covered) < rows) {
      return false;
    }
    for (simplex.reset(masses, rows); simplex.isSmall(); simplex.settleSlacks()) {
      long[] costs = simplex.smallDuals();
      if (costs[rows] / simplex.smallScale() == matrix.denominator) {
        return true;
      }
      int cheapest = cheapest(costs, simplex.smallScale());
      if (cheapest < 0) {
        return false;
      }
      simplex.enter(cheapest, 1, matchings[cheapest], ones);
    }
    Profile exact = Ranking.toProfile(profile);
    return EfficientLottery.find(exact, matrix.toAssignment(), solver)
        instanceof Decomposition.Found;
  }

  /** Lists each once: an agent either takes her best remaining item now, or never gets it. */
  private void list(Ranking[] profile, int agents, int items) {
    if (agents == 0) {
      keep();
      return;
    }
    int barred = 0;
    for (int rest = agents; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int item = profile[agent].best(items);
      if ((allowed[agent] >> item & 1) != 0) {
        chosen[agent] = rowOfCell[agent * n + item];
        list(profile, agents & ~(1 << agent), items & ~(1 << item));
        allowed[agent] &= ~(1 << item);
        barred |= 1 << agent;
      }
      if ((allowed[agent] & items) == 0) {
        break;
      }
    }
    for (; barred != 0; barred &= barred - 1) {
      int agent = Integer.numberOfTrailingZeros(barred);
      allowed[agent] |= 1 << profile[agent].best(items);
    }
  }

  private void keep() {
    if (count == matchings.length) {
      matchings = Arrays.copyOf(matchings, 2 * count + 16);
      for (int index = count; index < matchings.length; index++) {
        matchings[index] = new int[n];
      }
    }
    for (int agent = 0; agent < n; agent++) {
      matchings[count][agent] = chosen[agent];
      covered |= 1L << chosen[agent];
    }
    count++;
  }

  /** Returns the cheapest matching if it costs less than par, else -1. */
  private int cheapest(long[] costs, long par) {
    int cheapest = -1;
    long least = par;
    for (int index = 0; index < count && least > 0; index++) {
      long cost = 0;
      for (int row : matchings[index]) {
        cost += costs[row];
      }
      if (cost < least) {
        least = cost;
        cheapest = index;
      }
    }
    return cheapest;
  }
}
