package allot.solver;

import allot.model.InputException;
import allot.model.UndecidedException;
import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** The one class that calls OR-Tools. */
final class OrTools {
  /** CBC keeps its state in globals. */
  private static final Object CBC_LOCK = new Object();

  private OrTools() {}

  static void requireInstalled(Backend backend) {
    create(backend).delete();
  }

  /** Solves on a thread of its own, so that a solver that overruns its limit holds no one up. */
  static Optional<double[]> solve(Backend backend, Mip model, Deadline deadline) {
    if (backend == Backend.CP_SAT && !model.variables().stream().allMatch(Mip.Variable::whole)) {
      throw new InputException(
          "cp-sat takes only whole variables, and this model has others. Use --solver scip.");
    }
    FutureTask<Optional<double[]>> task =
        new FutureTask<>(
            () -> {
              synchronized (backend == Backend.CBC ? CBC_LOCK : model) {
                return run(backend, model, deadline);
              }
            });
    Thread thread = new Thread(task, "allot-" + backend);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get(deadline.millisLeft(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException e) {
      throw deadline.passed();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new UndecidedException("the run was interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      } else if (e.getCause() instanceof UndecidedException failure) {
        throw failure;
      }
      throw new UndecidedException(backend + " failed: " + e.getCause(), e);
    }
  }

  private static MPSolver create(Backend backend) {
    MPSolver solver;
    try {
      Loader.loadNativeLibraries();
      solver = MPSolver.createSolver(backend.name());
    } catch (RuntimeException | LinkageError e) {
      throw new UndecidedException(
          "cannot load the native library of OR-Tools for %s on %s: %s"
              .formatted(System.getProperty("os.name"), System.getProperty("os.arch"), e),
          e);
    }
    if (solver != null) {
      return solver;
    } else if (backend == Backend.GUROBI) {
      throw new InputException(
          "cannot find Gurobi with a licence. Install it and set GUROBI_HOME, or use --solver"
              + " scip.");
    }
    throw new UndecidedException("this build of OR-Tools lacks " + backend);
  }

  private static Optional<double[]> run(Backend backend, Mip model, Deadline deadline) {
    MPSolver solver = create(backend);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      MPVariable[] variables = load(model, solver);
      solver.suppressOutput();
      solver.setTimeLimit(deadline.millisLeft());
      String settings = settings(backend, model.isTight());
      if (!settings.isEmpty()) {
        // The result says nothing: HiGHS answers false, and then obeys.
        solver.setSolverSpecificParametersAsString(settings);
      }
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus status = solver.solve(parameters);
      return isOptimal(status.name(), backend, deadline)
          ? Optional.of(Arrays.stream(variables).mapToDouble(MPVariable::solutionValue).toArray())
          : Optional.empty();
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  /** Returns true for an optimum and false for an infeasible model. All else is undecided. */
  static boolean isOptimal(String status, Backend backend, Deadline deadline) {
    if (status.equals("OPTIMAL")) {
      return true;
    }
    // Some solvers call a model infeasible when they were cut short.
    deadline.check();
    if (status.equals("INFEASIBLE")) {
      return false;
    }
    throw new UndecidedException(
        "%s ended with the status %s. Try another --solver, or raise --solver-time-limit."
            .formatted(backend, status));
  }

  /**
   * Keeps each solver quiet, repeatable, and away from Ctrl-C, which is the command's to handle.
   */
  private static String settings(Backend backend, boolean tight) {
    return switch (backend) {
      case SCIP -> "misc/catchctrlc = FALSE\n" + (tight ? "presolving/maxrounds = 0\n" : "");
      case CP_SAT ->
          "catch_sigint_signal:false num_workers:1 linearization_level:2"
              + (tight ? " cp_model_presolve:false symmetry_level:0" : "");
      case HIGHS -> "output_flag=false\nmip_rel_gap=0" + (tight ? "\nsolve_relaxation=true" : "");
      case CBC, GUROBI -> "";
    };
  }

  private static MPVariable[] load(Mip model, MPSolver solver) {
    MPObjective objective = solver.objective();
    objective.setMinimization();
    MPVariable[] variables = new MPVariable[model.variables().size()];
    for (int index = 0; index < variables.length; index++) {
      Mip.Variable variable = model.variables().get(index);
      variables[index] = solver.makeVar(0, variable.most(), variable.whole(), "");
      objective.setCoefficient(variables[index], variable.cost());
    }
    for (Mip.Constraint constraint : model.constraints()) {
      MPConstraint row = solver.makeConstraint(constraint.least(), constraint.most());
      constraint.terms().forEach((index, factor) -> row.setCoefficient(variables[index], factor));
    }
    return variables;
  }
}
