package allot.study.tables;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.sample.Chance;
import allot.search.sample.Culture;
import allot.search.sample.ProfileSampler;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A table estimated from seeded samples. Each value is rounded to ten decimals and then summed
 * exactly. The result holds the number of samples, each cell's sum, and each cell's sum of squares.
 */
record SampleJob(Study study, Culture culture, long samples, long seed) implements TableJob {
  private static final long MAX_SAMPLES = 1_000_000_000_000L;
  private static final int SAMPLES_IN_UNIT = 100;

  SampleJob {
    if (samples < 2 || samples > MAX_SAMPLES) {
      throw new InputException(
          "the number of samples must be from 2 to %s, not %d"
              .formatted(Counts.text(MAX_SAMPLES), samples));
    }
  }

  /** Util is linear in the matrix, so one run of a lottery estimates it without bias. */
  boolean byLot() {
    return study.n() > Study.MAX_FULL && study.measures().equals(List.of(Measure.UTIL));
  }

  @Override
  public Map<String, String> recipe() {
    return study.recipe(
        Map.of(
            "kind",
            SAMPLED,
            "culture",
            culture.name(),
            "samples",
            "" + samples,
            "seed",
            "" + seed));
  }

  @Override
  public String label() {
    return "n = " + study.n() + ", " + culture.name() + " samples";
  }

  @Override
  public long units() {
    return (samples + SAMPLES_IN_UNIT - 1) / SAMPLES_IN_UNIT;
  }

  @Override
  public int sums() {
    return 1 + 2 * study.cells();
  }

  @Override
  public Worker<List<BigFraction>> newWorker() {
    ProfileSampler sampler = culture.sampler(study.n());
    Reader reader = newReader();
    return (unit, stop) -> {
      Moments moments = new Moments(study.cells());
      long first = unit * SAMPLES_IN_UNIT;
      long count = Math.min(SAMPLES_IN_UNIT, samples - first);
      for (long sample = first; sample < first + count; sample++) {
        stop.poll();
        UniformRandomProvider random = Chance.forSample(seed, study.n(), sample);
        int[][] rankings = sampler.draw(random);
        reader.read(rankings, random.nextLong(), moments);
      }
      reader.flush();
      moments.sums[0] = BigInteger.valueOf(count);
      return Arrays.stream(moments.sums).map(BigFraction::of).toList();
    };
  }

  private interface Reader {
    void read(int[][] rankings, long lots, Moments moments);

    /** Finishes any reading that was put off. */
    default void flush() {}
  }

  private Reader newReader() {
    if (byLot()) {
      UtilEstimator estimator = new UtilEstimator(study);
      return (rankings, lots, moments) -> {
        double[] estimates = estimator.estimate(Profile.of(rankings), lots);
        for (int row = 0; row < estimates.length; row++) {
          moments.add(row, estimates[row]);
        }
      };
    }
    if (study.n() > Ranking.MAX_ITEMS) {
      return (rankings, lots, moments) -> {
        Profile profile = Profile.of(rankings);
        for (int row = 0; row < study.mechanisms().size(); row++) {
          Meter.measurePlainly(study, row, profile, moments);
        }
      };
    }
    Meter meter = new Meter(study);
    return new Reader() {
      @Override
      public void read(int[][] rankings, long lots, Moments moments) {
        meter.submit(Arrays.stream(rankings).map(Ranking::new).toArray(Ranking[]::new), moments);
      }

      @Override
      public void flush() {
        meter.flush();
      }
    };
  }

  @Override
  public List<MeasureTable> tables(List<BigFraction> result) {
    if (!result.get(0).equals(BigFraction.of(samples))) {
      throw new IllegalStateException(result.get(0) + " of " + samples + " samples were drawn");
    }
    List<MeasureTable.Mean> means = new ArrayList<>();
    for (int cell = 0; cell < study.cells(); cell++) {
      BigFraction mean = result.get(1 + cell).divide(samples);
      BigFraction meanSquare = result.get(1 + study.cells() + cell).divide(samples);
      double variance = meanSquare.subtract(mean.pow(2)).divide(samples - 1).doubleValue();
      means.add(
          new MeasureTable.Mean(
              mean.divide(Sink.SCALE), Math.sqrt(variance) / (double) Sink.SCALE));
    }
    return List.of(
        new MeasureTable(study, culture, new MeasureTable.Sampling(samples, seed, byLot()), means));
  }

  private static final class Moments implements Sink {
    final BigInteger[] sums;
    private final int cells;

    Moments(int cells) {
      this.cells = cells;
      sums = new BigInteger[1 + 2 * cells];
      Arrays.fill(sums, BigInteger.ZERO);
    }

    @Override
    public void add(int cell, long numerator, long denominator) {
      add(cell, (double) numerator / (double) denominator);
    }

    @Override
    public void add(int cell, BigFraction value) {
      addScaled(cell, value.bigDecimalValue(PLACES, RoundingMode.HALF_UP).unscaledValue());
    }

    void add(int cell, double value) {
      addScaled(cell, BigInteger.valueOf(Math.round(value * (double) SCALE)));
    }

    private void addScaled(int cell, BigInteger value) {
      sums[1 + cell] = sums[1 + cell].add(value);
      sums[1 + cells + cell] = sums[1 + cells + cell].add(value.multiply(value));
    }
  }
}
