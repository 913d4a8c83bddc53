package allot.claim;

import allot.axiom.Axiom;
import allot.axiom.Axioms;
import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Internal;
import allot.model.Profile;
import java.util.List;

/**
 * A statement about mechanisms that is true or false on each profile. Not for users to implement.
 */
public interface Claim {
  /** Reads a claim about built-in mechanisms, such as {@code AB is weak-SD-envyfree}. */
  static Claim parse(String text) {
    return parse(text, Mechanisms.builtIn(), Axioms.builtIn());
  }

  /** Reads a claim whose names come from the given catalogues. */
  static Claim parse(String text, Mechanisms mechanisms, Axioms axioms) {
    return ClaimParser.parse(text, mechanisms, axioms);
  }

  /** Returns the claim that a mechanism meets an axiom. */
  static Claim of(Mechanism mechanism, Axiom axiom) {
    return new AxiomClaim(mechanism, axiom);
  }

  /** Returns the claim in its one standard spelling, which {@link #parse} reads. */
  String text();

  /** Returns the claim in words. */
  String statement();

  /** Returns the mechanisms that it names, each once, in order of first mention. */
  List<Mechanism> mechanisms();

  /** Returns the axioms that it names, each once, in order of first mention. */
  List<Axiom> axioms();

  /** Decides the claim on one profile, exactly. */
  Verdict check(Profile profile);

  /** Returns a new fast test that agrees with {@link #check} on standard profiles of one size. */
  @Internal
  ProfileTest test(int n);
}
