package allot.study.tables;

import org.apache.commons.numbers.fraction.BigFraction;

/** A sum of fractions that are not negative, kept as one long for each denominator met. */
final class ExactSum {
  // An open hash table, at most half full: a denominator (0 in a free slot), then its numerator.
  private long[] slots = new long[4];
  private int used;
  private BigFraction carried = BigFraction.ZERO;

  void add(long numerator, long denominator) {
    int slot = find(denominator);
    long sum = slots[slot + 1] + numerator;
    if (slots[slot] != 0 && sum >= 0) {
      slots[slot + 1] = sum;
    } else {
      open(slot, numerator, denominator);
    }
  }

  void add(BigFraction value) {
    carried = carried.add(value);
  }

  /** Starts a slot afresh: it was free, or its numerator would have wrapped. */
  private void open(int slot, long numerator, long denominator) {
    if (slots[slot] == 0) {
      used++;
    } else {
      add(BigFraction.of(slots[slot + 1], denominator));
    }
    slots[slot] = denominator;
    slots[slot + 1] = numerator;
    if (4 * used > slots.length) {
      long[] old = slots;
      slots = new long[4 * old.length];
      for (int i = 0; i < old.length; i += 2) {
        if (old[i] != 0) {
          System.arraycopy(old, i, slots, find(old[i]), 2);
        }
      }
    }
  }

  private int find(long denominator) {
    int mask = slots.length - 2;
    int slot = (int) ((denominator * 0x9E37_79B9_7F4A_7C15L) >>> 40) & mask;
    while (slots[slot] != denominator && slots[slot] != 0) {
      slot = (slot + 2) & mask;
    }
    return slot;
  }

  BigFraction total() {
    BigFraction total = carried;
    for (int slot = 0; slot < slots.length; slot += 2) {
      if (slots[slot + 1] != 0) {
        total = total.add(BigFraction.of(slots[slot + 1], slots[slot]));
      }
    }
    return total;
  }
}
