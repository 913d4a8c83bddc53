package allot.solver;

import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;

/** Finds cheap Pareto-efficient matchings within a support that has too many to go through. */
final class MipPricing {
  private static final int RESTARTS = 200;
  private static final int RESTARTS_IF_LUCKY = 3;

  private final Profile profile;
  private final Support support;
  private final Solver solver;
  private final Deadline deadline;
  private final int n;
  private final SplittableRandom random = new SplittableRandom(1);

  MipPricing(Profile profile, Support support, Solver solver, Deadline deadline) {
    this.profile = profile;
    this.support = support;
    this.solver = solver;
    this.deadline = deadline;
    n = support.n();
  }

  /** Looks for a matching that costs less than 1, by local search among serial dictatorships. */
  Optional<Matching> propose(double[] costs) {
    int[] order = Permutations.identity(n);
    int[] items = new int[n];
    double least = 1 - 1e-9;
    Matching best = null;
    for (int restart = 0; restart < (best == null ? RESTARTS : RESTARTS_IF_LUCKY); restart++) {
      for (int turn = 1; turn < n; turn++) {
        Permutations.swap(order, turn, random.nextInt(turn + 1));
      }
      descend(order, costs, items);
      double cost = run(order, costs, items);
      if (cost < least) {
        least = cost;
        best = Matching.of(items);
      }
    }
    return Optional.ofNullable(best);
  }

  private void descend(int[] order, double[] costs, int[] items) {
    double cost = run(order, costs, items);
    for (int stale = 0; stale < n * n; stale++) {
      int from = random.nextInt(n);
      int to = random.nextInt(n);
      move(order, from, to);
      double changed = run(order, costs, items);
      if (changed > cost) {
        move(order, to, from);
      } else {
        stale = changed < cost ? 0 : stale;
        cost = changed;
      }
    }
  }

  private static void move(int[] order, int from, int to) {
    for (int at = from; at != to; at += Integer.signum(to - from)) {
      Permutations.swap(order, at, at + Integer.signum(to - from));
    }
  }

  /** Runs a serial dictatorship, in which a cell outside the support costs 1. */
  private double run(int[] order, double[] costs, int[] items) {
    int taken = 0;
    for (int agent : order) {
      int rank = 0;
      while ((taken >> profile.itemAt(agent, rank) & 1) != 0) {
        rank++;
      }
      items[agent] = profile.itemAt(agent, rank);
      taken |= 1 << items[agent];
    }
    double total = 0;
    for (int agent = 0; agent < n; agent++) {
      total += support.has(agent, items[agent]) ? costs[support.cell(agent, items[agent])] : 1;
    }
    return total;
  }

  /**
   * Returns the matching that the solver takes for the cheapest, or nothing if it finds none. That
   * it is an efficient matching within the support is checked exactly.
   */
  Optional<Matching> cheapest(double[] costs) {
    return solver.solve(model(costs), deadline).map(this::matching);
  }

  /** A matching is efficient if the items have an order in which no one prefers a later one. */
  private Mip model(double[] costs) {
    Mip mip = new Mip();
    for (double cost : costs) {
      mip.variable(1, true, cost);
    }
    int[] place = new int[n];
    for (int line = 0; line < n; line++) {
      place[line] = mip.variable(n - 1, true, 0);
      Mip.Constraint row = mip.constraint(1, 1);
      Mip.Constraint column = mip.constraint(1, 1);
      for (int other = 0; other < n; other++) {
        if (support.has(line, other)) {
          row.add(support.cell(line, other), 1);
        }
        if (support.has(other, line)) {
          column.add(support.cell(other, line), 1);
        }
      }
    }
    for (int held = 0; held < n; held++) {
      for (int wanted = 0; wanted < n; wanted++) {
        if (wanted != held) {
          Mip.Constraint earlier = mip.constraint(1 - n, Mip.UNBOUNDED);
          addEnvy(earlier.add(place[held], 1).add(place[wanted], -1), held, wanted, -n);
        }
        if (wanted < held) {
          // Implied by the order, but far tighter: no two agents would swap.
          Mip.Constraint noSwap = mip.constraint(0, 1);
          addEnvy(noSwap, held, wanted, 1);
          addEnvy(noSwap, wanted, held, 1);
        }
      }
    }
    return mip;
  }

  /** Adds a multiple of "the owner of one item prefers another". */
  private void addEnvy(Mip.Constraint constraint, int held, int wanted, int factor) {
    for (int agent = 0; agent < n; agent++) {
      if (support.has(agent, held) && profile.rankOf(agent, wanted) < profile.rankOf(agent, held)) {
        constraint.add(support.cell(agent, held), factor);
      }
    }
  }

  private Matching matching(double[] values) {
    int[] items = new int[n];
    Arrays.fill(items, Matching.NONE);
    for (int agent = 0; agent < n; agent++) {
      for (int item = 0; item < n; item++) {
        if (support.has(agent, item) && values[support.cell(agent, item)] > 0.5) {
          items[agent] = item;
        }
      }
    }
    Matching matching = Matching.of(items);
    if (!Pareto.isEfficient(profile, matching)) {
      throw solver.wrong("it is not a Pareto-efficient matching");
    }
    return matching;
  }
}
