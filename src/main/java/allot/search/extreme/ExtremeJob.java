package allot.search.extreme;

import allot.claim.Expression;
import allot.mechanism.Mechanisms;
import allot.model.Fractions;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.Ratio;
import allot.search.Domain;
import allot.search.Recipe;
import allot.search.Renaming;
import allot.search.classes.Classes;
import allot.search.classes.Walk;
import allot.search.work.Job;
import allot.search.work.Stop;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** Evaluates an expression on the least profile of each class, and keeps the first best one. */
@Internal
public final class ExtremeJob implements Job<ExtremeJob.Result> {
  /**
   * The best value in some classes.
   *
   * @param power the value, or for a root its signed n-th power
   * @param attained how many profiles have it
   * @param profile the least of those
   */
  public record Best(BigFraction power, BigInteger attained, Profile profile) {}

  /** What some classes, which stand for the covered profiles, gave. */
  public record Result(BigInteger covered, @Nullable Best best) {}

  private final Goal goal;
  private final Expression expression;
  private final Domain domain;
  private final Renaming renaming;
  private final int n;
  private final Walk walk;

  /** The renaming must not change the expression's value. */
  ExtremeJob(Goal goal, Expression expression, Domain domain, Renaming renaming, int n) {
    this.goal = goal;
    this.expression = expression;
    this.domain = domain;
    this.renaming = renaming;
    this.n = n;
    walk = Walk.of(domain, renaming, n).batchedFor(expression.mechanisms());
  }

  /** Makes a job again from a recipe of the kind {@code extreme}. */
  public static ExtremeJob remake(Map<String, String> recipe, Mechanisms mechanisms) {
    Recipe read = new Recipe(recipe);
    return new ExtremeJob(
        Goal.valueOf(read.text("goal").toUpperCase(Locale.ROOT)),
        Expression.parse(read.text("expression"), mechanisms),
        Domain.parse(read.text("domain")),
        Renaming.parse(read.text("renaming")),
        read.n());
  }

  @Override
  public Map<String, String> recipe() {
    return new Recipe(Map.of("kind", "extreme"))
        .with("goal", goal.word())
        .with("expression", expression.text())
        .with("domain", domain.name())
        .with("renaming", renaming.word())
        .with("n", n)
        .entries();
  }

  @Override
  public String label() {
    return "n = " + n + ", extreme";
  }

  @Override
  public long units() {
    return walk.units();
  }

  @Override
  public double progress(Result result, long unitsDone) {
    return result.covered.doubleValue() / domain.profiles(n).doubleValue();
  }

  @Override
  public Result empty() {
    return new Result(BigInteger.ZERO, null);
  }

  @Override
  public Result merge(Result earlier, Result later) {
    Best first = earlier.best;
    Best second = later.best;
    BigInteger covered = earlier.covered.add(later.covered);
    if (first == null || second == null) {
      return new Result(covered, first == null ? second : first);
    }
    int order = second.power.compareTo(first.power);
    if (order == 0) {
      return new Result(
          covered, new Best(first.power, first.attained.add(second.attained), first.profile));
    }
    return new Result(covered, goal.prefers(order) ? second : first);
  }

  @Override
  public boolean settles(Result result) {
    return false;
  }

  @Override
  public List<String> encode(Result result) {
    Best best = result.best;
    return best == null
        ? List.of(result.covered.toString())
        : List.of(
            result.covered.toString(),
            Fractions.text(best.power),
            best.attained.toString(),
            best.profile.toString());
  }

  @Override
  public Result decode(List<String> fields) {
    return new Result(
        new BigInteger(fields.get(0)),
        fields.size() == 1
            ? null
            : new Best(
                Fractions.parse(fields.get(1)),
                new BigInteger(fields.get(2)),
                Profile.parse(fields.get(3))));
  }

  @Override
  public Worker<Result> newWorker() {
    Expression.Evaluator evaluator = expression.evaluator(n);
    return (unit, stop) -> {
      Keeper keeper = new Keeper(evaluator, stop);
      walk.visit(unit, keeper);
      return keeper.result();
    };
  }

  private final class Keeper implements Classes.Visitor {
    private final Expression.Evaluator evaluator;
    private final Stop stop;
    private final Ratio best = new Ratio();
    private Ranking[] least = {};
    private long covered;
    private long attained;
    private Result carried = empty();

    Keeper(Expression.Evaluator evaluator, Stop stop) {
      this.evaluator = evaluator;
      this.stop = stop;
    }

    @Override
    public boolean visit(Ranking[] profile, long profiles, int multisets) {
      stop.poll();
      if (covered > Long.MAX_VALUE - profiles) {
        carried = result();
        covered = 0;
      }
      Ratio value = evaluator.at(profile);
      int order = value.compareWith(best);
      if (covered == 0 || goal.prefers(order)) {
        best.set(value);
        least = profile.clone();
        attained = profiles;
      } else if (order == 0) {
        attained += profiles;
      }
      covered += profiles;
      return true;
    }

    Result result() {
      if (covered == 0) {
        return carried;
      }
      Best own =
          new Best(best.toFraction(), BigInteger.valueOf(attained), Ranking.toProfile(least));
      return merge(carried, new Result(BigInteger.valueOf(covered), own));
    }
  }
}
