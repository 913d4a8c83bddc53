package allot.axiom;

import allot.mechanism.Kernel;
import allot.mechanism.Mechanism;
import allot.model.Internal;
import allot.model.Ranking;
import allot.model.ScaledMatrix;

/** An exact yes or no without evidence, for standard profiles of one size. One for each thread. */
@Internal
@FunctionalInterface
public interface ProfileTest {
  boolean holds(Ranking[] profile);

  /** An axiom that has a fast test of its own. */
  interface Source extends Axiom {
    ProfileTest test(Mechanism mechanism, int n);
  }

  /** An axiom that can be decided on long numerators. */
  interface Scaled extends MatrixAxiom, Source {
    boolean holds(Ranking[] profile, ScaledMatrix matrix);

    @Override
    default ProfileTest test(Mechanism mechanism, int n) {
      Kernel kernel = Kernel.of(mechanism, n);
      ScaledMatrix matrix = new ScaledMatrix(n);
      return profile ->
          kernel.assign(profile, matrix)
              ? holds(profile, matrix)
              : check(mechanism, Ranking.toProfile(profile)).holds();
    }
  }

  /** Returns a new test for any axiom. */
  static ProfileTest of(Axiom axiom, Mechanism mechanism, int n) {
    return axiom instanceof Source source
        ? source.test(mechanism, n)
        : profile -> axiom.check(mechanism, Ranking.toProfile(profile)).holds();
  }
}
