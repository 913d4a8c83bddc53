package allot.solver;

import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Decides whether a matrix is a lottery over Pareto-efficient matchings, which is NP-complete.
 *
 * <p>After some shortcuts comes column generation on an exact {@link Packing}. Columns are priced
 * on the graph of all serial dictatorships while that is small, and by a MIP beyond.
 */
public final class EfficientLottery {
  private static final int MAX_STATES = 1_000_000;
  private static final int MAX_CELLS = 300;

  /** Up to this size it is cheap to look at the matchings outside the support too. */
  private static final int SMALL = 8;

  /** A solver is not believed about a difference of less than one part in this. */
  private static final BigInteger RESOLUTION = BigInteger.valueOf(100_000);

  private final Profile profile;
  private final Assignment matrix;
  private final Support support;
  private final Solver solver;
  private final Deadline deadline;
  private final int n;

  EfficientLottery(Profile profile, Assignment matrix, Solver solver) {
    this.profile = profile;
    this.matrix = matrix;
    this.solver = solver;
    deadline = solver.start();
    support = new Support(matrix);
    n = support.n();
  }

  /**
   * Returns an efficient lottery that adds up to the matrix, or the proof that there is none.
   *
   * @throws InputException if the matrix is not feasible, or if the profile is not standard and the
   *     plain lottery does not settle it
   * @throws UndecidedException past the limits of size or time, or if the solver fails
   */
  public static Decomposition find(Profile profile, Assignment matrix, Solver solver) {
    return find(profile, matrix, Optional::empty, solver);
  }

  /** Does the same for a mechanism's matrix, where its own runs may serve as the lottery. */
  @Internal
  public static Decomposition find(
      Profile profile, Assignment matrix, Mechanism mechanism, Solver solver) {
    return find(profile, matrix, () -> Runs.ifEfficient(mechanism, profile), solver);
  }

  private static Decomposition find(
      Profile profile, Assignment matrix, Supplier<Optional<Lottery>> runs, Solver solver) {
    matrix.requireFeasible(profile);
    int n = profile.agentCount();
    int most = profile.isStandard() ? (n - 1) * (n - 1) + 1 : Integer.MAX_VALUE;
    Supplier<Optional<Decomposition>> byRuns =
        () ->
            runs.get()
                .filter(lottery -> lottery.tickets().size() <= most)
                .filter(lottery -> lottery.toAssignment(profile.itemCount()).equals(matrix))
                .map(Decomposition.Found::new);
    if (!profile.isStandard()) {
      return plain(profile, matrix)
          .or(byRuns)
          .orElseThrow(
              () ->
                  new InputException(
                      "on this shape, expost-efficient is settled only if the matrix is"
                          + " SD-efficient, or comes from a rule for at most "
                          + Runs.MAX_AGENTS
                          + " agents whose runs are all efficient"));
    }
    EfficientLottery search = new EfficientLottery(profile, matrix, solver);
    return search
        .blockedCell()
        .or(() -> plain(profile, matrix))
        .or(byRuns)
        .orElseGet(() -> search.generateColumns(MAX_STATES));
  }

  /** If the matrix is SD-efficient, every lottery for it is efficient. */
  private static Optional<Decomposition> plain(Profile profile, Assignment matrix) {
    Lottery lottery = Birkhoff.decompose(profile, matrix);
    return Pareto.allEfficient(profile, lottery)
        ? Optional.of(new Decomposition.Found(lottery))
        : Optional.empty();
  }

  /** Looks for a cell whose agent would swap with a rival, whatever else that rival has. */
  private Optional<Decomposition> blockedCell() {
    int[][] held = new int[n][];
    Arrays.setAll(
        held, agent -> IntStream.range(0, n).filter(x -> support.has(agent, x)).toArray());
    for (int agent = 0; agent < n; agent++) {
      deadline.check();
      for (int item : held[agent]) {
        for (int rival = 0; rival < n; rival++) {
          if (rival != agent && alwaysSwap(agent, item, rival, held[rival])) {
            return Optional.of(unused(support.cell(agent, item)));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean alwaysSwap(int agent, int item, int rival, int[] rivalItems) {
    for (int other : rivalItems) {
      if (profile.rankOf(agent, other) > profile.rankOf(agent, item)
          || profile.rankOf(rival, other) < profile.rankOf(rival, item)) {
        return false;
      }
    }
    return true;
  }

  /** Proves it from a cell that lies in no efficient matching within the support. */
  private Decomposition unused(int cell) {
    if (n <= SMALL) {
      // A cell that no efficient matching has at all makes the plainest proof.
      Support all = new Support(Assignment.of(n, n, (agent, item) -> BigFraction.of(1, n)));
      for (int never : Dictatorships.within(profile, all, MAX_STATES).orElseThrow().unusedCells()) {
        if (support.has(never / n, never % n)) {
          return impossible((agent, x) -> BigFraction.of(agent * n + x == never ? 1 : 0), 0, true);
        }
      }
    }
    return impossible(
        (agent, item) ->
            BigFraction.of(
                support.cell(agent, item) == cell ? 1 : support.has(agent, item) ? 0 : -1),
        0,
        true);
  }

  Decomposition generateColumns(int stateLimit) {
    if (n > Dictatorships.MAX_AGENTS || support.size() > MAX_CELLS) {
      throw new UndecidedException(
          ("no shortcut settles ex-post efficiency here, and the search takes at most %d agents and"
                  + " %d positive entries; this matrix has %d and %d")
              .formatted(Dictatorships.MAX_AGENTS, MAX_CELLS, n, support.size()));
    }
    return Dictatorships.within(profile, support, stateLimit)
        .map(this::priceExactly)
        .orElseGet(this::priceByMip);
  }

  private Decomposition priceExactly(Dictatorships graph) {
    int[] unused = graph.unusedCells();
    if (unused.length > 0) {
      return unused(unused[0]);
    }
    Packing packing = new Packing(support);
    while (!packing.isFull()) {
      deadline.check();
      BigInteger[] costs = packing.costs();
      Matching matching = graph.propose(relative(costs, packing.par()));
      if (!helps(matching, packing)) {
        matching = graph.cheapest(costs);
      }
      if (!helps(matching, packing)) {
        return separate(costs, packing.par(), true);
      }
      packing.add(matching);
    }
    return found(packing);
  }

  private Decomposition priceByMip() {
    MipPricing pricing = new MipPricing(profile, support, solver, deadline);
    Packing packing = new Packing(support);
    while (!packing.isFull()) {
      deadline.check();
      double[] costs = relative(packing.costs(), packing.par());
      Optional<Matching> matching =
          pricing
              .propose(costs)
              .filter(proposal -> helps(proposal, packing))
              .or(() -> pricing.cheapest(costs));
      if (matching.isPresent() && helps(matching.get(), packing)) {
        packing.add(matching.get());
      } else if (packing.isEmpty()
          || matching
              .map(m -> support.cost(m, packing.costs()))
              .equals(Optional.of(packing.par()))) {
        return onSolversWord(packing);
      } else {
        throw solver.wrong("a cheaper efficient matching is known");
      }
    }
    return found(packing);
  }

  /** Leaves room for the solver's tolerance between the matrix and the bound. */
  private Decomposition onSolversWord(Packing packing) {
    BigInteger par = packing.par();
    if (par.compareTo(RESOLUTION) <= 0) {
      return separate(packing.costs(), par, false);
    }
    BigInteger least = par.subtract(par.divide(RESOLUTION));
    if (least.multiply(support.one()).compareTo(packing.matrixCost()) <= 0) {
      throw new UndecidedException(
          "the matrix lies too near the efficient lotteries for a solver's tolerance");
    }
    return separate(packing.costs(), least, false);
  }

  private boolean helps(Matching matching, Packing packing) {
    return support.cost(matching, packing.costs()).compareTo(packing.par()) < 0;
  }

  private static double[] relative(BigInteger[] costs, BigInteger par) {
    int shift = Math.max(0, par.bitLength() - 60);
    double unit = par.shiftRight(shift).doubleValue();
    return Arrays.stream(costs)
        .mapToDouble(cost -> cost.min(par).shiftRight(shift).doubleValue() / unit)
        .toArray();
  }

  /**
   * Every efficient matching within the support costs at least {@code least}, and the matrix less.
   * Weigh a cell by how far its cost falls short of that, and a cell outside the support by 0.
   */
  private Decomposition separate(BigInteger[] costs, BigInteger least, boolean exact) {
    BigInteger unit = Arrays.stream(costs).map(least::min).reduce(least, BigInteger::gcd);
    return impossible(
        (agent, item) ->
            support.has(agent, item)
                ? BigFraction.of(least.subtract(least.min(costs[support.cell(agent, item)])), unit)
                : BigFraction.ZERO,
        BigFraction.of(least, unit).multiply(n - 1),
        exact);
  }

  private Decomposition impossible(Assignment.Entries entries, int bound, boolean exact) {
    return impossible(entries, BigFraction.of(bound), exact);
  }

  private Decomposition impossible(Assignment.Entries entries, BigFraction bound, boolean exact) {
    Assignment weights = Assignment.of(n, n, entries);
    BigFraction score = BigFraction.ZERO;
    for (int agent = 0; agent < n; agent++) {
      for (int item = 0; item < n; item++) {
        score = score.add(weights.get(agent, item).multiply(matrix.get(agent, item)));
      }
    }
    if (score.compareTo(bound) <= 0) {
      throw new IllegalStateException("the weights do not set the matrix apart");
    }
    return new Decomposition.Impossible(weights, score, bound, exact);
  }

  private Decomposition found(Packing packing) {
    Lottery lottery = packing.lottery();
    if (!lottery.toAssignment(n).equals(matrix) || !Pareto.allEfficient(profile, lottery)) {
      throw new IllegalStateException("the lottery is not an efficient one for the matrix");
    }
    return new Decomposition.Found(lottery);
  }
}
