package allot.axiom;

import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Profile;

/** An axiom that depends on one assignment alone, whichever mechanism made it. */
public interface MatrixAxiom extends Axiom {
  /** Decides the axiom for an assignment that is feasible for the profile. */
  Verdict check(Profile profile, Assignment assignment);

  @Override
  default Verdict check(Mechanism mechanism, Profile profile) {
    return check(profile, mechanism.assign(profile));
  }
}
