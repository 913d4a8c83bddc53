package allot.axiom;

import allot.model.Internal;

/**
 * How an agent's row must compare with a rival row. Her <em>lead</em> at k is the probability of
 * her k best items in her row, less that in the rival's.
 *
 * <p>Raising a lead never turns a pass into a failure. So lower bounds that pass, or upper bounds
 * that fail, settle the matter.
 */
@Internal
public enum Strength {
  /** No lead is negative. */
  STRONG,
  /** The first lead that is not zero is positive. */
  LEXICOGRAPHIC,
  /** If a lead is negative, another is positive. */
  WEAK;

  /** Stands for a k that does not exist. */
  public static final int NEVER = Integer.MAX_VALUE;

  /** Decides from the first k with a positive lead and the first with a negative one. */
  public boolean fails(int firstAhead, int firstBehind) {
    return switch (this) {
      case STRONG -> firstBehind != NEVER;
      case LEXICOGRAPHIC -> firstBehind < firstAhead;
      case WEAK -> firstBehind != NEVER && firstAhead == NEVER;
    };
  }

  /** Decides from two masks, in which bit k tells whether that lead is positive, or negative. */
  public boolean failsOnSigns(int ahead, int behind) {
    return behind != 0
        && fails(
            ahead == 0 ? NEVER : Integer.numberOfTrailingZeros(ahead),
            Integer.numberOfTrailingZeros(behind));
  }
}
