package allot.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.measure.Optimum;
import allot.measure.Scores;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.Ranking;
import allot.solver.OptimalMatchings.Best;
import allot.solver.OptimalMatchings.Crowd;
import allot.solver.OptimalMatchings.Prices;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;

class OptimalMatchingsTest {
  private static final BinaryOperator<BigFraction> LESSER =
      BinaryOperator.minBy(BigFraction::compareTo);

  @Provide
  Arbitrary<Profile> anyShape() {
    return Arbitraries.oneOf(Profiles.standard(1, 5), Arbitraries.longs().map(Cases::anyShape));
  }

  @Provide
  Arbitrary<Profile> standard() {
    return Profiles.standard(2, 9);
  }

  @Provide
  Arbitrary<Scores> scores() {
    return Arbitraries.of(
            "borda", "plurality", "3,3,1/2", "1000000000000,999999999999,999999999997,2,1")
        .map(Scores::parse);
  }

  static List<BigFraction> byRank(Scores scores, Profile profile) {
    int m = profile.itemCount();
    return IntStream.range(0, m).mapToObj(rank -> scores.at(rank, m)).toList();
  }

  @Property(seed = "1", tries = 100)
  void eachOptimumEqualsBruteForceAndIsProved(
      @ForAll("anyShape") Profile profile, @ForAll("scores") Scores scores) {
    OptimalMatchings best =
        new OptimalMatchings(profile, byRank(scores, profile), Solver.standard());
    List<Matching> all = Cases.matchings(profile);
    Case known = new Case(profile, scores);

    Best max = known.attains(best.greatest(), BigFraction::add);
    assertEquals(Collections.max(known.values(all, BigFraction::add)), max.value());
    known.assertSumPrices(max, UnaryOperator.identity(), max.value());

    int most = all.stream().mapToInt(known::served).max().orElseThrow();
    List<Matching> largest = all.stream().filter(m -> known.served(m) == most).toList();
    Best min = known.attains(best.least(), BigFraction::add);
    assertEquals(Collections.min(known.values(largest, BigFraction::add)), min.value());
    known.assertSumPrices(
        min, best.bonus()::subtract, best.bonus().multiply(most).subtract(min.value()));

    Best egalitarian = known.attains(best.egalitarian(), LESSER);
    assertEquals(Collections.max(known.values(all, LESSER)), egalitarian.value());
    known.assertCrowd(egalitarian);

    Best nash = known.attains(best.nash(), BigFraction::multiply);
    assertEquals(Collections.max(known.values(all, BigFraction::multiply)), nash.value());
    if (nash.value().signum() == 0) {
      known.assertCrowd(nash);
    } else {
      known.assertPrices(
          nash, UnaryOperator.identity(), nash.value(), BigFraction.ONE, BigFraction::multiply);
    }
  }

  @Property(seed = "1", tries = 12)
  void theBackEndsAgreeWithTheCombinatorialOptimum(@ForAll("standard") Profile profile) {
    Optimum fast = new Optimum(Scores.borda(), profile.agentCount());
    for (Backend backend : List.of(Backend.SCIP, Backend.CBC, Backend.CP_SAT, Backend.HIGHS)) {
      Solver solver = Solver.of(backend, Duration.ofMinutes(5));
      List<BigFraction> scores = byRank(Scores.borda(), profile);
      OptimalMatchings best = new OptimalMatchings(profile, scores, solver);
      BigFraction greatest = BigFraction.of(fast.greatest(Ranking.of(profile)));
      assertEquals(greatest, best.greatest().value());
      assertEquals(BigFraction.of(fast.least(Ranking.of(profile))), best.least().value());
      // The proposal itself, before exact arithmetic could mend it.
      Matching proposal =
          new MatchingMip(
                  profile,
                  new PricedMatching.Objective(PricedMatching.Law.SUM, scores, true),
                  identity(profile))
              .solve(solver, solver.start());
      assertEquals(
          List.of(greatest),
          new Case(profile, Scores.borda()).values(List.of(proposal), BigFraction::add));
    }
  }

  private static Matching identity(Profile profile) {
    return Matching.of(IntStream.range(0, profile.agentCount()).toArray());
  }

  @Example
  void cellsThatTheMipNeverSawAreStillPriced() {
    Profile profile = Profiles.shuffled(70, 3000, 1);
    OptimalMatchings best =
        new OptimalMatchings(profile, byRank(Scores.borda(), profile), Solver.standard());
    Case known = new Case(profile, Scores.borda());
    Best max = best.greatest();
    assertEquals(Optimum.greatest(profile, Scores.borda()), max.value());
    known.assertSumPrices(max, UnaryOperator.identity(), max.value());
    Best nash = known.attains(best.nash(), BigFraction::multiply);
    known.assertPrices(
        nash, UnaryOperator.identity(), nash.value(), BigFraction.ONE, BigFraction::multiply);
  }

  @Property(seed = "1", tries = 40)
  void aSolverThatAnswersTheWorstMatchingIsOverruled(@ForAll("anyShape") Profile profile) {
    Solver contrary =
        SolverFailureTest.fake(
            (model, deadline) -> {
              Mip reversed = new Mip();
              model.variables().forEach(v -> reversed.variable(v.most(), v.whole(), -v.cost()));
              model
                  .constraints()
                  .forEach(c -> reversed.constraint(c.least(), c.most()).terms().putAll(c.terms()));
              return OrTools.solve(Backend.SCIP, reversed, deadline);
            });
    List<BigFraction> scores = byRank(Scores.borda(), profile);
    OptimalMatchings misled = new OptimalMatchings(profile, scores, contrary);
    OptimalMatchings honest = new OptimalMatchings(profile, scores, Solver.standard());
    assertEquals(Optimum.greatest(profile, Scores.borda()), misled.greatest().value());
    assertEquals(honest.least().value(), misled.least().value());
    assertEquals(honest.nash().value(), misled.nash().value());
  }

  /** The inequalities of docs/efficiency.md. */
  private record Case(Profile profile, Scores scores) {
    BigFraction score(int rank) {
      return scores.at(rank, profile.itemCount());
    }

    int served(Matching matching) {
      return (int)
          IntStream.range(0, profile.agentCount())
              .filter(agent -> matching.itemOf(agent) != Matching.NONE)
              .count();
    }

    List<BigFraction> values(List<Matching> matchings, BinaryOperator<BigFraction> combine) {
      return matchings.stream()
          .map(
              matching ->
                  IntStream.range(0, profile.agentCount())
                      .mapToObj(agent -> score(Cases.rank(profile, matching, agent)))
                      .reduce(combine)
                      .orElseThrow())
          .toList();
    }

    Best attains(Best best, BinaryOperator<BigFraction> combine) {
      Cases.matrix(profile, best.matching()).requireFeasible(profile);
      assertEquals(List.of(best.value()), values(List.of(best.matching()), combine));
      return best;
    }

    void assertSumPrices(Best best, UnaryOperator<BigFraction> weight, BigFraction total) {
      assertPrices(best, weight, total, BigFraction.ZERO, BigFraction::add);
      assertTrue(((Prices) best.proof()).agents().stream().allMatch(u -> u.signum() >= 0));
    }

    void assertPrices(
        Best best,
        UnaryOperator<BigFraction> weight,
        BigFraction total,
        BigFraction neutral,
        BinaryOperator<BigFraction> with) {
      Prices prices = assertInstanceOf(Prices.class, best.proof());
      BigFraction all = prices.agents().stream().reduce(neutral, with);
      for (int item = 0; item < profile.itemCount(); item++) {
        BigFraction price = prices.items().get(item);
        assertTrue(price.compareTo(neutral) >= 0);
        all = Collections.nCopies(profile.capacity(item), price).stream().reduce(all, with);
      }
      assertEquals(total, all);
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        for (int item : profile.ranking(agent)) {
          BigFraction cover = with.apply(prices.agents().get(agent), prices.items().get(item));
          assertTrue(cover.compareTo(weight.apply(score(profile.rankOf(agent, item)))) >= 0);
        }
      }
    }

    void assertCrowd(Best best) {
      List<Integer> crowd = assertInstanceOf(Crowd.class, best.proof()).agents();
      int copies =
          crowd.stream()
              .flatMapToInt(
                  agent ->
                      Arrays.stream(profile.ranking(agent))
                          .filter(x -> score(profile.rankOf(agent, x)).compareTo(best.value()) > 0))
              .distinct()
              .map(profile::capacity)
              .sum();
      assertTrue(copies < crowd.stream().distinct().count());
    }
  }
}
