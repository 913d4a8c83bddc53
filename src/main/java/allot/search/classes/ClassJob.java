package allot.search.classes;

import allot.axiom.ProfileTest;
import allot.claim.Claim;
import allot.model.Counts;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tests an anonymous, neutral claim on the least profile of each class, in lexicographic order. */
@Internal
public final class ClassJob implements Tally.Counting {
  private final Claim claim;
  private final int n;
  private final boolean countsAll;
  private final Classes classes;
  private final long units;

  public ClassJob(Claim claim, int n, boolean countsAll) {
    this(claim, n, countsAll, Long.MAX_VALUE);
  }

  /** Makes a job that looks no further than its first units. */
  public ClassJob(Claim claim, int n, boolean countsAll, long maxUnits) {
    this.claim = claim;
    this.n = n;
    this.countsAll = countsAll;
    classes = new Classes(n);
    units = Math.min(maxUnits, classes.units());
  }

  @Override
  public Map<String, String> recipe() {
    return Map.of(
        "kind",
        "classes",
        "claim",
        claim.text(),
        "n",
        "" + n,
        "count",
        "" + countsAll,
        "units",
        "" + units);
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
    return units < classes.units()
        ? Tally.Counting.super.progress(result, unitsDone)
        : result.covered().doubleValue() / Counts.profiles(n).doubleValue();
  }

  @Override
  public Worker<Tally> newWorker() {
    ProfileTest test = claim.test(n);
    return (unit, stop) -> {
      Counter counter = new Counter(test, stop);
      classes.visit(unit, counter);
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

    Counter(ProfileTest test, Stop stop) {
      this.test = test;
      this.stop = stop;
    }

    @Override
    public boolean visit(Ranking[] profile, long profiles, int multisets) {
      stop.poll();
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
      return new Tally(
          visited,
          BigInteger.valueOf(covered),
          violatingClasses,
          BigInteger.valueOf(violating),
          first);
    }
  }
}
