package allot.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on agent 1's leads at a node of a certificate. Her lead at k is her chance of the
 * first k letters, less agent 2's or less k/n. At k = n it is always 0, so k runs to n - 1.
 */
final class LeadBounds {
  private final Axiom axiom;
  private final int n;
  private final int[][] priorities;
  private final int[] seats;

  /** Null for PS. */
  private final @Nullable PriorityRule rule;

  LeadBounds(String mechanism, String axiom, int n) {
    this.axiom = Axiom.named(axiom);
    this.n = n;
    priorities = Exact.permutations(n);
    seats = IntStream.generate(() -> 1).limit(n).toArray();
    rule = PriorityRule.named(mechanism);
    Rejected.unless(
        rule != null || mechanism.equalsIgnoreCase("PS"),
        "certificates are for PS and the built-in priority rules, not " + mechanism);
    Rejected.unless(
        envy() || this.axiom.proportionality(),
        "certificates are for envy and proportionality, not " + axiom);
  }

  boolean envy() {
    return axiom.envy();
  }

  boolean pass(PartialOrder[] orders) {
    int[] signs = rule == null ? eating(orders) : priority(rule, orders);
    boolean noneNegative = Arrays.stream(signs).allMatch(sign -> sign >= 0);
    return switch (axiom) {
      case SD_ENVYFREE, SD_PROPORTIONAL -> noneNegative;
      case LEX_ENVYFREE -> Arrays.stream(signs).filter(sign -> sign != 0).findFirst().orElse(1) > 0;
      default -> noneNegative || Arrays.stream(signs).anyMatch(sign -> sign > 0);
    };
  }

  /** The signs of the bounds. An unfinished run counts as the worst for agent 1. */
  private int[] priority(PriorityRule rule, PartialOrder[] orders) {
    int[] hers = new int[n];
    int[] others = new int[n];
    PriorityRule.Answers answers = (agent, set) -> orders[agent].best((int) set);
    for (int[] priority : priorities) {
      int[] given = rule.run(priority, seats, answers);
      int left = (1 << n) - 1;
      for (int item : given) {
        left &= item < 0 ? -1 : ~(1 << item);
      }
      hers[given[0] >= 0 ? given[0] : last(left)]++;
      others[given[1] >= 0 ? given[1] : first(left)]++;
    }
    int[] signs = new int[n - 1];
    int lead = 0;
    for (int item = 0; item < n - 1; item++) {
      lead += hers[item] - (envy() ? others[item] : priorities.length / n);
      signs[item] = Integer.signum(lead);
    }
    return signs;
  }

  /** The signs of the bounds, after eating for as long as everyone's best item is known. */
  private int[] eating(PartialOrder[] orders) {
    BigFraction[] supply = Exact.filled(n, BigFraction.ONE);
    BigFraction[][] eaten = Exact.zeros(n, n);
    BigFraction time = BigFraction.ONE;
    int left = (1 << n) - 1;
    while (left != 0) {
      int[] eats = new int[n];
      for (int agent = 0; agent < n; agent++) {
        eats[agent] = orders[agent].best(left);
      }
      if (Arrays.stream(eats).anyMatch(item -> item == PriorityRule.OPEN)) {
        break;
      }
      time = time.subtract(Eating.step(eats, supply, eaten, time));
      for (int item = 0; item < n; item++) {
        left &= supply[item].signum() == 0 ? ~(1 << item) : -1;
      }
    }
    if (left != 0) {
      eaten[0][last(left)] = eaten[0][last(left)].add(time);
      eaten[1][first(left)] = eaten[1][first(left)].add(time);
    }
    int[] signs = new int[n - 1];
    BigFraction lead = BigFraction.ZERO;
    for (int item = 0; item < n - 1; item++) {
      lead = lead.add(eaten[0][item]).subtract(envy() ? eaten[1][item] : BigFraction.of(1, n));
      signs[item] = lead.signum();
    }
    return signs;
  }

  private static int first(int set) {
    return Integer.numberOfTrailingZeros(set);
  }

  private static int last(int set) {
    return first(Integer.highestOneBit(set));
  }
}
