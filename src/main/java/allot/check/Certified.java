package allot.check;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** What the certificates that were replayed in this run establish. */
final class Certified {
  private final Map<String, Integer> largest = new HashMap<>();

  void add(Certificate.Proved proved) {
    largest.merge(proved.claim().toLowerCase(Locale.ROOT), proved.nmax(), Math::max);
  }

  boolean covers(String claim, int n) {
    return n >= 2 && n <= largest.getOrDefault(claim.toLowerCase(Locale.ROOT), 0);
  }
}
