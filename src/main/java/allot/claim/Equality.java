package allot.claim;

import allot.mechanism.Mechanism;
import allot.model.Internal;
import java.util.Optional;

/** The two sides of a claim that is {@code A equals B} and no more. */
@Internal
public record Equality(Mechanism left, Mechanism right) {
  public static Optional<Equality> of(Claim claim) {
    return claim instanceof CompoundClaim compound
            && compound.formula() instanceof Formula.Leaf leaf
            && leaf.part() instanceof Relation relation
            && relation.verb() == Relation.Verb.EQUALS
        ? Optional.of(new Equality(relation.left(), relation.right()))
        : Optional.empty();
  }
}
