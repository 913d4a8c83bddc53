package allot.mechanism;

import allot.model.Assignment;
import allot.model.Profile;

/** A user's mechanism, each of whose matrices is checked before anything rests on it. */
record Checked(String name, Mechanism mechanism) implements Mechanism {
  @Override
  public Assignment assign(Profile profile) {
    return Faults.requireAssignment(name, profile, mechanism.assign(profile));
  }
}
