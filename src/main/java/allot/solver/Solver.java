package allot.solver;

import allot.model.InputException;
import allot.model.Internal;
import allot.model.UndecidedException;
import java.time.Duration;
import java.util.Optional;

/**
 * Which solver proposes answers, and how long one question may take. Its native library is loaded
 * only when a question needs it. Immutable.
 */
public final class Solver {
  /** Solves a model in floating point. */
  @FunctionalInterface
  interface Engine {
    /**
     * Returns the variables' values at what it takes for an optimum, or nothing if it takes the
     * model for infeasible. Any other outcome is an {@link UndecidedException}.
     */
    Optional<double[]> solve(Mip model, Deadline deadline);
  }

  private static final Solver STANDARD = of(Backend.SCIP, Duration.ofMinutes(1));

  private final Backend backend;
  private final Duration timeLimit;
  private final Engine engine;

  Solver(Backend backend, Duration timeLimit, Engine engine) {
    if (timeLimit.isNegative() || timeLimit.isZero()) {
      throw new InputException("a solver's time limit must be positive");
    }
    this.backend = backend;
    this.timeLimit = timeLimit;
    this.engine = engine;
  }

  /** Returns SCIP with a minute for each question. */
  public static Solver standard() {
    return STANDARD;
  }

  /** Returns a back end with a time limit, past which a question is undecided. */
  public static Solver of(Backend backend, Duration timeLimit) {
    return new Solver(
        backend, timeLimit, (model, deadline) -> OrTools.solve(backend, model, deadline));
  }

  public Backend backend() {
    return backend;
  }

  public Duration timeLimit() {
    return timeLimit;
  }

  /** Refuses a back end that needs an installation of its own and has none. */
  @Internal
  public void requireInstalled() {
    if (backend == Backend.GUROBI) {
      OrTools.requireInstalled(backend);
    }
  }

  /** Starts the clock for one question. */
  @Internal
  public Deadline start() {
    return new Deadline(timeLimit);
  }

  Optional<double[]> solve(Mip model, Deadline deadline) {
    deadline.check();
    Optional<double[]> values = engine.solve(model, deadline);
    if (values.isPresent() && values.get().length != model.variables().size()) {
      throw wrong("it has the wrong number of values");
    }
    return values;
  }

  /** Solves a model that is known to have a solution. */
  double[] solveFeasible(Mip model, Deadline deadline) {
    return solve(model, deadline)
        .orElseThrow(() -> wrong("it calls a model infeasible that has a solution"));
  }

  /** Returns the failure for an answer that exact arithmetic rejects. */
  UndecidedException wrong(String fault) {
    return new UndecidedException(
        "the answer of %s fails the exact check: %s. Try another --solver."
            .formatted(backend, fault));
  }
}
