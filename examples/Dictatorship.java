import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Profile;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** Serial dictatorship in the fixed order 1, 2, 3, .... It is neutral, but not anonymous. */
public class Dictatorship implements Mechanism {
  @Override
  public String name() {
    return "SD";
  }

  @Override
  public Assignment assign(Profile profile) {
    profile.requireStandard(name());
    int n = profile.agentCount();
    int[] owner = new int[n];
    Arrays.fill(owner, -1);
    for (int agent = 0; agent < n; agent++) {
      int rank = 0;
      while (owner[profile.itemAt(agent, rank)] >= 0) {
        rank++;
      }
      owner[profile.itemAt(agent, rank)] = agent;
    }
    return Assignment.of(
        n, n, (agent, item) -> owner[item] == agent ? BigFraction.ONE : BigFraction.ZERO);
  }
}
