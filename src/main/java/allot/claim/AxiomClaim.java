package allot.claim;

import allot.axiom.Axiom;
import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.mechanism.BuiltIn;
import allot.mechanism.Mechanism;
import allot.model.Internal;
import allot.model.Profile;
import java.util.List;

/** The claim that a mechanism meets an axiom. */
@Internal
public record AxiomClaim(Mechanism mechanism, Axiom axiom) implements Claim {
  @Override
  public String text() {
    return mechanism.name() + " is " + axiom.name();
  }

  @Override
  public String statement() {
    return BuiltIn.titleOf(mechanism) + " is " + axiom.adjective();
  }

  @Override
  public List<Mechanism> mechanisms() {
    return List.of(mechanism);
  }

  @Override
  public List<Axiom> axioms() {
    return List.of(axiom);
  }

  @Override
  public Verdict check(Profile profile) {
    return axiom.check(mechanism, profile);
  }

  @Override
  public ProfileTest test(int n) {
    return ProfileTest.of(axiom, mechanism, n);
  }
}
