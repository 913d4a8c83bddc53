package allot.search.random;

import allot.axiom.ProfileTest;
import allot.claim.Claim;
import allot.mechanism.plugin.Batch;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Recipe;
import allot.search.work.Tally;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/** Tests a claim on seeded samples of one size. */
@Internal
public record RandomJob(Claim claim, Domain domain, int n, long seed, long samples)
    implements Trials {
  /** The largest n: as far as items have letters. */
  public static final int LIMIT = 26;

  public static RandomJob remake(Claim claim, Map<String, String> recipe) {
    Recipe read = new Recipe(recipe);
    return new RandomJob(
        claim,
        Domain.parse(read.text("domain")),
        read.n(),
        read.number("seed"),
        read.number("samples"));
  }

  @Override
  public Map<String, String> recipe() {
    return Recipe.of("random", claim, n)
        .with("domain", domain)
        .with("seed", seed)
        .with("samples", samples)
        .entries();
  }

  @Override
  public String label() {
    return "n = " + n + ", samples";
  }

  /** Past the small sizes, one profile can take seconds. */
  private int samplesInUnit() {
    return n <= Ranking.MAX_LISTED ? 100 : 10;
  }

  @Override
  public long units() {
    return (samples + samplesInUnit() - 1) / samplesInUnit();
  }

  @Override
  public Worker<Tally> newWorker() {
    Predicate<Profile> holds = test();
    Batch batch = Batch.of(claim.mechanisms());
    return (unit, stop) -> {
      List<Profile> profiles =
          LongStream.range(unit * samplesInUnit(), Math.min(samples, (unit + 1) * samplesInUnit()))
              .mapToObj(sample -> Samples.draw(domain, n, Samples.generator(seed, n, sample)))
              .toList();
      batch.prefetch(profiles);
      return Trials.untilFailure(profiles, i -> holds.test(profiles.get(i)), stop);
    };
  }

  private Predicate<Profile> test() {
    if (n > Ranking.MAX_LISTED) {
      return profile -> claim.check(profile).holds();
    }
    ProfileTest test = claim.test(n);
    return profile -> test.holds(Ranking.of(profile));
  }
}
