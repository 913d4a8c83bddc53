package allot.search.extreme;

import allot.claim.Expression;
import allot.measure.Root;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import allot.search.Asymmetry;
import allot.search.Domain;
import allot.search.Renaming;
import allot.search.classes.Walk;
import allot.search.symmetry.Symmetries;
import allot.search.work.Runner;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The least or greatest value of an expression over the profiles of one size.
 *
 * @param covered how many profiles were accounted for
 * @param point the extreme; in an unfinished search the best so far, or null if there is none
 * @param unfinished why the search ended early, or null
 * @param assumed what the search took for granted about users' mechanisms
 * @param asymmetries the tests of anonymity and neutrality that those failed
 */
@Internal
public record Extreme(
    Question question,
    BigInteger covered,
    @Nullable Point point,
    @Nullable String unfinished,
    List<String> assumed,
    List<Asymmetry> asymmetries) {

  /**
   * What is asked.
   *
   * @param symmetry whether one profile may stand for its renamings, where the mechanisms allow
   */
  public record Question(Goal goal, Expression expression, Domain domain, int n, boolean symmetry) {
    public Question {
      if (n < 1 || n > Walk.limit(domain)) {
        throw new InputException("--n must be from 1 to " + Walk.limit(domain) + ", not " + n);
      }
    }

    public BigInteger profiles() {
      return domain.profiles(n);
    }
  }

  /** A value, how many profiles have it, and the lexicographically least of those. */
  public record Point(Root value, BigInteger attained, Profile profile) {}

  /** Searches every profile, and confirms the value found in plain fractions. */
  public static Extreme find(Question question, Runner runner) {
    Symmetries symmetries = new Symmetries(question.expression.mechanisms(), runner);
    Renaming renaming = question.symmetry ? symmetries.at(question.n) : Renaming.NONE;
    Runner.Run<ExtremeJob.Result> run =
        runner.run(
            new ExtremeJob(
                question.goal, question.expression, question.domain, renaming, question.n));
    BigInteger covered = run.result().covered();
    if (run.complete() && !covered.equals(question.profiles())) {
      throw new IllegalStateException(
          "the search accounted for %d of %d profiles".formatted(covered, question.profiles()));
    }
    ExtremeJob.Best best = run.result().best();
    return new Extreme(
        question,
        covered,
        best == null ? null : confirmed(question.expression, best),
        run.complete() ? null : runner.whyIncomplete(),
        symmetries.assumed(),
        symmetries.failures());
  }

  private static Point confirmed(Expression expression, ExtremeJob.Best best) {
    Root value = expression.at(best.profile());
    if (!value.power().equals(best.power())) {
      throw new IllegalStateException(
          "exact arithmetic does not confirm the value on " + best.profile());
    }
    return new Point(value, best.attained(), best.profile());
  }
}
