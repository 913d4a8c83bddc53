package allot.mechanism;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A mechanism's matrix, estimated from sampled runs. It is deliberately not an {@link Assignment},
 * so that no axiom can be asked of it.
 */
@Internal
public final class Estimate {
  public static final long MAX_SAMPLES = 1_000_000_000;

  private final long samples;
  private final long seed;
  private final int items;
  // By agent and item; the last column is for getting nothing.
  private final double[][] means;
  private final double[][] variances;

  private Estimate(Profile profile, long samples, long seed) {
    this.samples = samples;
    this.seed = seed;
    items = profile.itemCount();
    means = new double[profile.agentCount()][items + 1];
    variances = new double[profile.agentCount()][items + 1];
  }

  /** Returns whether some part of the mechanism is run by lot. The others are always exact. */
  public static boolean appliesTo(Mechanism mechanism) {
    return Hybrid.partsOf(mechanism).stream().anyMatch(part -> Sampler.runsByLot(part.mechanism()));
  }

  /** Returns whether each priority rule in the mechanism is within its exact limit. */
  public static boolean isNeedless(Mechanism mechanism, Profile profile) {
    return Hybrid.partsOf(mechanism).stream()
        .noneMatch(
            part ->
                part.mechanism() instanceof MeanOverOrders mean
                    && profile.agentCount() > mean.limit());
  }

  /** Samples each part that is run by lot, independently, and computes the others exactly. */
  public static Estimate of(Mechanism mechanism, Profile profile, long samples, long seed) {
    if (samples < 2 || samples > MAX_SAMPLES) {
      throw new InputException("--samples must be from 2 to " + Counts.text(MAX_SAMPLES));
    }
    Estimate estimate = new Estimate(profile, samples, seed);
    UniformRandomProvider random = Sampler.generator(seed);
    for (Hybrid.Part part : Hybrid.partsOf(mechanism)) {
      double weight = part.weight().doubleValue();
      if (Sampler.runsByLot(part.mechanism())) {
        estimate.addSampled(weight, Sampler.of(part.mechanism(), profile), random);
      } else {
        estimate.addExact(weight, part.mechanism().assign(profile));
      }
    }
    return estimate;
  }

  private void addSampled(double weight, Sampler sampler, UniformRandomProvider random) {
    int[][] counts = new int[means.length][items + 1];
    for (long sample = 0; sample < samples; sample++) {
      Matching matching = sampler.draw(random);
      for (int agent = 0; agent < counts.length; agent++) {
        counts[agent][column(matching.itemOf(agent))]++;
      }
    }
    for (int agent = 0; agent < counts.length; agent++) {
      for (int column = 0; column <= items; column++) {
        double share = (double) counts[agent][column] / samples;
        means[agent][column] += weight * share;
        variances[agent][column] += weight * weight * share * (1 - share) / (samples - 1);
      }
    }
  }

  private void addExact(double weight, Assignment exact) {
    for (int agent = 0; agent < means.length; agent++) {
      for (int item = 0; item < items; item++) {
        means[agent][item] += weight * exact.get(agent, item).doubleValue();
      }
      means[agent][items] += weight * exact.chanceOfNothing(agent).doubleValue();
    }
  }

  private int column(int item) {
    return item == Matching.NONE ? items : item;
  }

  public long samples() {
    return samples;
  }

  public long seed() {
    return seed;
  }

  /** Returns the estimated chance that the agent gets the item, or {@link Matching#NONE}. */
  public double chance(int agent, int item) {
    return means[agent][column(item)];
  }

  /** Returns the standard error of {@link #chance}. */
  public double standardError(int agent, int item) {
    return Math.sqrt(variances[agent][column(item)]);
  }
}
