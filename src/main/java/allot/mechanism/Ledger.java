package allot.mechanism;

import allot.model.Internal;
import allot.model.Matching;
import java.util.Arrays;

/** A market's books: who has what. Subclasses answer the questions. It is reused run after run. */
@Internal
public abstract class Ledger implements Market {
  private final int[] capacities;
  private final int[] copiesLeft;
  private final int[] itemOf;
  private final ItemSet all;
  private final ItemSet stocked;
  private final ItemSet free;
  private ItemSet[] pool = {};
  private int setsInUse;

  /** Opens the books for n agents and n single items. */
  protected Ledger(int n) {
    this(n, singles(n));
  }

  protected Ledger(int agents, int[] capacities) {
    this.capacities = capacities.clone();
    copiesLeft = capacities.clone();
    itemOf = new int[agents];
    all = new ItemSet(capacities.length);
    stocked = new ItemSet(capacities.length);
    free = new ItemSet(capacities.length);
    for (int item = 0; item < capacities.length; item++) {
      all.add(item);
      if (capacities[item] > 0) {
        stocked.add(item);
      }
    }
  }

  private static int[] singles(int n) {
    int[] capacities = new int[n];
    Arrays.fill(capacities, 1);
    return capacities;
  }

  /** Takes every item back and runs the rule. */
  public final void run(PriorityRule rule, Order order) {
    Arrays.fill(itemOf, NONE);
    System.arraycopy(capacities, 0, copiesLeft, 0, capacities.length);
    free.set(stocked);
    setsInUse = 0;
    rule.run(this, order);
  }

  /** Returns what the last run gave out. */
  public final Matching matching() {
    return Matching.of(itemOf);
  }

  /** Returns the agent's item after a run on a standard profile, where she must have one. */
  public final int requiredItemOf(int agent) {
    if (itemOf[agent] == NONE) {
      throw new IllegalStateException("the rule left agent " + (agent + 1) + " without an item");
    }
    return itemOf[agent];
  }

  /** Returns the first 32 free items as bits. */
  public final int freeMask() {
    return free.mask();
  }

  @Override
  public final int agentCount() {
    return itemOf.length;
  }

  @Override
  public final int itemCount() {
    return capacities.length;
  }

  @Override
  public final ItemSet allItems() {
    return copy(all);
  }

  @Override
  public final ItemSet freeItems() {
    return copy(free);
  }

  private ItemSet copy(ItemSet source) {
    if (setsInUse == pool.length) {
      pool = Arrays.copyOf(pool, 2 * setsInUse + 4);
      for (int i = setsInUse; i < pool.length; i++) {
        pool[i] = new ItemSet(capacities.length);
      }
    }
    ItemSet set = pool[setsInUse++];
    set.set(source);
    return set;
  }

  @Override
  public final int bestFreeItem(int agent) {
    return best(agent, free);
  }

  @Override
  public final boolean isFree(int item) {
    return free.contains(item);
  }

  @Override
  public final int itemOf(int agent) {
    return itemOf[agent];
  }

  @Override
  public final void give(int agent, int item) {
    if (item == NONE) {
      return;
    }
    if (itemOf[agent] != NONE) {
      throw new IllegalStateException("the rule gave agent " + (agent + 1) + " a second item");
    }
    if (!free.contains(item)) {
      throw new IllegalStateException("the rule gave out item " + item + ", which is not free");
    }
    itemOf[agent] = item;
    if (--copiesLeft[item] == 0) {
      free.remove(item);
    }
  }
}
