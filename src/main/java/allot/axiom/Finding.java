package allot.axiom;

import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.UndecidedException;
import org.jspecify.annotations.Nullable;

/**
 * What came of asking about one axiom among many: a verdict, or why there is none.
 *
 * @param evidence null unless the axiom holds or fails
 */
@Internal
public record Finding(String axiom, Status status, String sentence, @Nullable Evidence evidence) {
  /** The kinds of answer. */
  public enum Status {
    HOLDS,
    FAILS,
    /** The axiom refuses this shape or size, or lacks a mechanism. */
    UNDEFINED,
    UNDECIDED
  }

  /** Asks about an assignment, and about the mechanism that made it, if there is one. */
  public static Finding of(
      Axiom axiom, Profile profile, Assignment assignment, @Nullable Mechanism mechanism) {
    try {
      Verdict verdict;
      if (axiom instanceof ExPostEfficiency exPost && mechanism != null) {
        verdict = exPost.check(profile, assignment, mechanism);
      } else if (axiom instanceof MatrixAxiom onMatrix) {
        verdict = onMatrix.check(profile, assignment);
      } else if (mechanism != null) {
        verdict = axiom.check(mechanism, profile);
      } else {
        throw new InputException(axiom.name() + " is about a mechanism, not about one matrix");
      }
      return new Finding(
          axiom.name(),
          verdict.holds() ? Status.HOLDS : Status.FAILS,
          verdict.evidence().sentence(),
          verdict.evidence());
    } catch (InputException e) {
      return new Finding(axiom.name(), Status.UNDEFINED, String.valueOf(e.getMessage()), null);
    } catch (UndecidedException e) {
      return new Finding(axiom.name(), Status.UNDECIDED, String.valueOf(e.getMessage()), null);
    }
  }
}
