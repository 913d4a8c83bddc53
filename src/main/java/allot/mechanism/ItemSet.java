package allot.mechanism;

import allot.model.Internal;
import java.util.Arrays;

/** A set of items that a rule may change. A {@link Market} hands them out. */
public final class ItemSet {
  private static final long[] EMPTY = {};

  private final int size;
  // The first word stands apart, so that small markets never touch an array.
  private long low;
  private final long[] high;

  ItemSet(int size) {
    this.size = size;
    high = size <= Long.SIZE ? EMPTY : new long[(size - 1) / Long.SIZE];
  }

  public boolean contains(int item) {
    return item >= 0
        && item < size
        && ((item < Long.SIZE ? low : high[item / Long.SIZE - 1]) >>> item & 1) != 0;
  }

  public void add(int item) {
    if (item < 0 || item >= size) {
      throw new IllegalArgumentException("there is no item " + item);
    }
    if (item < Long.SIZE) {
      low |= 1L << item;
    } else {
      high[item / Long.SIZE - 1] |= 1L << item;
    }
  }

  /** Removes the item, if it is in the set. */
  public void remove(int item) {
    if (item >= 0 && item < Long.SIZE) {
      low &= ~(1L << item);
    } else if (item >= Long.SIZE && item < size) {
      high[item / Long.SIZE - 1] &= ~(1L << item);
    }
  }

  /** Makes this set equal to another. */
  public void set(ItemSet other) {
    low = other.low;
    if (high.length > 0) {
      System.arraycopy(other.high, 0, high, 0, high.length);
    }
  }

  public void clear() {
    low = 0;
    Arrays.fill(high, 0);
  }

  public boolean isEmpty() {
    long any = low;
    for (long word : high) {
      any |= word;
    }
    return any == 0;
  }

  /** Returns the first 32 items as bits. */
  @Internal
  public int mask() {
    return (int) low;
  }
}
