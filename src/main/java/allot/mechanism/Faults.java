package allot.mechanism;

import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.util.Arrays;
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

  /** Returns the rankings behind a market whose run has failed, with default names. */
  public static Profile profileOf(Market market) {
    int[][] rankings = new int[market.agentCount()][];
    Arrays.setAll(rankings, agent -> rankingOf(agent, market));
    return Profile.of(Names.agents(rankings.length), Names.items(market.itemCount()), rankings);
  }

  private static int[] rankingOf(int agent, Market market) {
    ItemSet left = new ItemSet(market.itemCount());
    IntStream.range(0, market.itemCount()).forEach(left::add);
    IntStream.Builder ranking = IntStream.builder();
    for (int item; (item = market.best(agent, left)) != Market.NONE; left.remove(item)) {
      ranking.add(item);
    }
    return ranking.build().toArray();
  }
}
