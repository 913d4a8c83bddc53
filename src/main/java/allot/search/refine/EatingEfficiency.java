package allot.search.refine;

/**
 * SD-efficiency of Probabilistic Serial at a node. Once the eating is over, it holds if the
 * relation on items has no cycle even when every preference that is not known goes against it, and
 * fails if the known preferences make a cycle.
 */
record EatingEfficiency(Eating eating, Finding finding) implements Bounds {
  /** Returns the bounds before any eating, which serve only to be refined. */
  static Bounds start(int n) {
    return new EatingEfficiency(new Eating(n), Finding.FAILS);
  }

  @Override
  public Bounds refined(PartialOrder[] orders) {
    Eating now = eating.resumed(orders);
    return new EatingEfficiency(
        now,
        now.free != 0
            ? new Finding(Leads.first(now.undecided), now.free)
            : judge(now.tasted, orders));
  }

  /** Decides from the items that each agent may get, or asks what is still needed. */
  static Finding judge(int[] support, PartialOrder[] orders) {
    int left = (1 << orders.length) - 1;
    while (left != 0) {
      int maybeBlocked = 0;
      int blocked = 0;
      int doubter = -1;
      for (int agent = 0; agent < orders.length; agent++) {
        int possible = orders[agent].possibleBest(left);
        blocked |= support[agent] & ~possible;
        if ((possible & (possible - 1)) != 0 && (support[agent] & possible) != 0) {
          maybeBlocked |= support[agent] & possible;
          doubter = agent;
        }
      }
      // An item leaves once no one who may get it can prefer an item that is still there.
      if ((left & ~blocked & ~maybeBlocked) == 0) {
        return (left & ~blocked) == 0 ? Finding.FAILS : new Finding(doubter, left);
      }
      left &= blocked | maybeBlocked;
    }
    return Finding.HOLDS;
  }

  @Override
  public boolean settlesEarly() {
    return false;
  }
}
