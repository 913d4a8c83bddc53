package allot.axiom;

import allot.mechanism.BuiltIn;
import allot.mechanism.Mechanism;
import allot.model.Counts;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * For each list of the other agents' rankings, the true rankings with which an agent can gain by a
 * false report. The threads of a search share one, and it is dropped with their tests.
 */
final class GainCache {
  private static final long MAX_BYTES = 32L << 20;
  private static final int ENTRY_OVERHEAD = 128;
  private static final List<WeakReference<GainCache>> IN_USE = new ArrayList<>();

  /** Names the other agents' rankings. One long cannot hold six of them at n = 7. */
  record Others(int head, long tail) {}

  private final Mechanism mechanism;
  private final Strength strength;
  private final int n;
  private final long capacity;
  private final Map<Others, BitSet> gainers = new ConcurrentHashMap<>();

  GainCache(Mechanism mechanism, Strength strength, int n, long capacity) {
    this.mechanism = mechanism;
    this.strength = strength;
    this.n = n;
    this.capacity = capacity;
  }

  /** Returns the cache that other threads use for this question, or a new one. */
  static synchronized GainCache shared(Mechanism mechanism, Strength strength, int n) {
    IN_USE.removeIf(reference -> reference.refersTo(null));
    for (WeakReference<GainCache> reference : IN_USE) {
      GainCache cache = reference.get();
      if (cache != null && cache.n == n && cache.strength == strength && cache.serves(mechanism)) {
        return cache;
      }
    }
    long capacity = MAX_BYTES / (ENTRY_OVERHEAD + Counts.factorial(n) / Byte.SIZE);
    GainCache cache = new GainCache(mechanism, strength, n, capacity);
    IN_USE.add(new WeakReference<>(cache));
    return cache;
  }

  // A user's own equals might call two different rules equal.
  @SuppressWarnings("ReferenceEquality")
  private boolean serves(Mechanism other) {
    return mechanism == other || (BuiltIn.includes(mechanism) && mechanism.equals(other));
  }

  /** Returns a set that must only be read, or null if it is not known. */
  @Nullable BitSet get(Others others) {
    return gainers.get(others);
  }

  /** A full cache starts afresh: a search moves on, so the newest entries are the useful ones. */
  void put(Others others, BitSet rankings) {
    if (gainers.size() >= capacity) {
      gainers.clear();
    }
    gainers.put(others, rankings);
  }
}
