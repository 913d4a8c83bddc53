package allot.check;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A built-in priority rule. It sees preferences only through questions, so the same text runs on a
 * profile and on a node of a certificate. Sets of items are bit masks.
 */
final class PriorityRule {
  /** She lists none of the items; in a result, she has no item for good. */
  static final int NONE = -1;

  /** The question has more than one possible answer. */
  static final int OPEN = -2;

  static final int MAX_ITEMS = 63;

  private static final Pattern NAME = Pattern.compile("RP|RSD|NB|AB|TTC|YS(?:(\\d{1,9})(R)?)?(G)?");

  static final PriorityRule SERIAL = Objects.requireNonNull(named("RP"));

  interface Answers {
    /** Her best item in the set, or NONE, or OPEN. */
    int best(int agent, long set);
  }

  private final String name;
  private final int stealLimit;
  private final boolean limitEachRound;
  private final boolean trading;

  private PriorityRule(Matcher name) {
    this.name = name.group();
    stealLimit = name.group(1) == null ? Integer.MAX_VALUE : Integer.parseInt(name.group(1));
    limitEachRound = name.group(2) != null;
    trading = name.group(3) != null;
  }

  static @Nullable PriorityRule named(String name) {
    Matcher matcher = NAME.matcher(name.toUpperCase(Locale.ROOT));
    return matcher.matches() ? new PriorityRule(matcher) : null;
  }

  boolean needsStandardProfile() {
    return name.equals("TTC") || name.startsWith("YS");
  }

  /** The item that each agent has for good when the run ends, or stops at an open question. */
  int[] run(int[] order, int[] seats, Answers answers) {
    int[] given = new int[order.length];
    Arrays.fill(given, NONE);
    switch (name) {
      case "RP", "RSD" -> serial(order, seats.clone(), answers, given);
      case "NB", "AB" -> boston(order, seats.clone(), answers, given);
      case "TTC" -> trade(order, answers, given);
      default -> yankeeSwap(order, answers, given);
    }
    return given;
  }

  static long free(int[] seats) {
    long free = 0;
    for (int item = 0; item < seats.length; item++) {
      free |= seats[item] > 0 ? 1L << item : 0;
    }
    return free;
  }

  private static void serial(int[] order, int[] seats, Answers answers, int[] given) {
    for (int agent : order) {
      int item = answers.best(agent, free(seats));
      if (item == OPEN) {
        return;
      } else if (item != NONE) {
        given[agent] = item;
        seats[item]--;
      }
    }
  }

  private void boston(int[] order, int[] seats, Answers answers, int[] given) {
    boolean adaptive = name.equals("AB");
    long all = (1L << seats.length) - 1;
    long[] bidFor = new long[order.length];
    boolean bids = true;
    while (bids) {
      bids = false;
      long freeAtStart = free(seats);
      for (int agent : order) {
        if (given[agent] != NONE) {
          continue;
        }
        int item = answers.best(agent, adaptive ? freeAtStart : all & ~bidFor[agent]);
        if (item == OPEN) {
          return;
        } else if (item != NONE) {
          bids = true;
          bidFor[agent] |= 1L << item;
          if (seats[item] > 0) {
            given[agent] = item;
            seats[item]--;
          }
        }
      }
    }
  }

  private void yankeeSwap(int[] order, Answers answers, int[] given) {
    int n = order.length;
    int[] owner = new int[n];
    Arrays.fill(owner, NONE);
    int[] steals = new int[n];
    for (int entrant : order) {
      if (limitEachRound) {
        Arrays.fill(steals, 0);
      }
      long[] held = new long[n];
      for (int mover = entrant; mover != NONE; ) {
        long allowed = 0;
        for (int item = 0; item < n; item++) {
          allowed |= owner[item] == NONE || steals[item] < stealLimit ? 1L << item : 0;
        }
        int item = answers.best(mover, allowed & ~held[mover]);
        if (item == OPEN) {
          return;
        }
        int victim = owner[item];
        owner[item] = mover;
        if (victim != NONE) {
          held[victim] |= 1L << item;
          steals[item]++;
        }
        mover = victim;
      }
    }
    if (trading) {
      trade(owner, answers, given);
    } else {
      for (int item = 0; item < n; item++) {
        given[owner[item]] = item;
      }
    }
  }

  /** Top trading cycles, for as long as some cycle is known. */
  private static void trade(int[] owner, Answers answers, int[] given) {
    int n = owner.length;
    long market = (1L << n) - 1;
    for (long before = 0; market != before; ) {
      before = market;
      // The item that each item's owner points at.
      int[] next = new int[n];
      for (int item = 0; item < n; item++) {
        next[item] = (before >> item & 1) == 1 ? answers.best(owner[item], before) : NONE;
      }
      for (int item = 0; item < n; item++) {
        int reached = next[item];
        for (int step = 1; step < n && reached >= 0 && reached != item; step++) {
          reached = next[reached];
        }
        if (reached == item) {
          given[owner[item]] = next[item];
          market &= ~(1L << item);
        }
      }
    }
  }
}
