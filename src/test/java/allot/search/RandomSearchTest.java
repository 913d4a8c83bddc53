package allot.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.claim.Claim;
import allot.model.Profile;
import allot.search.random.Samples;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class RandomSearchTest {
  private static final List<Domain> DOMAINS =
      List.of(Domain.ALL, Domain.SINGLE_PEAKED, Domain.types(2));

  private static Search hunt(String claim, int n) {
    return Search.of(Claim.parse(claim)).method(Method.RANDOM).from(n).upTo(n);
  }

  @Test
  void samplesStayInTheDomainAndReachAllOfIt() {
    for (Domain domain : DOMAINS) {
      Set<Profile> seen =
          LongStream.range(0, 20_000)
              .mapToObj(sample -> Samples.draw(domain, 3, Samples.generator(1, 3, sample)))
              .collect(Collectors.toSet());
      assertTrue(seen.stream().allMatch(domain::contains));
      assertEquals(domain.profiles(3), BigInteger.valueOf(seen.size()));
      for (long sample = 0; sample < 50; sample++) {
        assertTrue(domain.contains(Samples.draw(domain, 9, Samples.generator(1, 9, sample))));
      }
    }
  }

  @Test
  void aShrunkCounterexampleIsInTheDomainAndLosesItsFaultWithAnyAgentAndItem() {
    Claim claim = Claim.parse("RP is SD-efficient");
    for (Domain domain : DOMAINS) {
      for (long seed = 1; seed <= 3; seed++) {
        Counterexample found =
            hunt(claim.text(), 8).domain(domain).seed(seed).run().counterexample().orElseThrow();
        Profile profile = found.profile();
        assertFalse(claim.check(profile).holds());
        assertTrue(domain.contains(profile) && profile.agentCount() < 8);
        assertEquals(new Counterexample.Shrunk(8, true), found.shrunk().orElseThrow());
        assertFalse(found.leastSize() || found.leastProfile());
        for (int agent = 0; agent < profile.agentCount(); agent++) {
          for (int item = 0; item < profile.itemCount(); item++) {
            assertTrue(claim.check(without(profile, agent, item)).holds());
          }
        }
      }
    }
  }

  private static Profile without(Profile profile, int agent, int item) {
    return Profile.of(
        IntStream.range(0, profile.agentCount())
            .filter(other -> other != agent)
            .mapToObj(other -> Arrays.stream(profile.ranking(other)).filter(i -> i != item))
            .map(items -> items.map(i -> i > item ? i - 1 : i).toArray())
            .toArray(int[][]::new));
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() {
    Search search = hunt("NB is weak-SD-envyfree", 5);
    assertEquals(search.threads(1).run(), search.threads(5).run());
    assertTrue(
        LongStream.range(0, 8).mapToObj(seed -> search.seed(seed).run().sizes()).distinct().count()
            > 1);
  }

  @Test
  void findingNothingIsUndecidedAndCoversNothing() {
    SearchResult result = hunt("PS is SD-envyfree", 14).samples(25).run();
    assertEquals(Outcome.UNDECIDED, result.outcome());
    assertEquals(BigInteger.ZERO, result.sizes().get(0).covered());
    assertEquals(BigInteger.valueOf(25), result.sizes().get(0).counts().get("samples"));
  }
}
