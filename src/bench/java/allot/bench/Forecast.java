package allot.bench;

import allot.claim.Claim;
import allot.search.refine.Refinement;
import allot.search.work.Job;
import allot.search.work.Stop;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;

/** What a refinement search would cost, from a seeded random sample of its work units. */
final class Forecast {
  private static final int CAP_SECONDS = 90;

  private Forecast() {}

  static String of(String claim, int n, int samples) {
    Job<?> job = Refinement.job(Claim.parse(claim), n, false);
    Job.Worker<?> worker = job.newWorker();
    double cutting = seconds(worker, 0);
    DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    double squares = 0;
    for (long unit : new SplittableRandom(1).longs(samples, 1, job.units()).toArray()) {
      double seconds = seconds(worker, unit);
      times.accept(seconds);
      squares += seconds * seconds;
    }
    double error =
        Math.sqrt((squares / samples - times.getAverage() * times.getAverage()) / (samples - 1));
    double units = (double) job.units();
    return "%s, n = %d: %.0f s to cut %,d units. %,d of them took %.0f s, the longest %.1f s. All: about %.0f ± %.0f core-minutes.%n"
        .formatted(
            claim,
            n,
            cutting,
            job.units(),
            samples,
            times.getSum(),
            times.getMax(),
            units * times.getAverage() / 60,
            units * error / 60);
  }

  private static double seconds(Job.Worker<?> worker, long unit) {
    long start = System.nanoTime();
    Stop stop = new Stop();
    stop.requestAfter(Duration.ofSeconds(unit == 0 ? 3600 : CAP_SECONDS));
    try {
      worker.run(unit, stop);
    } catch (Stop.Abandoned e) {
      System.err.println("Unit " + unit + " was cut short, so the forecast is too low.");
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
