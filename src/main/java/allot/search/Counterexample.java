package allot.search;

import allot.axiom.Evidence;
import allot.model.Internal;
import allot.model.Profile;

/**
 * A profile on which a claim fails, confirmed in exact fractions.
 *
 * @param leastSize whether the claim is proved to hold at every smaller n
 * @param leastProfile whether it is proved to hold on every earlier profile of this n
 */
public record Counterexample(
    Profile profile, Evidence evidence, boolean leastSize, boolean leastProfile) {
  @Internal
  public Counterexample {}

  /** Returns whether it has the least n, and is the lexicographically least profile of that n. */
  public boolean isMinimal() {
    return leastSize && leastProfile;
  }
}
