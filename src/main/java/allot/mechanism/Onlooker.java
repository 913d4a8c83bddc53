package allot.mechanism;

/** Watches one run of a built-in priority rule. */
interface Onlooker {
  Onlooker NOBODY = new Onlooker() {};

  /** A round is about to begin. */
  default void round() {}

  /** An agent acts on an item, which may come from another agent. */
  default void see(Step.Action action, int agent, int item, int from) {}
}
