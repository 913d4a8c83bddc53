package allot.search.refine;

/** What is known of a claim at one node of the tree. Immutable; one thread uses each family. */
interface Bounds {
  /** Returns the bounds at a node whose orders extend this node's. The array is not kept. */
  Bounds refined(PartialOrder[] orders);

  Finding finding();

  /** Returns whether these come cheaper than by running the rule for each priority order. */
  default boolean isTuned() {
    return true;
  }

  /**
   * Returns further agents whom the rest of the run cannot tell from the one asked, although their
   * orders differ from hers.
   */
  default int twinsInEffect() {
    return 0;
  }

  /** Returns which of the answers that some twins may give are interchangeable. */
  default SpareItems spare(PartialOrder[] orders, int twins, int answers) {
    return SpareItems.NONE;
  }

  /** Returns whether one agent's answer can settle a node while her twins' answers are open. */
  default boolean settlesEarly() {
    return true;
  }
}
