package allot.mechanism.plugin;

import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Internal;
import allot.model.Profile;
import java.util.List;

/**
 * Asks external programs for many profiles in one round trip, ahead of the calls that need them.
 */
@Internal
public final class Batch {
  /** A good number of profiles to ask for at once. */
  public static final int SIZE = 256;

  /** A mechanism that is faster if it is told what is coming. */
  interface Taker {
    void prefetch(List<Profile> profiles);

    void forget();
  }

  private final List<Taker> takers;

  private Batch(List<Taker> takers) {
    this.takers = takers;
  }

  public static Batch of(List<Mechanism> mechanisms) {
    return new Batch(
        Mechanisms.partsOf(mechanisms).stream()
            .filter(Taker.class::isInstance)
            .map(Taker.class::cast)
            .toList());
  }

  /** Returns whether any of the mechanisms gains by it. */
  public boolean helps() {
    return !takers.isEmpty();
  }

  /** Drops the answers that were kept, so that the next calls reach the programs. */
  public void forget() {
    takers.forEach(Taker::forget);
  }

  /** Changes no answer, only how long the next calls for these profiles take. */
  public void prefetch(List<Profile> profiles) {
    takers.forEach(taker -> taker.prefetch(profiles));
  }
}
