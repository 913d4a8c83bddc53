package allot.mechanism;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;

/** Everyone eats her best item that is not used up, at unit speed. */
@Internal
public final class ProbabilisticSerial implements Kernel.Source {
  @Override
  public String name() {
    return "PS";
  }

  @Override
  public Assignment assign(Profile profile) {
    return new Meal(profile).eat();
  }

  @Override
  public Kernel kernel(int n) {
    return new EatingKernel(n);
  }
}
