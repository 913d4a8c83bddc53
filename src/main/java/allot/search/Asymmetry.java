package allot.search;

import allot.axiom.Axiom;
import allot.axiom.Evidence;
import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;

/**
 * A profile that shows that a user's mechanism is not anonymous, or not neutral.
 *
 * @param mechanism the mechanism's name
 * @param matrix its assignment for the profile
 */
public record Asymmetry(
    String mechanism, Axiom axiom, Profile profile, Assignment matrix, Evidence evidence) {
  @Internal
  public Asymmetry {}

  /** Returns the finding in words. */
  public String sentence() {
    return "%s is not %s: on %s its matrix is (%s). %s"
        .formatted(mechanism, axiom.name(), profile, matrix, evidence.sentence());
  }
}
