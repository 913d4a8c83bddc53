package allot.claim;

import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.mechanism.Mechanism;
import allot.model.Profile;
import java.util.List;

/** A piece of a claim with no and, or, not or if in it. */
sealed interface Part permits AxiomPart, Relation, Inequality {
  String text();

  /** Returns the mechanisms in order of mention. */
  List<Mechanism> mechanisms();

  /** Decides the part in fractions; the marked cells are those of any of its mechanisms. */
  Verdict check(Profile profile, Outcomes outcomes);

  ProfileTest test(int n, Outcomes outcomes);
}
