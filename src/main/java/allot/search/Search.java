package allot.search;

import allot.axiom.Verdict;
import allot.claim.Claim;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.UndecidedException;
import allot.search.classes.ClassJob;
import allot.search.classes.Classes;
import allot.search.refine.Refinement;
import allot.search.work.LocalRunner;
import allot.search.work.Progress;
import allot.search.work.Runner;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches all standard profiles, size by size, for one on which a claim fails.
 *
 * <pre>{@code
 * SearchResult result = Search.of(Claim.parse("AB is SD-envyfree")).upTo(6).run();
 * }</pre>
 */
public final class Search {
  /** How far the class search looks for the least profile after refinement has found one. */
  private static final long UNITS_FOR_LEAST = 10_000;

  private final Claim claim;
  private int nmin = 1;
  private int nmax = 4;
  private Method method = Method.AUTO;
  private boolean counting;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;

  private Search(Claim claim) {
    this.claim = claim;
  }

  /** Starts with every n up to 4, on all cores. */
  public static Search of(Claim claim) {
    return new Search(claim);
  }

  public Search from(int nmin) {
    this.nmin = nmin;
    return this;
  }

  public Search upTo(int nmax) {
    this.nmax = nmax;
    return this;
  }

  public Search method(Method method) {
    this.method = method;
    return this;
  }

  /** Sets whether to go on past the first counterexample, and count them all. */
  public Search counting(boolean counting) {
    this.counting = counting;
    return this;
  }

  public Search threads(int threads) {
    if (threads < 1) {
      throw new InputException("a search needs at least one thread, not " + threads);
    }
    this.threads = threads;
    return this;
  }

  /** Sets the time after which the search ends undecided. */
  public Search timeLimit(Duration timeLimit) {
    this.timeLimit = timeLimit;
    return this;
  }

  /** Runs the search. Interrupting the calling thread ends it undecided. */
  public SearchResult run() {
    Stop stop = new Stop();
    if (timeLimit != null) {
      stop.requestAfter(timeLimit);
    }
    return run(new LocalRunner(threads, stop, Progress.SILENT));
  }

  /** Runs the search's jobs on the given runner. */
  @Internal
  public SearchResult run(Runner runner) {
    requireSizes();
    List<SizeResult> sizes = new ArrayList<>();
    Counterexample counterexample = null;
    String why = null;
    try {
      boolean skipOne = nmin == 1 && nmax > 1 && claim.check(Profile.of(new int[] {0})).holds();
      for (int n = skipOne ? 2 : nmin;
          n <= nmax && why == null && (counting || counterexample == null);
          n++) {
        Attempt attempt = search(n, runner);
        sizes.add(attempt.result());
        why = attempt.run.complete() ? null : runner.whyIncomplete();
        if (counterexample == null) {
          counterexample = counterexampleOf(attempt, runner);
        }
      }
    } catch (UndecidedException e) {
      why = e.getMessage();
    }
    Outcome outcome =
        counterexample != null ? Outcome.REFUTED : why == null ? Outcome.HOLDS : Outcome.UNDECIDED;
    return new SearchResult(
        claim, outcome, nmin, sizes, Optional.ofNullable(counterexample), Optional.ofNullable(why));
  }

  private void requireSizes() {
    int refinable = Refinement.limit(claim);
    if (method == Method.REFINE && refinable == 0) {
      throw new InputException(
          "refinement takes the envy and proportionality axioms for PS and priority rules, not '%s'. Use --method classes."
              .formatted(claim.text()));
    }
    int limit =
        switch (method) {
          case AUTO -> Math.max(refinable, Classes.LIMIT);
          case CLASSES -> Classes.LIMIT;
          case REFINE -> refinable;
        };
    if (nmax < 1 || nmax > limit) {
      throw new InputException(
          "--nmax must be from 1 to %d for this claim and method, not %d".formatted(limit, nmax));
    }
    if (nmin < 1 || nmin > nmax) {
      throw new InputException(
          "--nmin must be from 1 to --nmax (%d), not %d".formatted(nmax, nmin));
    }
  }

  private Attempt search(int n, Runner runner) {
    if (n > 1
        && (method == Method.REFINE || (method == Method.AUTO && Refinement.pays(claim, n)))) {
      // Refinement counts cases; only the class search can count the profiles that have one.
      boolean classesCount = counting && method == Method.AUTO && n <= Classes.LIMIT;
      Runner.Run<Tally> run = runner.run(Refinement.job(claim, n, counting && !classesCount));
      if (!classesCount || run.result().first() == null) {
        return new Attempt(n, Method.REFINE, run);
      }
    }
    return new Attempt(n, Method.CLASSES, runner.run(new ClassJob(claim, n, counting)));
  }

  private @Nullable Counterexample counterexampleOf(Attempt attempt, Runner runner) {
    Profile found = attempt.run.result().first();
    if (found == null) {
      return null;
    }
    Profile least = attempt.method == Method.CLASSES ? found : null;
    if (least == null && attempt.n <= Classes.LIMIT) {
      least = runner.run(new ClassJob(claim, attempt.n, false, UNITS_FOR_LEAST)).result().first();
    }
    Profile profile = least == null ? found : least;
    Verdict verdict = claim.check(profile);
    if (verdict.holds()) {
      throw new IllegalStateException(
          "exact arithmetic does not confirm the counterexample " + profile);
    }
    return new Counterexample(profile, verdict.evidence(), nmin == 1, least != null);
  }

  private final class Attempt {
    final int n;
    final Method method;
    final Runner.Run<Tally> run;

    Attempt(int n, Method method, Runner.Run<Tally> run) {
      this.n = n;
      this.method = method;
      this.run = run;
    }

    SizeResult result() {
      Tally tally = run.result();
      BigInteger profiles = Counts.profiles(n);
      boolean exhausted = run.complete() && (counting || tally.first() == null);
      BigInteger steps = BigInteger.valueOf(tally.steps());
      if (exhausted
          && (!tally.covered().equals(profiles)
              || (method == Method.CLASSES && !steps.equals(Classes.count(n))))) {
        throw new IllegalStateException(
            "the search at n = %d accounted for %d of %d profiles in %d steps"
                .formatted(n, tally.covered(), profiles, steps));
      }
      Map<String, BigInteger> counts = new LinkedHashMap<>();
      counts.put(method == Method.CLASSES ? "classes" : "leaves", steps);
      if (exhausted && counting) {
        if (method == Method.CLASSES || tally.first() == null) {
          counts.put("violating", tally.violating());
        }
        if (method == Method.CLASSES) {
          counts.put("violatingClasses", BigInteger.valueOf(tally.violatingSteps()));
        } else {
          BigInteger cases = BigInteger.valueOf(Refinement.casesInProfile(claim, n));
          counts.put("cases", profiles.multiply(cases));
          counts.put("violatingCases", tally.violating().multiply(cases));
        }
      }
      Outcome outcome =
          tally.first() != null ? Outcome.REFUTED : exhausted ? Outcome.HOLDS : Outcome.UNDECIDED;
      return new SizeResult(n, method, outcome, profiles, tally.covered(), counts);
    }
  }
}
