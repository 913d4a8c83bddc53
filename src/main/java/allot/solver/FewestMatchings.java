package allot.solver;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A lottery with the fewest matchings, which is NP-hard to find. A MIP picks among the matchings
 * within the support, and their weights are found exactly. An exact search of bounded effort then
 * rules out shorter lotteries.
 */
@Internal
public final class FewestMatchings {
  private static final int MAX_CANDIDATES = 5_040;
  private static final int MAX_LISTING_STEPS = 20_000_000;
  private static final int MAX_NODES = 50_000;

  /**
   * The lottery.
   *
   * @param exact false if it rests on the solver's word that none is shorter
   */
  public record Result(Lottery lottery, boolean exact) {}

  private final Profile profile;
  private final boolean efficient;
  private final Support support;
  private final Solver solver;
  private final Deadline deadline;
  private final int n;
  private final List<Matching> candidates = new ArrayList<>();
  private int listingSteps;
  private int nodes;

  private FewestMatchings(Profile profile, Support support, boolean efficient, Solver solver) {
    this.profile = profile;
    this.support = support;
    this.efficient = efficient;
    this.solver = solver;
    deadline = solver.start();
    n = support.n();
  }

  /**
   * Shortens a lottery for a standard profile as far as can be.
   *
   * @param efficient whether only Pareto-efficient matchings may be used, as in the given lottery
   */
  public static Result shorten(Profile profile, Lottery lottery, boolean efficient, Solver solver) {
    profile.requireStandard("--fewest");
    Assignment matrix = lottery.toAssignment(profile.itemCount());
    return new FewestMatchings(profile, new Support(matrix), efficient, solver).shorten(lottery);
  }

  private Result shorten(Lottery known) {
    if (known.tickets().size() == lowerBound(new BitSet())) {
      return new Result(known, true);
    }
    list(new int[n], 0, new boolean[n]);
    Lottery best = propose(known.tickets().size());
    while (true) {
      Optional<Lottery> shorter =
          search(new ArrayList<>(), new BitSet(), best.tickets().size() - 1);
      if (shorter.isEmpty()) {
        return new Result(best, nodes <= MAX_NODES);
      }
      best = shorter.get();
    }
  }

  /** Each matching covers one more cell of each row and column at most. */
  private int lowerBound(BitSet covered) {
    int most = 0;
    for (int line = 0; line < n; line++) {
      int inRow = 0;
      int inColumn = 0;
      for (int other = 0; other < n; other++) {
        inRow += support.has(line, other) && !covered.get(support.cell(line, other)) ? 1 : 0;
        inColumn += support.has(other, line) && !covered.get(support.cell(other, line)) ? 1 : 0;
      }
      most = Math.max(most, Math.max(inRow, inColumn));
    }
    return most;
  }

  private void list(int[] items, int agent, boolean[] taken) {
    listingSteps += n;
    if (candidates.size() > MAX_CANDIDATES || listingSteps > MAX_LISTING_STEPS) {
      throw new UndecidedException(
          "--fewest picks among at most %s matchings within the support, and there are too many to list"
              .formatted(Counts.text(MAX_CANDIDATES)));
    }
    if (agent == n) {
      if (!efficient || Pareto.isEfficient(profile, Matching.of(items))) {
        candidates.add(Matching.of(items));
      }
      return;
    }
    for (int item = 0; item < n; item++) {
      if (!taken[item] && support.has(agent, item)) {
        taken[item] = true;
        items[agent] = item;
        list(items, agent + 1, taken);
        taken[item] = false;
      }
    }
  }

  private Lottery propose(int most) {
    Mip mip = model();
    while (true) {
      double[] values = solver.solveFeasible(mip, deadline);
      List<Matching> picked =
          IntStream.range(0, candidates.size())
              .filter(index -> values[index] > 0.5)
              .mapToObj(candidates::get)
              .toList();
      if (picked.size() > most) {
        throw solver.wrong("a shorter lottery is known");
      }
      Packing packing = pack(picked);
      if (packing.isFull()) {
        return packing.lottery();
      }
      // These fit only within the solver's tolerance. Every lottery has one that helps them.
      Mip.Constraint cut = mip.constraint(1, Mip.UNBOUNDED);
      helpers(packing).forEach(index -> cut.add(index, 1));
      if (mip.constraints().stream().filter(cut::equals).count() > 1) {
        throw solver.wrong("its matchings do not add up to the matrix");
      }
    }
  }

  /** The first variables say which candidates are used; their weights follow. */
  private Mip model() {
    Mip mip = new Mip();
    candidates.forEach(unused -> mip.variable(1, true, 1));
    int size = support.size();
    double[] chances = new double[size];
    Arrays.setAll(chances, c -> BigFraction.of(support.masses()[c], support.one()).doubleValue());
    Mip.Constraint[] sums = new Mip.Constraint[size];
    Arrays.setAll(sums, cell -> mip.constraint(chances[cell], chances[cell]));
    Mip.Constraint[] covers = new Mip.Constraint[size];
    Arrays.setAll(covers, cell -> mip.constraint(1, Mip.UNBOUNDED));
    for (int used = 0; used < candidates.size(); used++) {
      int weight = mip.variable(1, false, 0);
      double most = 1;
      for (int cell : support.cells(candidates.get(used))) {
        sums[cell].add(weight, 1);
        covers[cell].add(used, 1);
        most = Math.min(most, chances[cell]);
      }
      mip.constraint(0, Mip.UNBOUNDED).add(used, most).add(weight, -1);
    }
    return mip;
  }

  private Packing pack(List<Matching> matchings) {
    Packing packing = new Packing(support);
    packing.addAll(matchings, deadline);
    return packing;
  }

  private IntStream helpers(Packing packing) {
    BigInteger[] costs = packing.costs();
    return IntStream.range(0, candidates.size())
        .filter(index -> support.cost(candidates.get(index), costs).compareTo(packing.par()) < 0);
  }

  /** Extends the picked matchings to a lottery of at most so many, with none that is barred. */
  private Optional<Lottery> search(List<Matching> picked, BitSet barred, int most) {
    BitSet covered = new BitSet();
    picked.forEach(matching -> Arrays.stream(support.cells(matching)).forEach(covered::set));
    if (picked.size() + lowerBound(covered) > most || ++nodes > MAX_NODES) {
      return Optional.empty();
    }
    Packing packing = pack(picked);
    if (packing.isFull() || picked.size() == most) {
      return packing.isFull() ? Optional.of(packing.lottery()) : Optional.empty();
    }
    BitSet tried = (BitSet) barred.clone();
    for (int index : helpers(packing).filter(index -> !barred.get(index)).toArray()) {
      picked.add(candidates.get(index));
      Optional<Lottery> found = search(picked, tried, most);
      picked.remove(picked.size() - 1);
      if (found.isPresent() || nodes > MAX_NODES) {
        return found;
      }
      tried.set(index);
    }
    return Optional.empty();
  }
}
