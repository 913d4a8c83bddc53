package allot.search;

import allot.claim.Claim;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.classes.Walk;
import allot.search.random.RandomJob;
import allot.search.refine.Refinement;
import allot.search.work.LocalRunner;
import allot.search.work.Progress;
import allot.search.work.Runner;
import allot.search.work.Stop;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Searches the standard profiles, size by size, for one on which a claim fails.
 *
 * <pre>{@code
 * SearchResult result = Search.of(Claim.parse("AB is SD-envyfree")).upTo(6).run();
 * }</pre>
 *
 * <p>One profile stands for its renamings only if every mechanism in the claim is built in, or
 * passes tests of anonymity and neutrality. The result lists the tests that failed, and what was
 * assumed. It is the same on any number of threads.
 */
public final class Search {
  private static final long MAX_SAMPLES = 1_000_000_000_000L;

  private final Claim claim;
  private Domain domain = Domain.ALL;
  private int nmin = 1;
  private int nmax = 4;
  private Method method = Method.AUTO;
  private boolean counting;
  private boolean symmetry = true;
  private long seed = 1;
  private long samples = 10_000;
  private int threads = Runtime.getRuntime().availableProcessors();
  private @Nullable Duration timeLimit;

  private Search(Claim claim) {
    this.claim = claim;
  }

  /** Starts with every profile of every n up to 4, on all cores. */
  public static Search of(Claim claim) {
    return new Search(claim);
  }

  /** Sets the least n. */
  public Search from(int nmin) {
    this.nmin = nmin;
    return this;
  }

  /** Sets the greatest n. */
  public Search upTo(int nmax) {
    this.nmax = nmax;
    return this;
  }

  /** Sets the profiles to search. */
  public Search domain(Domain domain) {
    this.domain = domain;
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

  /** Sets whether a profile may stand for its renamings. If not, nothing is assumed. */
  public Search symmetry(boolean symmetry) {
    this.symmetry = symmetry;
    return this;
  }

  /** Sets the seed of {@link Method#RANDOM}; the default is 1. */
  public Search seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Sets how many profiles {@link Method#RANDOM} tests at each n; the default is 10,000. */
  public Search samples(long samples) {
    if (samples < 1 || samples > MAX_SAMPLES) {
      throw new InputException("--samples must be from 1 to 10^12, not " + samples);
    }
    this.samples = samples;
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

  /**
   * Runs the search. It ends unfinished, with the sizes that it finished, if the calling thread is
   * interrupted or a solver or mechanism fails.
   *
   * @throws InputException if the sizes are past the limit, or the settings do not go together
   */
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
    requireValid();
    Findings findings = new Findings(claim, domain, nmin, nmax);
    return method == Method.RANDOM
        ? new RandomSearch(findings, runner, seed, samples).run()
        : new ExhaustiveSearch(findings, runner, method, counting, symmetry).run();
  }

  /** Returns the largest n for this claim, domain and method; 0 if the method does not take it. */
  @Internal
  public int limit() {
    int refinable = symmetry && domain.equals(Domain.ALL) ? Refinement.limit(claim) : 0;
    int limit =
        switch (method) {
          case AUTO -> Math.max(refinable, Walk.limit(domain));
          case CLASSES -> Walk.limit(domain);
          case REFINE -> refinable;
          case RANDOM -> RandomJob.LIMIT;
        };
    for (Mechanism part : Mechanisms.partsOf(claim.mechanisms())) {
      limit = part instanceof MeanOverOrders mean ? Math.min(limit, mean.limit()) : limit;
    }
    return limit;
  }

  /** Refuses sizes past the limit, and settings that do not go together. */
  @Internal
  public void requireValid() {
    if (method == Method.RANDOM && counting) {
      throw new InputException("--count needs every profile, so it cannot go with --method random");
    }
    if (method == Method.REFINE && !(symmetry && domain.equals(Domain.ALL))) {
      throw new InputException(
          "refinement cannot go with %s. Use --method classes."
              .formatted(symmetry ? "--domain" : "--no-symmetry"));
    }
    int limit = limit();
    if (limit == 0) {
      throw new InputException(
          "refinement takes the envy and proportionality axioms for PS and priority rules, SD-efficiency for PS, and the equality of two priority rules, not '%s'. Use --method classes."
              .formatted(claim.text()));
    }
    if (nmax < 1 || nmax > limit) {
      throw new InputException(
          "--nmax must be from 1 to %d for this claim and method, not %d".formatted(limit, nmax));
    }
    if (nmin < 1 || nmin > nmax) {
      throw new InputException(
          "--nmin must be from 1 to --nmax (%d), not %d".formatted(nmax, nmin));
    }
  }
}
