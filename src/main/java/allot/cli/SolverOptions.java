package allot.cli;

import allot.axiom.Axioms;
import picocli.CommandLine.Command;

/** The solver behind the axioms that need one. */
@Command
final class SolverOptions {
  Axioms axioms() {
    return Axioms.builtIn();
  }
}
