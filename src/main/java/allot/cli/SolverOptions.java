package allot.cli;

import allot.axiom.Axioms;
import allot.solver.Backend;
import allot.solver.Solver;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The solver behind the commands and axioms that need one. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "scip (default), cbc, cp-sat, highs or gurobi, where a MIP is needed.")
  private String backend = Solver.standard().backend().toString();

  @Option(
      names = "--solver-time-limit",
      paramLabel = "TIME",
      converter = Durations.class,
      description =
          "Give up on one question of welfare or efficiency after this long. Default: 1m.")
  private Duration timeLimit = Solver.standard().timeLimit();

  Solver solver() {
    Solver solver = Solver.of(Backend.named(backend), timeLimit);
    solver.requireInstalled();
    return solver;
  }

  Axioms axioms() {
    return Axioms.builtIn(solver());
  }
}
