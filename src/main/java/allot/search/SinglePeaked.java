package allot.search;

import allot.model.Profile;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Recognises and counts single-peaked profiles. docs/domains.md derives the count. */
final class SinglePeaked {
  private SinglePeaked() {}

  /**
   * Tests for the two patterns that rule out an axis (Ballester and Haeringer 2011): three items
   * each of which someone likes least of the three; and two agents who rank a > b > c and c > b >
   * a, and both prefer a fourth item to b.
   */
  static boolean hasAxis(Profile profile) {
    int n = profile.itemCount();
    for (int a = 0; a < n; a++) {
      for (int b = 0; b < n; b++) {
        for (int c = a + 1; c < n; c++) {
          if (b != a && b != c && (eachIsWorst(profile, a, b, c) || forks(profile, a, b, c))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static boolean eachIsWorst(Profile profile, int a, int b, int c) {
    int worst = 0;
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      int x = profile.rankOf(agent, a);
      int y = profile.rankOf(agent, b);
      int z = profile.rankOf(agent, c);
      worst |= x > y && x > z ? 1 : y > z ? 2 : 4;
    }
    return worst == 7;
  }

  private static boolean forks(Profile profile, int a, int b, int c) {
    boolean[] above = aboveMiddle(profile, a, b, c);
    boolean[] aboveInReverse = aboveMiddle(profile, c, b, a);
    return IntStream.range(0, above.length).anyMatch(item -> above[item] && aboveInReverse[item]);
  }

  /** Marks the items that someone who ranks first > middle > last prefers to the middle one. */
  private static boolean[] aboveMiddle(Profile profile, int first, int middle, int last) {
    boolean[] above = new boolean[profile.itemCount()];
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      int rank = profile.rankOf(agent, middle);
      if (profile.rankOf(agent, first) < rank && rank < profile.rankOf(agent, last)) {
        for (int better = 0; better < rank; better++) {
          above[profile.itemAt(agent, better)] = true;
        }
      }
    }
    return above;
  }

  static BigInteger profiles(int n) {
    BigInteger[] meetings = new BigInteger[n];
    BigInteger[] firstMeetings = new BigInteger[n];
    for (int j = 1; j < n; j++) {
      meetings[j] = meetings(j, n);
      firstMeetings[j] = meetings[j];
      for (int i = 1; i < j; i++) {
        firstMeetings[j] = firstMeetings[j].subtract(firstMeetings[i].multiply(meetings[j - i]));
      }
    }
    BigFraction[] perAxis = new BigFraction[n + 1];
    perAxis[1] = BigFraction.ONE;
    BigInteger axes = BigInteger.ONE;
    for (int m = 2; m <= n; m++) {
      BigFraction sum = BigFraction.of(BigInteger.TWO.pow(n * (m - 1)));
      for (int j = 1; j <= m - 2; j++) {
        BigInteger endings = BigInteger.TWO.pow(n * (m - 1 - j));
        sum = sum.add(perAxis[m - j].subtract(endings).multiply(firstMeetings[j]));
      }
      perAxis[m] = sum.divide(2);
      axes = axes.multiply(BigInteger.valueOf(m));
    }
    return perAxis[n].multiply(axes).bigDecimalValue().toBigIntegerExact();
  }

  /** Counts the ways in which all agents, choosing j ends each, take the left one equally often. */
  private static BigInteger meetings(int j, int agents) {
    BigInteger sum = BigInteger.ZERO;
    BigInteger binomial = BigInteger.ONE;
    for (long i = 0; i <= j; i++) {
      sum = sum.add(binomial.pow(agents));
      binomial = binomial.multiply(BigInteger.valueOf(j - i)).divide(BigInteger.valueOf(i + 1));
    }
    return sum;
  }
}
