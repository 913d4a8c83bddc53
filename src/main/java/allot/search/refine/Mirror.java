package allot.search.refine;

/**
 * Cancels each order against the one in which agents 0 and 1 change places.
 *
 * <p>While the two have answered alike, those runs are mirror images: what agent 0 gets in one,
 * agent 1 gets in the other. Under a bidding rule an agent gets only what she bids for. So if the
 * two are known to rank the first items of all future menus alike, the runs stay mirrored for as
 * long as either can bid for one of those, and those items add nothing to any lead.
 */
final class Mirror {
  /** Above that of any other question: a yes here can spare many of those. */
  private static final int URGENCY = 32;

  private Mirror() {}

  /**
   * Asks agent 1, if it is still open, whether her next item is agent 0's too; a yes cancels more.
   *
   * @param rest the menu, less the items that they are known to rank alike
   * @return whether there was such a question
   */
  static boolean askWhetherAlike(PartialOrder rival, int rest, int atStake, int size, Leads leads) {
    boolean open = (rival.possibleBest(rest) & Integer.lowestOneBit(rest)) != 0;
    if (open) {
      leads.doubt(atStake, URGENCY + size, 1, rest);
    }
    return open;
  }
}
