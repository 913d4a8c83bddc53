package allot.mechanism;

import allot.model.Assignment;
import allot.model.Profile;
import java.util.Arrays;
import org.apache.commons.numbers.fraction.BigFraction;

/** 1/n everywhere. */
final class Proportional implements Kernel.Source {
  @Override
  public String name() {
    return "prop";
  }

  @Override
  public Assignment assign(Profile profile) {
    profile.requireStandard(name());
    int n = profile.agentCount();
    BigFraction share = BigFraction.of(1, n);
    return Assignment.of(n, n, (agent, item) -> share);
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
