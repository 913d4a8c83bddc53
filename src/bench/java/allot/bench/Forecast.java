package allot.bench;

import allot.claim.Claim;
import allot.search.refine.Refinement;
import allot.search.work.Job;
import allot.search.work.Range;
import allot.search.work.Slice;
import allot.search.work.Span;
import allot.search.work.Stop;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;

/** What a refinement search would cost, from a seeded random sample of equal ranges of units. */
final class Forecast {
  private static final Duration CAP = Duration.ofSeconds(60);

  private Forecast() {}

  /** Times some of the given number of equal parts of a search. */
  static String of(String claim, int n, int samples, int parts) {
    return "%s, n = %d: %s%n"
        .formatted(claim, n, of(Refinement.job(Claim.parse(claim), n, false), samples, parts));
  }

  private static <R> String of(Job<R> job, int samples, int parts) {
    Job.Worker<R> worker = job.newWorker();
    long start = System.nanoTime();
    worker.run(0, new Stop());
    double cutting = secondsSince(start);
    long size = (job.units() - 1) / parts;
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    double squares = 0;
    int cutShort = 0;
    for (long part : new SplittableRandom(1).longs(samples, 0, parts).toArray()) {
      Range range = new Range(1 + part * size, 1 + (part + 1) * size);
      // A whole run is already here, so the way down from the root must not be timed.
      worker.run(range.from() - 1, new Stop());
      start = System.nanoTime();
      Slice<R> slice = Slice.compute(job, worker, range, CAP.toNanos(), new Stop());
      double seconds = secondsSince(start);
      Span<R> done = slice.done();
      if (done == null || slice.failure() != null || done.settles()) {
        throw new IllegalStateException(
            range + " failed or held a counterexample", slice.failure());
      }
      cutShort += done.units().equals(range) ? 0 : 1;
      times.accept(seconds);
      squares += seconds * seconds;
    }
    double mean = times.getAverage();
    double error = Math.sqrt((squares / samples - mean * mean) / (samples - 1));
    return ("the cut took %.0f s. %,d parts of %,d took %.0f s, the longest %.1f s; %d were cut short."
            + " All: about %,.1f ± %,.1f core-minutes.")
        .formatted(
            cutting,
            samples,
            parts,
            times.getSum(),
            times.getMax(),
            cutShort,
            parts * mean / 60,
            parts * error / 60);
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
