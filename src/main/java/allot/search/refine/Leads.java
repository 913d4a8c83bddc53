package allot.search.refine;

import allot.axiom.Strength;
import java.util.Arrays;

/**
 * Lower bounds on agent 0's leads over agent 1, or over the uniform row, and the questions that
 * would tighten them. She ranks abc..., so her lead at k sums the first k items.
 */
final class Leads {
  /** Says what the leads show of a claim. */
  @FunctionalInterface
  interface Judge {
    Finding of(Leads leads);
  }

  private final long[] byItem;
  // For each k whose bound may be loose, the most urgent question behind that; zero if it is exact.
  private final int[] questions;

  /** Starts from what the finished runs give, which is not changed. */
  Leads(long[] settled) {
    byItem = settled.clone();
    questions = new int[settled.length];
  }

  /** Returns the leads before any run: less the uniform row, unless the rival is an agent. */
  static long[] start(int n, int named, long total) {
    long[] byItem = new long[n];
    Arrays.fill(byItem, named == 2 ? 0 : -total / n);
    return byItem;
  }

  static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  static int last(int set) {
    return 31 - Integer.numberOfLeadingZeros(set);
  }

  /** Counts weight for agent 0 at an item, or, if it is negative, for her rival. */
  void add(int item, long weight) {
    byItem[item] += weight;
  }

  /**
   * Notes a stopped run, which leaves in doubt each k that separates the given items.
   *
   * @param urgency from 0 to 63; on a tie the lower agent is asked
   */
  void doubt(int items, int urgency, int agent, int set) {
    int question = urgency << 20 | (15 - agent) << 16 | set;
    for (int k = first(items), end = last(items); k < end; k++) {
      questions[k] = Math.max(questions[k], question);
    }
  }

  Finding finding(Strength strength) {
    long lead = 0;
    int ahead = 0;
    int behind = 0;
    int doubted = 0;
    for (int k = 0; k < byItem.length - 1; k++) {
      lead += byItem[k];
      ahead |= lead > 0 ? 1 << k : 0;
      behind |= lead < 0 ? 1 << k : 0;
      doubted |= questions[k] != 0 ? 1 << k : 0;
    }
    if (!strength.failsOnSigns(ahead, behind)) {
      return Finding.HOLDS;
    }
    if (strength.failsOnSigns(ahead | doubted, behind & ~doubted)) {
      return Finding.FAILS;
    }
    return unpack(questions[first(strength == Strength.STRONG ? doubted & behind : doubted)]);
  }

  /** Compares with another mechanism's leads, on the same scale, wherever both are exact. */
  Finding equalTo(Leads other) {
    long difference = 0;
    int question = 0;
    for (int k = 0; k < byItem.length - 1; k++) {
      difference += byItem[k] - other.byItem[k];
      int open = Math.max(questions[k], other.questions[k]);
      if (open == 0 && difference != 0) {
        return Finding.FAILS;
      }
      question = Math.max(question, open);
    }
    return question == 0 ? Finding.HOLDS : unpack(question);
  }

  private static Finding unpack(int question) {
    return new Finding(15 - (question >> 16 & 15), question & 0xffff);
  }
}
