package allot.search;

import allot.claim.Claim;
import allot.model.Internal;
import allot.search.classes.ClassJob;
import allot.search.random.RandomJob;
import allot.search.random.ShrinkJob;
import allot.search.refine.Refinement;
import allot.search.symmetry.SymmetryJob;
import allot.search.work.Tally;
import java.util.Map;

/** The catalogue of the jobs that a search runs. */
@Internal
public final class Jobs {
  private Jobs() {}

  /** Makes a job again from its recipe, whose {@code claim} has been parsed. */
  public static Tally.Counting remake(Claim claim, Map<String, String> recipe) {
    return switch (new Recipe(recipe).text("kind")) {
      case "classes" -> ClassJob.remake(claim, recipe);
      case "symmetry" -> SymmetryJob.remake(claim, recipe);
      case "random" -> RandomJob.remake(claim, recipe);
      case "shrink" -> ShrinkJob.remake(claim, recipe);
      default -> Refinement.job(claim, recipe);
    };
  }
}
