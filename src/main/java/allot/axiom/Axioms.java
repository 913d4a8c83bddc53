package allot.axiom;

import allot.model.Names;
import allot.solver.Solver;
import java.util.List;

/** The catalogue of axioms. Immutable. */
public final class Axioms {
  private final List<Axiom> all;

  private Axioms(Solver solver) {
    all =
        List.of(
            new EnvyFreeness("SD-envyfree", "SD envy-free", Strength.STRONG),
            new EnvyFreeness("lex-envyfree", "lexicographically envy-free", Strength.LEXICOGRAPHIC),
            new EnvyFreeness("weak-SD-envyfree", "weakly SD envy-free", Strength.WEAK),
            new Proportionality("SD-proportional", "SD-proportional", Strength.STRONG),
            new Proportionality("weak-SD-proportional", "weakly SD-proportional", Strength.WEAK),
            new Symmetry(),
            new ExPostEfficiency(solver),
            new SdEfficiency(),
            new ExAnteEfficiency(solver),
            new RankEfficiency(solver),
            new Strategyproofness("SD-strategyproof", "SD-strategyproof", Strength.STRONG),
            new Strategyproofness(
                "weak-SD-strategyproof", "weakly SD-strategyproof", Strength.WEAK),
            Invariance.ANONYMITY,
            Invariance.NEUTRALITY);
  }

  /** Returns the catalogue with default settings. */
  public static Axioms builtIn() {
    return builtIn(Solver.standard());
  }

  /** Returns the catalogue whose efficiency axioms use this solver and its time limit. */
  public static Axioms builtIn(Solver solver) {
    return new Axioms(solver);
  }

  public List<Axiom> all() {
    return all;
  }

  public List<String> names() {
    return all.stream().map(Axiom::name).toList();
  }

  /** Returns the axiom of a name, in any letter case. */
  public Axiom get(String name) {
    return all.stream()
        .filter(axiom -> axiom.name().equalsIgnoreCase(name.strip()))
        .findFirst()
        .orElseThrow(() -> Names.unknown("axiom", name, names()));
  }
}
