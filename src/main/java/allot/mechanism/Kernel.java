package allot.mechanism;

import allot.model.Internal;
import allot.model.Ranking;
import allot.model.ScaledMatrix;

/** A mechanism's hot loop for standard profiles of one size. Each thread needs its own. */
@Internal
@FunctionalInterface
public interface Kernel {
  /**
   * Writes the assignment; returns false if it does not fit longs, and the exact path must serve.
   */
  boolean assign(Ranking[] profile, ScaledMatrix out);

  /** A mechanism that has a kernel of its own. */
  interface Source extends Mechanism {
    Kernel kernel(int n);
  }

  /** Returns a new kernel for any mechanism. */
  static Kernel of(Mechanism mechanism, int n) {
    return mechanism instanceof Source source ? source.kernel(n) : viaFractions(mechanism);
  }

  /** Returns the kernel that goes through {@link Mechanism#assign}. */
  static Kernel viaFractions(Mechanism mechanism) {
    return (profile, out) -> out.set(mechanism.assign(Ranking.toProfile(profile)));
  }
}
