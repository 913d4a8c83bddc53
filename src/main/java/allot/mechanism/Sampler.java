package allot.mechanism;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/**
 * Draws matchings for one profile with exactly a mechanism's probabilities. One for each thread.
 */
@Internal
@FunctionalInterface
public interface Sampler {
  Matching draw(UniformRandomProvider random);

  /** Returns the generator for a seed. Its algorithm and state are fixed for all releases. */
  static UniformRandomProvider generator(long seed) {
    UniformRandomProvider mix = RandomSource.SPLIT_MIX_64.create(seed);
    return RandomSource.XO_SHI_RO_256_PP.create(
        new long[] {mix.nextLong(), mix.nextLong(), mix.nextLong(), mix.nextLong()});
  }

  /** Returns whether a mechanism is run by lot, so that a draw needs no matrix at any size. */
  static boolean runsByLot(Mechanism mechanism) {
    return mechanism instanceof MeanOverOrders || mechanism instanceof EagerBoston;
  }

  /** Prepares draws. It refuses a profile for which the mechanism, or any part, is not defined. */
  static Sampler of(Mechanism mechanism, Profile profile) {
    if (mechanism instanceof MeanOverOrders mean) {
      mean.requireShape(profile);
      ProfileMarket market = new ProfileMarket(profile);
      return random -> {
        int[] agents = Permutations.identity(profile.agentCount());
        Draws.shuffle(agents, random);
        return market.outcome(mean.rule(), new FixedOrder(agents));
      };
    } else if (mechanism instanceof EagerBoston) {
      return eager(profile);
    } else if (mechanism instanceof Hybrid hybrid) {
      return mixed(hybrid.parts(), profile);
    }
    Assignment assignment = mechanism.assign(profile);
    return Rounding.of(assignment);
  }

  private static Sampler eager(Profile profile) {
    ProfileMarket market = new ProfileMarket(profile);
    return random -> {
      int[] agents = Permutations.identity(profile.agentCount());
      Onlooker reshuffler =
          new Onlooker() {
            @Override
            public void round() {
              Draws.shuffle(agents, random);
            }
          };
      return market.outcome(
          (books, order) -> Bidding.ADAPTIVE_BOSTON.run(books, order, reshuffler),
          new FixedOrder(agents));
    };
  }

  private static Sampler mixed(List<Hybrid.Part> parts, Profile profile) {
    List<Sampler> samplers = parts.stream().map(part -> of(part.mechanism(), profile)).toList();
    return random -> {
      BigFraction rest = BigFraction.ONE;
      for (int index = 0; ; index++) {
        BigFraction chance = parts.get(index).weight().divide(rest);
        if (Draws.happens(chance.getNumerator().abs(), chance.getDenominator().abs(), random)) {
          return samplers.get(index).draw(random);
        }
        rest = rest.subtract(parts.get(index).weight());
      }
    };
  }
}
