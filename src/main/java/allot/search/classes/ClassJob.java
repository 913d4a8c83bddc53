package allot.search.classes;

import allot.axiom.ProfileTest;
import allot.claim.Claim;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Recipe;
import allot.search.Renaming;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests a claim on the least profile of each class, in lexicographic order. */
@Internal
public final class ClassJob implements Tally.Counting {
  /** A class has fewer than 2^44 profiles, so a sum below this takes one more without wrapping. */
  private static final long CARRY = 1L << 62;

  private final Claim claim;
  private final Domain domain;
  private final Renaming renaming;
  private final int n;
  private final boolean countsAll;
  private final Walk walk;
  private final long units;

  /**
   * Makes a job that looks no further than its first units.
   *
   * @param renaming it must not change whether the claim holds on a profile
   */
  public ClassJob(
      Claim claim, Domain domain, Renaming renaming, int n, boolean countsAll, long maxUnits) {
    this.claim = claim;
    this.domain = domain;
    this.renaming = renaming;
    this.n = n;
    this.countsAll = countsAll;
    walk = Walk.of(domain, renaming, n).batchedFor(claim.mechanisms());
    units = Math.min(maxUnits, walk.units());
  }

  public static ClassJob remake(Claim claim, Map<String, String> recipe) {
    Recipe read = new Recipe(recipe);
    return new ClassJob(
        claim,
        Domain.parse(read.text("domain")),
        Renaming.parse(read.text("renaming")),
        read.n(),
        Boolean.parseBoolean(read.text("count")),
        read.number("units"));
  }

  @Override
  public Map<String, String> recipe() {
    return Recipe.of("classes", claim, n)
        .with("domain", domain)
        .with("renaming", renaming.word())
        .with("count", countsAll)
        .with("units", units)
        .entries();
  }

  @Override
  public String label() {
    return "n = " + n + ", classes";
  }

  @Override
  public long units() {
    return units;
  }

  @Override
  public boolean countsAll() {
    return countsAll;
  }

  @Override
  public double progress(Tally result, long unitsDone) {
    return units < walk.units()
        ? Tally.Counting.super.progress(result, unitsDone)
        : result.covered().doubleValue() / domain.profiles(n).doubleValue();
  }

  @Override
  public Worker<Tally> newWorker() {
    ProfileTest test = claim.test(n);
    return (unit, stop) -> {
      Counter counter = new Counter(test, stop);
      walk.visit(unit, counter);
      return counter.tally();
    };
  }

  private final class Counter implements Classes.Visitor {
    private final ProfileTest test;
    private final Stop stop;
    private long visited;
    private long covered;
    private long violatingClasses;
    private long violating;
    private @Nullable Profile first;
    private Tally carried = Tally.EMPTY;

    Counter(ProfileTest test, Stop stop) {
      this.test = test;
      this.stop = stop;
    }

    @Override
    public boolean visit(Ranking[] profile, long profiles, int multisets) {
      stop.poll();
      if (covered >= CARRY) {
        carried = tally();
        visited = covered = violatingClasses = violating = 0;
      }
      visited++;
      covered += profiles;
      if (test.holds(profile)) {
        return true;
      }
      violatingClasses++;
      violating += profiles;
      first = first == null ? Ranking.toProfile(profile) : first;
      return countsAll;
    }

    Tally tally() {
      return carried.then(
          new Tally(
              visited,
              BigInteger.valueOf(covered),
              violatingClasses,
              BigInteger.valueOf(violating),
              first));
    }
  }
}
