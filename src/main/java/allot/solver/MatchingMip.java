package allot.solver;

import allot.model.Matching;
import allot.model.Profile;
import allot.solver.PricedMatching.Law;
import allot.solver.PricedMatching.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The MIP that proposes a best matching. Of long rankings it gets only the promising cells, which
 * is many times faster; {@link PricedMatching} then goes through all of them.
 */
final class MatchingMip {
  /** How many cells each agent, and each copy of an item, keeps at least. */
  private static final int KEPT = 25;

  private record Cell(int agent, int item, double cost) {}

  private final Profile profile;
  private final boolean serveAll;
  private final List<Cell> cells;

  /** Takes a matching that the objective allows, whose cells keep the model feasible. */
  MatchingMip(Profile profile, Objective objective, Matching allowed) {
    this.profile = profile;
    serveAll = objective.serveAll();
    double[] costs = costs(objective);
    List<Cell> all = new ArrayList<>();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int rank = 0; rank < objective.ranks(profile, agent); rank++) {
        all.add(new Cell(agent, profile.itemAt(agent, rank), costs[rank]));
      }
    }
    cells = promising(all, allowed);
  }

  private static double[] costs(Objective objective) {
    double[] gains =
        objective.weights().stream()
            .mapToDouble(BigFraction::doubleValue)
            .map(weight -> objective.law() == Law.SUM ? weight : Math.log(weight))
            .toArray();
    // When all are served, only differences count. Solvers do best with small whole costs.
    double shift = objective.serveAll() ? Arrays.stream(gains).max().orElseThrow() : 0;
    double range = Arrays.stream(gains).map(gain -> Math.abs(gain - shift)).max().orElseThrow();
    double scale = range == 0 || (range >= 1 && range <= 1e4) ? 1 : 1e3 / range;
    return Arrays.stream(gains).map(gain -> (shift - gain) * scale).toArray();
  }

  /** A cell is promising if its agent pays little more for the item than its keenest rival. */
  private List<Cell> promising(List<Cell> all, Matching allowed) {
    int m = profile.itemCount();
    double[] least = new double[m];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    all.forEach(cell -> least[cell.item] = Math.min(least[cell.item], cell.cost));
    all.sort(
        Comparator.comparingDouble((Cell cell) -> cell.cost - least[cell.item])
            .thenComparingInt(cell -> (cell.agent + cell.item) % m));
    int[] ofAgent = new int[profile.agentCount()];
    int[] ofItem = new int[m];
    List<Cell> kept = new ArrayList<>();
    for (Cell cell : all) {
      if (ofAgent[cell.agent] < KEPT
          || ofItem[cell.item] / KEPT < profile.capacity(cell.item)
          || allowed.itemOf(cell.agent) == cell.item) {
        kept.add(cell);
        ofAgent[cell.agent]++;
        ofItem[cell.item]++;
      }
    }
    return kept;
  }

  /** Returns the solver's matching, once it is seen to be one that the objective allows. */
  Matching solve(Solver solver, Deadline deadline) {
    double[] values = solver.solveFeasible(model(), deadline);
    int[] items = new int[profile.agentCount()];
    int[] given = new int[profile.itemCount()];
    Arrays.fill(items, Matching.NONE);
    for (int index = 0; index < values.length; index++) {
      Cell cell = cells.get(index);
      if (values[index] > 0.5) {
        if (items[cell.agent] != Matching.NONE
            || ++given[cell.item] > profile.capacity(cell.item)) {
          throw solver.wrong("it is not a matching");
        }
        items[cell.agent] = cell.item;
      }
    }
    if (serveAll && Arrays.stream(items).anyMatch(item -> item == Matching.NONE)) {
      throw solver.wrong("it leaves an agent out");
    }
    return Matching.of(items);
  }

  private Mip model() {
    Mip mip = new Mip();
    mip.markTight();
    Mip.Constraint[] copies = new Mip.Constraint[profile.itemCount()];
    Arrays.setAll(copies, item -> mip.constraint(0, profile.capacity(item)));
    Mip.Constraint[] ones = new Mip.Constraint[profile.agentCount()];
    Arrays.setAll(ones, agent -> mip.constraint(serveAll ? 1 : 0, 1));
    for (Cell cell : cells) {
      int gets = mip.variable(1, true, cell.cost);
      ones[cell.agent].add(gets, 1);
      copies[cell.item].add(gets, 1);
    }
    return mip;
  }
}
