package allot.mechanism;

import allot.model.Matching;

/** What a {@link PriorityRule} sees: it asks about preferences here, and gives items out. */
public interface Market {
  /** The answer when an agent accepts none of the items in question. */
  int NONE = Matching.NONE;

  int agentCount();

  int itemCount();

  /** Returns a new set of all items, valid until this run ends. */
  ItemSet allItems();

  /** Returns a new set of the items that are free now, valid until this run ends. */
  ItemSet freeItems();

  /** Returns the agent's best item in the set, or {@link #NONE}. */
  int best(int agent, ItemSet among);

  /** Returns the agent's best free item, or {@link #NONE}. */
  int bestFreeItem(int agent);

  /** Returns whether a copy of the item is left; false for {@link #NONE}. */
  boolean isFree(int item);

  /** Returns the item that the agent was given, or {@link #NONE}. */
  int itemOf(int agent);

  /** Gives a free item, for good, to an agent who has none. Giving {@link #NONE} does nothing. */
  void give(int agent, int item);
}
