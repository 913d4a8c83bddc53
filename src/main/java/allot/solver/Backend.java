package allot.solver;

import allot.model.Names;
import java.util.Arrays;
import java.util.Locale;

/** The MIP solvers that OR-Tools reaches. All but Gurobi come with it. */
public enum Backend {
  SCIP,
  CBC,
  CP_SAT,
  HIGHS,
  GUROBI;

  /** Returns the back end of a name such as {@code cp-sat}, in any letter case. */
  public static Backend named(String name) {
    return Arrays.stream(values())
        .filter(backend -> backend.toString().equalsIgnoreCase(name.strip().replace('_', '-')))
        .findFirst()
        .orElseThrow(
            () ->
                Names.unknown(
                    "solver", name, Arrays.stream(values()).map(Backend::toString).toList()));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
