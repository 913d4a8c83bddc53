package allot.search.extreme;

import allot.model.Internal;
import java.util.Locale;

/** Which extreme is wanted. */
@Internal
public enum Goal {
  MINIMIZE,
  MAXIMIZE;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Takes the sign of one value less another; returns whether the first is strictly better. */
  boolean prefers(int order) {
    return this == MINIMIZE ? order < 0 : order > 0;
  }
}
