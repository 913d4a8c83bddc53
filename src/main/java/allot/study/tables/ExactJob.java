package allot.study.tables;

import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Ranking;
import allot.search.classes.Classes;
import allot.search.sample.Chance;
import allot.search.sample.Impartial;
import allot.search.sample.ProfileSampler;
import allot.search.work.Stop;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Exact tables from one pass over the classes, which each culture weighs in its own way. For each
 * culture, the result holds the weight covered and then the weighted sum of each cell.
 */
final class ExactJob implements TableJob {
  /** The largest n. */
  static final int LIMIT = 6;

  private static final int PROFILES_IN_UNIT = 1 << 14;
  private static final int MIN_UNITS = 8;
  private static final long TRIAL_NANOS = 1_000_000_000;
  private static final long BATCH_NANOS = 2_000_000;

  private final Study study;
  private final List<Impartial> cultures;
  private final boolean symmetric;
  private final Classes classes;
  private final long renamings;
  private final BigInteger profilesToMeasure;
  private final long units;

  /**
   * Plans the pass.
   *
   * @param symmetric whether every mechanism is anonymous and neutral, so that one profile may
   *     stand for its class; if not, each class is measured under all renamings
   */
  ExactJob(Study study, List<Impartial> cultures, boolean symmetric) {
    if (study.n() > LIMIT) {
      throw new IllegalArgumentException("no exact table for n = " + study.n());
    }
    this.study = study;
    this.cultures = List.copyOf(cultures);
    this.symmetric = symmetric;
    classes = new Classes(study.n());
    renamings = symmetric ? 1 : Counts.factorial(study.n()) * Counts.factorial(study.n());
    profilesToMeasure = Classes.count(study.n()).multiply(BigInteger.valueOf(renamings));
    long wanted = profilesToMeasure.divide(BigInteger.valueOf(PROFILES_IN_UNIT)).longValueExact();
    units = Math.min(classes.units(), Math.max(MIN_UNITS, wanted));
  }

  @Override
  public Map<String, String> recipe() {
    String names = cultures.stream().map(Impartial::name).collect(Collectors.joining(","));
    return study.recipe(Map.of("kind", EXACT, "cultures", names, "symmetric", "" + symmetric));
  }

  @Override
  public String label() {
    return "n = " + study.n() + ", exact table";
  }

  @Override
  public long units() {
    return units;
  }

  @Override
  public int sums() {
    return cultures.size() * (1 + study.cells());
  }

  @Override
  public Study study() {
    return study;
  }

  BigInteger profilesToMeasure() {
    return profilesToMeasure;
  }

  /** A unit takes every so-manyth prefix, which makes units about equal in size. */
  @Override
  public Worker<List<BigFraction>> newWorker() {
    Meter meter = new Meter(study);
    return (unit, stop) -> {
      Pass pass = new Pass(meter, stop);
      for (long prefix = unit; prefix < classes.units(); prefix += units) {
        classes.visit(prefix, pass);
      }
      meter.flush();
      return pass.result();
    };
  }

  /**
   * Estimates the seconds that one core needs, from the fastest batch of random profiles. The trial
   * ends within about a second, and as soon as the estimate falls below a time that does not
   * matter.
   */
  double estimateSeconds(double negligible) {
    Meter meter = new Meter(study);
    Sums sink = new Sums(study.cells());
    Ranking[] rankings = Ranking.all(study.n());
    Ranking[] profile = new Ranking[study.n()];
    ProfileSampler sampler = Impartial.IC.sampler(study.n());
    double estimate = Double.POSITIVE_INFINITY;
    long start = System.nanoTime();
    // The first batch loads classes, so there are always two.
    for (long sample = 0, batch = 0;
        estimate > negligible && (batch < 2 || System.nanoTime() - start < TRIAL_NANOS);
        batch++) {
      long spent = 0;
      long first = sample;
      while (spent < BATCH_NANOS) {
        int[][] drawn = sampler.draw(Chance.forSample(0, study.n(), sample++));
        Arrays.setAll(profile, agent -> rankings[Permutations.index(drawn[agent])]);
        long before = System.nanoTime();
        meter.measure(profile, sink);
        spent += System.nanoTime() - before;
      }
      double secondsEach = (double) spent / 1e9 / (double) (sample - first);
      estimate = Math.min(estimate, secondsEach * profilesToMeasure.doubleValue());
    }
    return estimate;
  }

  @Override
  public List<MeasureTable> tables(List<BigFraction> result) {
    List<MeasureTable> tables = new ArrayList<>();
    for (Impartial culture : cultures) {
      int start = tables.size() * (1 + study.cells());
      BigFraction covered = result.get(start);
      if (!covered.equals(BigFraction.of(culture.population(study.n())))) {
        throw new IllegalStateException(
            "the pass covered %s of %s %s"
                .formatted(covered, culture.population(study.n()), culture.members()));
      }
      List<MeasureTable.Mean> means =
          result.subList(start + 1, start + 1 + study.cells()).stream()
              .map(sum -> new MeasureTable.Mean(sum.divide(covered), 0))
              .toList();
      tables.add(new MeasureTable(study, culture, null, means));
    }
    return tables;
  }

  private record ClassSize(long profiles, int multisets) {
    long weight(Impartial culture) {
      return switch (culture) {
        case IC -> profiles;
        case IAC -> multisets;
        case IANC -> 1;
      };
    }
  }

  private static final class Sums implements Sink {
    final ExactSum[] cells;
    long classCount;

    Sums(int size) {
      cells = new ExactSum[size];
      Arrays.setAll(cells, cell -> new ExactSum());
    }

    @Override
    public void add(int cell, long numerator, long denominator) {
      cells[cell].add(numerator, denominator);
    }

    @Override
    public void add(int cell, BigFraction value) {
      cells[cell].add(value);
    }
  }

  /** Classes have few sizes, so those of one size are summed first and weighed once. */
  private final class Pass implements Classes.Visitor {
    private final Meter meter;
    private final Stop stop;
    private final Map<ClassSize, Sums> bySize = new HashMap<>();

    Pass(Meter meter, Stop stop) {
      this.meter = meter;
      this.stop = stop;
    }

    @Override
    public boolean visit(Ranking[] profile, long profiles, int multisets) {
      stop.poll();
      Sums sums =
          bySize.computeIfAbsent(
              new ClassSize(profiles, multisets), size -> new Sums(study.cells()));
      sums.classCount++;
      if (symmetric) {
        meter.submit(profile, sums);
      } else {
        measureRenamings(profile, sums);
      }
      return true;
    }

    /** Meets each profile of the class equally often. */
    private void measureRenamings(Ranking[] profile, Sums sums) {
      int n = profile.length;
      Ranking[] all = Ranking.all(n);
      Ranking[] withItems = new Ranking[n];
      Ranking[] renamed = new Ranking[n];
      int[] items = new int[n];
      for (Ranking itemNames : all) {
        for (int agent = 0; agent < n; agent++) {
          Ranking own = profile[agent];
          Arrays.setAll(items, rank -> itemNames.itemAt(own.itemAt(rank)));
          withItems[agent] = all[Permutations.index(items)];
        }
        for (Ranking agentNames : all) {
          stop.poll();
          Arrays.setAll(renamed, agent -> withItems[agentNames.itemAt(agent)]);
          meter.submit(renamed, sums);
        }
      }
    }

    List<BigFraction> result() {
      BigFraction[] result = empty().toArray(new BigFraction[0]);
      int stride = 1 + study.cells();
      bySize.forEach(
          (size, sums) -> {
            for (int i = 0; i < stride; i++) {
              BigFraction sum =
                  i == 0
                      ? BigFraction.of(sums.classCount)
                      : sums.cells[i - 1].total().divide(renamings);
              for (int culture = 0; culture < cultures.size(); culture++) {
                int at = culture * stride + i;
                result[at] = result[at].add(sum.multiply(size.weight(cultures.get(culture))));
              }
            }
          });
      return List.of(result);
    }
  }
}
