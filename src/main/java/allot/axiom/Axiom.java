package allot.axiom;

import allot.mechanism.Mechanism;
import allot.model.Profile;

/** A property that a mechanism has or lacks on each profile. */
public interface Axiom {
  /** Returns the name used in claims, such as {@code weak-SD-envyfree}. */
  String name();

  /** Returns the name in words, such as "weakly SD envy-free". */
  String adjective();

  /**
   * Decides the axiom exactly.
   *
   * @throws allot.model.UndecidedException if a solver or a plug-in fails
   */
  Verdict check(Mechanism mechanism, Profile profile);
}
