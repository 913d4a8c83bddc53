package allot.claim;

import allot.axiom.Axioms;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.Names;

/** Reads claims. */
final class ClaimParser {
  private ClaimParser() {}

  static Claim parse(String text, Mechanisms mechanisms, Axioms axioms) {
    String[] sides = text.strip().split("\\s+is\\s+", -1);
    if (sides.length != 2) {
      throw new InputException(
          "cannot read the claim " + Names.quote(text) + ". Write: AB is SD-envyfree");
    }
    return new AxiomClaim(mechanisms.get(sides[0]), axioms.get(sides[1]));
  }
}
