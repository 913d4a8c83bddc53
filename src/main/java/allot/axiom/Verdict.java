package allot.axiom;

/** Whether an axiom or a claim holds on one profile, with the evidence. */
public sealed interface Verdict {
  Evidence evidence();

  default boolean holds() {
    return this instanceof Holds;
  }

  /** It holds. */
  record Holds(Evidence evidence) implements Verdict {}

  /** It fails. */
  record Fails(Evidence evidence) implements Verdict {}
}
