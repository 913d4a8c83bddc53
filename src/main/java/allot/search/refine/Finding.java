package allot.search.refine;

/** A node's standing: settled either way, or in need of an agent's best item in a set. */
record Finding(int agent, int set) {
  static final Finding HOLDS = new Finding(-1, 0);
  static final Finding FAILS = new Finding(-1, 1);

  boolean isOpen() {
    return agent >= 0;
  }

  boolean holds() {
    return agent < 0 && set == 0;
  }
}
