package allot.search.random;

import allot.model.Internal;
import allot.model.Profile;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;

/** A job that tests numbered profiles until one fails. Its steps count them; it covers nothing. */
@Internal
public interface Trials extends Tally.Counting {
  @Override
  default boolean countsAll() {
    return false;
  }

  /** Tests one unit's profiles, by their place in the list. */
  static Tally untilFailure(List<Profile> profiles, IntPredicate passes, Stop stop) {
    for (int i = 0; i < profiles.size(); i++) {
      stop.poll();
      if (!passes.test(i)) {
        return new Tally(i + 1L, BigInteger.ZERO, 1, BigInteger.ZERO, profiles.get(i));
      }
    }
    return new Tally(profiles.size(), BigInteger.ZERO, 0, BigInteger.ZERO, null);
  }
}
