package allot.claim;

import allot.axiom.MatrixAxiom;
import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.mechanism.Mechanism;
import allot.model.Profile;
import java.util.List;

/** {@code M is A}, inside a larger claim. */
record AxiomPart(AxiomClaim claim) implements Part {
  @Override
  public String text() {
    return claim.text();
  }

  @Override
  public List<Mechanism> mechanisms() {
    return claim.mechanisms();
  }

  @Override
  public Verdict check(Profile profile, Outcomes outcomes) {
    return claim.axiom().check(subject(outcomes), profile);
  }

  @Override
  public ProfileTest test(int n, Outcomes outcomes) {
    return ProfileTest.of(claim.axiom(), subject(outcomes), n);
  }

  /** An axiom that looks at other profiles too needs the mechanism itself. */
  private Mechanism subject(Outcomes outcomes) {
    return claim.axiom() instanceof MatrixAxiom
        ? outcomes.of(claim.mechanism())
        : claim.mechanism();
  }
}
