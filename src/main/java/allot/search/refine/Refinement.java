package allot.search.refine;

import allot.claim.Claim;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.Tally;
import java.util.Map;

/**
 * The way in to the refinement search. It is sound only for anonymous, neutral mechanisms.
 *
 * <p>Its tally counts as violating the profiles on which one fixed case fails: agent 1, or the pair
 * of agents 1 and 2.
 */
@Internal
@SuppressWarnings("DoNotCallSuggester")
public final class Refinement {
  private Refinement() {}

  /** Returns the largest n at which refinement takes the claim, or 0 if it does not take it. */
  public static int limit(Claim claim) {
    return 0;
  }

  /** Returns whether refinement is likely to be faster than the class search. */
  public static boolean pays(Claim claim, int n) {
    return n > 4 && n <= limit(claim);
  }

  /** Returns the number of cases in one profile: agents, or ordered pairs of them. */
  public static int casesInProfile(Claim claim, int n) {
    return n;
  }

  public static Tally.Counting job(Claim claim, int n, boolean countsAll) {
    throw new InputException("refinement does not take the claim " + claim.text());
  }

  /** Makes a job again from its recipe, whose claim has been parsed. */
  public static Tally.Counting job(Claim claim, Map<String, String> recipe) {
    throw new InputException("refinement does not take the claim " + claim.text());
  }
}
