package allot.mechanism;

import allot.model.Assignment;
import allot.model.Profile;

/**
 * Turns a profile into an exact assignment. It is deterministic and safe to share between threads.
 */
public interface Mechanism {
  /** Returns the name that stands for it in claims and commands. */
  String name();

  /**
   * Returns the assignment for a profile.
   *
   * @throws allot.model.InputException if the profile is past this mechanism's limit, or of a shape
   *     for which it is not defined
   */
  Assignment assign(Profile profile);
}
