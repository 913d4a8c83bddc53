package allot.search.refine;

import allot.claim.Claim;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.Tally;
import java.util.Map;
import java.util.Objects;

/**
 * The way in to the refinement search. It is sound only for anonymous, neutral mechanisms.
 *
 * <p>Its tally counts as violating the profiles on which one fixed case fails: agent 1, or the pair
 * of agents 1 and 2.
 */
@Internal
public final class Refinement {
  private Refinement() {}

  /** Returns the largest n at which refinement takes the claim, or 0 if it does not take it. */
  public static int limit(Claim claim) {
    return Subject.of(claim).isEmpty()
        ? 0
        : claim.mechanisms().stream().mapToInt(Subject::limitOf).min().orElse(0);
  }

  /** Returns whether refinement is likely to be faster than the class search. */
  public static boolean pays(Claim claim, int n) {
    return n > 4 && n <= limit(claim);
  }

  /** Returns the number of cases in one profile: agents, or ordered pairs of them, or just one. */
  public static int casesInProfile(Claim claim, int n) {
    return subject(claim).cases(n);
  }

  public static Tally.Counting job(Claim claim, int n, boolean countsAll) {
    if (n < 2 || n > limit(claim)) {
      throw new InputException("refinement does not take '" + claim.text() + "' at n = " + n);
    }
    return new RefineJob(claim, subject(claim), Subject.Mode.TUNED, n, countsAll);
  }

  /** Makes a job again from its recipe, whose claim has been parsed. */
  public static Tally.Counting job(Claim claim, Map<String, String> recipe) {
    if (!Partition.VERSION.equals(recipe.get("partition"))) {
      throw new InputException("this release of allot cuts the refinement tree in another way");
    }
    return job(
        claim,
        Integer.parseInt(Objects.requireNonNull(recipe.get("n"))),
        Boolean.parseBoolean(recipe.get("count")));
  }

  private static Subject subject(Claim claim) {
    return Subject.of(claim)
        .orElseThrow(() -> new InputException("refinement does not take '" + claim.text() + "'"));
  }
}
