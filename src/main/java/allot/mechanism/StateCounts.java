package allot.mechanism;

import java.util.Arrays;

/** How many ways lead to each state, in order of first arrival. A hash map without boxes. */
final class StateCounts {
  private long[] states = new long[16];
  private long[] ways = new long[16];
  // 1 + the index of a state, or 0.
  private int[] slots = new int[32];
  private int size;

  int size() {
    return size;
  }

  long state(int index) {
    return states[index];
  }

  long ways(int index) {
    return ways[index];
  }

  /** Returns the index of a state, or -1. */
  int indexOf(long state) {
    return slots[slotOf(state)] - 1;
  }

  void add(long state, long more) {
    if (size == states.length) {
      grow();
    }
    int slot = slotOf(state);
    if (slots[slot] == 0) {
      states[size++] = state;
      slots[slot] = size;
    }
    ways[slots[slot] - 1] += more;
  }

  private int slotOf(long state) {
    int mask = slots.length - 1;
    int slot = (int) ((state * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (slots[slot] != 0 && states[slots[slot] - 1] != state) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    states = Arrays.copyOf(states, 2 * size);
    ways = Arrays.copyOf(ways, 2 * size);
    slots = new int[4 * size];
    for (int index = 0; index < size; index++) {
      slots[slotOf(states[index])] = index + 1;
    }
  }
}
