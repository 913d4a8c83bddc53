package allot.study.tables;

import allot.axiom.Axioms;
import allot.axiom.ProfileTest;
import allot.measure.Root;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.math.BigInteger;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads the measures off a scaled matrix, as fractions of longs. One for each thread. */
final class Gauge {
  /** Bounds the relative error of a root in doubles several times over. */
  private static final double ROOT_ERROR = 2e-14;

  /** The last reading, in the order of the study's measures. */
  final long[] numerators;

  final long[] denominators;

  private final int n;
  private final Measure[] measures;
  private final long[] scores;
  private final long scoreDenominator;
  private final long maxDenominator;
  private final ProfileTest.Scaled efficiency;
  private final boolean asksFairness;
  private final Unfairness unfair;
  private final long[] utilities;

  Gauge(Study study) {
    n = study.n();
    measures = study.measures().toArray(new Measure[0]);
    numerators = new long[measures.length];
    denominators = new long[measures.length];
    scores = study.scores().numerators(n);
    scoreDenominator = study.scores().denominator();
    maxDenominator = Long.MAX_VALUE / (n * Math.max(scores[0], scoreDenominator));
    efficiency = (ProfileTest.Scaled) Axioms.builtIn().get(Measure.EFFICIENT.axiom());
    asksFairness = study.measures().stream().anyMatch(Measure::isFairness);
    unfair = new Unfairness(n);
    utilities = new long[n];
  }

  /** Returns whether the matrix can be read without overflow. */
  boolean fits(ScaledMatrix matrix) {
    return matrix.denominator <= maxDenominator;
  }

  /**
   * Takes a reading.
   *
   * @param optimum the best matching's total, times the scores' denominator
   * @param exPost decides ex-post efficiency where SD-efficiency does not already imply it
   */
  void read(Ranking[] profile, ScaledMatrix matrix, long optimum, ProfileTest exPost) {
    long total = 0;
    long least = Long.MAX_VALUE;
    for (int agent = 0; agent < n; agent++) {
      long utility = 0;
      for (int rank = 0; rank < n; rank++) {
        utility += scores[rank] * matrix.cells[agent * n + profile[agent].itemAt(rank)];
      }
      utilities[agent] = utility;
      total += utility;
      least = Math.min(least, utility);
    }
    long unit = matrix.denominator * scoreDenominator;
    if (asksFairness) {
      unfair.count(profile, matrix);
    }
    int pairs = n * (n - 1);
    for (int i = 0; i < measures.length; i++) {
      switch (measures[i]) {
        case UTIL -> set(i, total, matrix.denominator * optimum);
        case EGAL -> set(i, least, unit);
        case NASH -> set(i, least == 0 ? 0 : geometricMean(unit), Sink.SCALE);
        case EFFICIENT -> set(i, efficiency.holds(profile, matrix));
        case EX_POST -> set(i, efficiency.holds(profile, matrix) || exPost.holds(profile));
        case ENVY_FREE -> set(i, unfair.enviousPairs == 0);
        case PAIRS -> set(i, pairs - unfair.enviousPairs, pairs);
        case WEAKLY_ENVY_FREE -> set(i, unfair.dominatedPairs == 0);
        case WEAK_PAIRS -> set(i, pairs - unfair.dominatedPairs, pairs);
        case PROPORTIONAL -> set(i, unfair.agentsBelowUniform == 0);
        case AGENTS -> set(i, n - unfair.agentsBelowUniform, n);
        case WEAKLY_PROPORTIONAL -> set(i, unfair.agentsDominatedByUniform == 0);
        case WEAK_AGENTS -> set(i, n - unfair.agentsDominatedByUniform, n);
      }
    }
  }

  private void set(int i, boolean holds) {
    set(i, holds ? 1 : 0, 1);
  }

  private void set(int i, long numerator, long denominator) {
    numerators[i] = numerator;
    denominators[i] = denominator;
  }

  /** The root of the exact product, correctly rounded: doubles serve only far from a tie. */
  private long geometricMean(long unit) {
    double product = 1;
    double share = 1 / (double) unit;
    for (long utility : utilities) {
      product *= (double) utility * share;
    }
    double scaled = Math.pow(product, 1.0 / n) * (double) Sink.SCALE;
    double nearest = Math.rint(scaled);
    if (0.5 - Math.abs(scaled - nearest) > scaled * ROOT_ERROR) {
      return (long) nearest;
    }
    BigInteger exact = BigInteger.ONE;
    for (long utility : utilities) {
      exact = exact.multiply(BigInteger.valueOf(utility));
    }
    return new Root(BigFraction.of(exact, BigInteger.valueOf(unit).pow(n)), n)
        .decimal(Sink.PLACES)
        .unscaledValue()
        .longValueExact();
  }
}
