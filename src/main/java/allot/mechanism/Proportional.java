package allot.mechanism;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** Each agent gets 1/n of every item's copies, from her best down until she has one unit. */
@Internal
public final class Proportional implements Kernel.Source {
  @Override
  public String name() {
    return "prop";
  }

  @Override
  public Assignment assign(Profile profile) {
    int n = profile.agentCount();
    BigFraction[] nths = new BigFraction[n + 1];
    Arrays.setAll(nths, count -> BigFraction.of(count, n));
    int[][] shares = new int[n][];
    Arrays.setAll(shares, agent -> equalShare(profile, agent));
    return Assignment.of(n, profile.itemCount(), (agent, item) -> nths[shares[agent][item]]);
  }

  /** Returns, in n-ths, how much of each item is in the agent's equal share. */
  public static int[] equalShare(Profile profile, int agent) {
    int[] share = new int[profile.itemCount()];
    int room = profile.agentCount();
    for (int rank = 0; rank < profile.listLength(agent); rank++) {
      int item = profile.itemAt(agent, rank);
      share[item] = Math.min(room, profile.capacity(item));
      room -= share[item];
    }
    return share;
  }

  @Override
  public Kernel kernel(int n) {
    return (profile, out) -> {
      Arrays.fill(out.cells, 1);
      out.denominator = n;
      return true;
    };
  }
}
