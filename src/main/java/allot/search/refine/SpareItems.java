package allot.search.refine;

import java.util.ArrayList;
import java.util.List;

/**
 * Items that only agent 0's ranking tells apart, and whose places in it stop mattering once enough
 * twins bid for them: such an item is <em>lost</em>, as it goes to a third agent in every run.
 *
 * <p>Moving a lost item within its block of agent 0's ranking changes none of her bids, and only
 * repeats a lead. So children that differ only in which items of a block are lost have the same
 * verdicts, and the one that loses the last items, in rising number of bids, stands for them all.
 *
 * @param blocks sets of items with no item between them that agent 0 or 1 may get
 * @param enough how many of the twins must bid for an item to make it lost
 */
record SpareItems(List<Integer> blocks, int enough) {
  static final SpareItems NONE = new SpareItems(List.of(), 0);

  /**
   * Finds the blocks.
   *
   * @param candidates the answers for which agents 0 and 1 have not bid, and do not now
   * @param inPlay the items that they have got or may get, in some run
   */
  static SpareItems among(int candidates, int inPlay, int enough, PartialOrder[] orders) {
    List<Integer> blocks = new ArrayList<>();
    for (int rest = inPlay; rest != 0; ) {
      int first = Leads.first(rest);
      int block = 0;
      while ((candidates & Integer.lowestOneBit(rest)) != 0
          && areAlike(first, Leads.first(rest), orders)) {
        block |= Integer.lowestOneBit(rest);
        rest &= rest - 1;
      }
      rest &= ~(1 << first);
      if (Integer.bitCount(block) > 1) {
        blocks.add(block);
      }
    }
    return blocks.isEmpty() ? NONE : new SpareItems(blocks, enough);
  }

  private static boolean areAlike(int item, int other, PartialOrder[] orders) {
    for (int agent = 1; item != other && agent < orders.length; agent++) {
      if (orders[agent].tellsApart(item, other)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Returns how many children one stands for, or 0 if another stands for it.
   *
   * @param bids how many twins give each answer, in four bits for each item
   */
  long standsFor(long bids) {
    long children = 1;
    for (int block : blocks) {
      int place = 0;
      int previous = 0;
      int equal = 0;
      for (int rest = block; rest != 0; rest &= rest - 1) {
        int count = (int) (bids >> (4 * Leads.first(rest)) & 15);
        int lostTo = count < enough ? 0 : count;
        if (lostTo < previous) {
          return 0;
        }
        equal = lostTo == previous ? equal + 1 : 1;
        children = children * ++place / equal;
        previous = lostTo;
      }
    }
    return children;
  }
}
