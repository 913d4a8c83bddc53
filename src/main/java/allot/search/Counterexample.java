package allot.search;

import allot.axiom.Evidence;
import allot.model.Internal;
import allot.model.Profile;
import java.util.Optional;

/**
 * A profile on which a claim fails, confirmed in exact fractions.
 *
 * @param leastSize whether the claim is proved to hold at every smaller n
 * @param leastProfile whether it is proved to hold on every earlier profile of this n
 * @param shrunk how it was shrunk, if a random search found it
 */
public record Counterexample(
    Profile profile,
    Evidence evidence,
    boolean leastSize,
    boolean leastProfile,
    Optional<Shrunk> shrunk) {
  /**
   * How a sample became the counterexample.
   *
   * @param from the sample's n
   * @param irreducible whether no single step of shrinking leaves a counterexample
   */
  public record Shrunk(int from, boolean irreducible) {
    @Internal
    public Shrunk {}
  }

  @Internal
  public Counterexample {}

  @Internal
  public Counterexample(
      Profile profile, Evidence evidence, boolean leastSize, boolean leastProfile) {
    this(profile, evidence, leastSize, leastProfile, Optional.empty());
  }

  /** Returns whether it has the least n, and is the lexicographically least profile of that n. */
  public boolean isMinimal() {
    return leastSize && leastProfile;
  }
}
