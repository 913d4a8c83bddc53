package allot.mechanism;

import allot.model.Internal;

/** A view of an array as an order: it follows changes to the array. */
@Internal
public final class FixedOrder implements Order {
  private final int[] agents;

  public FixedOrder(int[] agents) {
    this.agents = agents;
  }

  @Override
  public int size() {
    return agents.length;
  }

  @Override
  public int at(int turn) {
    return agents[turn];
  }
}
