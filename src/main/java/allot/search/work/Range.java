package allot.search.work;

import allot.model.Internal;

/** The units from one up to, and without, another. Never empty. */
@Internal
public record Range(long from, long to) {
  public Range {
    if (from < 0 || to <= from) {
      throw new IllegalArgumentException("no units lie from " + from + " to " + to);
    }
  }

  public long size() {
    return to - from;
  }
}
