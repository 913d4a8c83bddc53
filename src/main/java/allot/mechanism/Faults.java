package allot.mechanism;

import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds and words the faults of users' mechanisms. */
@Internal
public final class Faults {
  private static final int LONGEST_PROFILE = 800;

  private Faults() {}

  /** Returns the words that name a profile in an error. */
  public static String on(Profile profile) {
    String text = profile.toString();
    return "on the profile "
        + (text.length() > LONGEST_PROFILE ? text.substring(0, LONGEST_PROFILE) + "..." : text);
  }

  /** Returns the error for a mechanism that failed at some place. */
  public static UndecidedException of(String name, String place, String what) {
    return new UndecidedException(name + " failed " + place + ": " + what);
  }

  /** Returns a matrix if it is an assignment for the profile. */
  public static Assignment requireAssignment(
      String name, Profile profile, @Nullable Assignment matrix) {
    if (matrix == null) {
      throw of(name, on(profile), "it returned null");
    }
    try {
      matrix.requireFeasible(profile);
    } catch (InputException e) {
      String kind = profile.isStandard() ? "doubly stochastic" : "feasible";
      throw of(name, on(profile), "its matrix is not " + kind + ": " + e.getMessage());
    } catch (NullPointerException e) {
      throw of(name, on(profile), "its matrix has a null entry");
    }
    return matrix;
  }

  /** Throws if a run on a standard profile left an agent without an item. */
  public static void requireServed(Market market) {
    for (int agent = 0; agent < market.agentCount(); agent++) {
      if (market instanceof ProfileMarket ofProfile) {
        ofProfile.checkedItemOf(agent);
      } else if (market instanceof Ledger standard) {
        standard.requiredItemOf(agent);
      }
    }
  }

  /** Returns the profile behind a market whose run has failed, by asking for it. */
  public static Profile profileOf(Market market) {
    if (market instanceof ProfileMarket ofProfile) {
      return ofProfile.profile();
    }
    int[][] rankings = new int[market.agentCount()][market.itemCount()];
    ItemSet left = new ItemSet(market.itemCount());
    for (int agent = 0; agent < rankings.length; agent++) {
      IntStream.range(0, market.itemCount()).forEach(left::add);
      for (int rank = 0; rank < market.itemCount(); rank++) {
        rankings[agent][rank] = market.best(agent, left);
        left.remove(rankings[agent][rank]);
      }
    }
    return Profile.of(rankings);
  }
}
