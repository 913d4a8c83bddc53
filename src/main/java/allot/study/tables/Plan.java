package allot.study.tables;

import allot.mechanism.Hybrid;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Profile;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import allot.search.work.Runner;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The jobs of one command. Whatever cannot be done is refused as it is added, before any work. */
@Internal
public final class Plan {
  /** A table of no more profiles than this is never timed beforehand. */
  private static final BigInteger FEW_PROFILES = BigInteger.valueOf(10_000);

  /**
   * What came of the jobs.
   *
   * @param tables those of the jobs that were finished
   */
  public record Result(List<MeasureTable> tables, boolean complete) {}

  /** The expected cost of an exact table, on one core. */
  public record Cost(int n, BigInteger profiles, double seconds) {}

  private final List<TableJob> jobs = new ArrayList<>();

  /**
   * Adds exact tables of a study.
   *
   * @param symmetric whether every mechanism is known to be anonymous and neutral
   */
  public Plan exact(Study study, List<Culture> cultures, boolean symmetric) {
    List<Impartial> impartial = new ArrayList<>();
    for (Culture culture : cultures) {
      if (!(culture instanceof Impartial uniform)) {
        throw new InputException(
            "only IC, IAC and IANC have exact tables. Estimate %s with --samples 10000."
                .formatted(culture.name()));
      }
      impartial.add(uniform);
    }
    if (study.n() > ExactJob.LIMIT) {
      // A class has at most (n!)^2 profiles, and a year less than 10^14 microseconds.
      int digits =
          (int)
              ((study.n() - 2)
                  * IntStream.rangeClosed(2, study.n()).mapToDouble(Math::log10).sum());
      throw new InputException(
          ("an exact table for n = %d has over 10^%d classes: over 10^%d years at a microsecond"
                  + " each.\nEstimate it with --samples 10000.")
              .formatted(study.n(), digits, digits - 14));
    }
    jobs.add(new ExactJob(study, impartial, symmetric));
    return this;
  }

  /** Adds an estimated table. */
  public Plan sampled(Study study, Culture culture, long samples, long seed) {
    SampleJob job = new SampleJob(study, culture, samples, seed);
    culture.requireSize(study.n());
    study.mechanisms().forEach(mechanism -> requireWithinLimit(mechanism, job));
    jobs.add(job);
    return this;
  }

  private static void requireWithinLimit(Mechanism mechanism, SampleJob job) {
    int n = job.study().n();
    String remedy =
        job.byLot()
            ? " Leave it out of --mechanism."
            : " Util needs no matrix: use --measure Util.";
    if (mechanism instanceof Hybrid hybrid) {
      hybrid.parts().forEach(part -> requireWithinLimit(part.mechanism(), job));
    } else if (mechanism instanceof MeanOverOrders mean) {
      if (!job.byLot() && n > mean.limit()) {
        throw new InputException(
            "the matrix of %s is exact for n up to %d, not %d.%s"
                .formatted(mean.name(), mean.limit(), n, remedy));
      }
    } else if (n > Study.MAX_FULL
        && (!job.byLot() || UtilEstimator.needsMatrix(mechanism, job.study().scores()))) {
      // Other mechanisms tell their limits only when asked. With no contest the answer is quick.
      int[][] rankings = new int[n][];
      Arrays.setAll(rankings, agent -> IntStream.range(0, n).map(i -> (agent + i) % n).toArray());
      try {
        mechanism.assign(Profile.of(rankings));
      } catch (InputException e) {
        // Its own advice, after the first sentence, is for other commands.
        String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)\\.( .*)?$", "");
        throw new InputException(cause + "." + remedy, e);
      }
    }
  }

  public List<Study> studies() {
    return jobs.stream().map(TableJob::study).toList();
  }

  /** Returns the first exact table that a quick trial expects to take a core longer than this. */
  public Optional<Cost> slowerThan(double seconds) {
    for (TableJob job : jobs) {
      if (job instanceof ExactJob exact && exact.profilesToMeasure().compareTo(FEW_PROFILES) > 0) {
        double estimate = exact.estimateSeconds(seconds);
        if (estimate > seconds) {
          return Optional.of(new Cost(exact.study().n(), exact.profilesToMeasure(), estimate));
        }
      }
    }
    return Optional.empty();
  }

  /** Hands every job to the runner, whatever came of the earlier ones: a shard finishes none. */
  public Result run(Runner runner) {
    List<MeasureTable> tables = new ArrayList<>();
    boolean complete = true;
    for (TableJob job : jobs) {
      Runner.Run<List<BigFraction>> run = runner.run(job);
      if (run.complete()) {
        tables.addAll(job.tables(run.result()));
      }
      complete &= run.complete();
    }
    return new Result(List.copyOf(tables), complete);
  }
}
