package allot.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import org.apache.commons.numbers.fraction.BigFraction;

class LotteriesTest {
  private static final Solver NO_SOLVER =
      SolverFailureTest.fake(
          (model, deadline) -> {
            throw new AssertionError("no solver should be needed");
          });

  @Provide
  Arbitrary<Profile> small() {
    return Profiles.standard(1, 5);
  }

  @Provide
  Arbitrary<Profile> four() {
    return Profiles.standard(4, 4);
  }

  @Property(seed = "1", tries = 200)
  void aLotteryAddsUpToItsMatrix(@ForAll("small") Profile profile, @ForAll long seed) {
    int n = profile.agentCount();
    Assignment matrix = Cases.mix(profile, Cases.matchings(profile), 30, 50, seed);
    Lottery lottery = Birkhoff.decompose(profile, matrix);
    assertEquals(matrix, lottery.toAssignment(n));
    assertTrue(lottery.tickets().size() <= (n - 1) * (n - 1) + 1);
  }

  @Property(seed = "1", tries = 200)
  void everyShapeHasALotteryOfFeasibleMatchings(@ForAll long seed) {
    Profile profile = Cases.anyShape(seed);
    List<Matching> all = Cases.matchings(profile);
    Assignment matrix = Cases.mix(profile, all, 6, 5, seed);
    Lottery lottery = Birkhoff.decompose(profile, matrix);
    assertEquals(matrix, lottery.toAssignment(profile.itemCount()));
    lottery.tickets().forEach(ticket -> assertTrue(all.contains(ticket.matching())));
  }

  @Property(seed = "1", tries = 60)
  void paretoEfficiencyMeetsItsDefinition(@ForAll long seed) {
    Profile profile = Cases.anyShape(seed);
    assertEquals(
        Cases.efficient(profile),
        Cases.matchings(profile).stream().filter(m -> Pareto.isEfficient(profile, m)).toList());
  }

  @Property(seed = "1", tries = 500)
  void bothAnswersAreProvedAndTheFastTestAgrees(
      @ForAll("small") Profile profile, @ForAll long seed) {
    Assignment matrix = Cases.nearlyEfficient(profile, seed);
    boolean found = proves(profile, matrix, EfficientLottery.find(profile, matrix, NO_SOLVER));
    Decomposition unaided = new EfficientLottery(profile, matrix, NO_SOLVER).generateColumns(1000);
    assertEquals(found, proves(profile, matrix, unaided));
    ScaledMatrix scaled = new ScaledMatrix(profile.agentCount());
    assertTrue(scaled.set(matrix));
    assertEquals(
        found, new ScaledPacking(scaled.n, NO_SOLVER).isEfficient(Ranking.of(profile), scaled));
    Statistics.collect(found);
    Statistics.coverage(
        shares -> {
          shares.check(true).count(count -> count > 50);
          shares.check(false).count(count -> count > 50);
        });
  }

  @Property(seed = "1", tries = 40)
  void mipPricingAgreesWithExactPricing(
      @ForAll("four") Profile profile, @ForAll long seed, @ForAll @IntRange(max = 3) int backend) {
    Assignment matrix = Cases.nearlyEfficient(profile, seed);
    Solver solver = Solver.of(List.of(Backend.values()).get(backend), Duration.ofMinutes(5));
    Decomposition result = new EfficientLottery(profile, matrix, solver).generateColumns(0);
    assertEquals(
        EfficientLottery.find(profile, matrix, NO_SOLVER) instanceof Decomposition.Found,
        proves(profile, matrix, result));
    assertFalse(result instanceof Decomposition.Impossible proof && proof.exact());
  }

  @Property(seed = "1", tries = 25)
  void theMipFindsTheCheapestEfficientMatching(
      @ForAll("small") Profile profile, @ForAll long seed) {
    int n = profile.agentCount();
    Support all = new Support(Assignment.of(n, n, (agent, item) -> BigFraction.of(1, n)));
    double[] costs = new Random(seed).ints((long) n * n, 0, 50).asDoubleStream().toArray();
    ToDoubleFunction<Matching> cost =
        matching -> IntStream.of(all.cells(matching)).mapToDouble(cell -> costs[cell]).sum();
    Solver solver = Solver.standard();
    assertEquals(
        Cases.efficient(profile).stream().mapToDouble(cost).min().orElseThrow(),
        cost.applyAsDouble(
            new MipPricing(profile, all, solver, solver.start()).cheapest(costs).orElseThrow()));
  }

  @Example
  void aMatrixMayFailThoughEachCellLiesInAnEfficientMatching() {
    Profile profile = Profile.parse("abcd,abcd,badc,badc");
    Assignment rp = Mechanisms.builtIn().get("RP").assign(profile);
    Assignment bad = Cases.matrix(profile, Matching.of(1, 3, 0, 2));
    Assignment matrix =
        Assignment.of(
            4, 4, (agent, item) -> rp.get(agent, item).add(bad.get(agent, item)).divide(2));
    Decomposition result = EfficientLottery.find(profile, matrix, NO_SOLVER);
    assertFalse(proves(profile, matrix, result));
    assertTrue(assertInstanceOf(Decomposition.Impossible.class, result).bound().signum() > 0);
  }

  @Example
  void randomPriorityForNineAgentsNeedsNoSolver() {
    Profile profile = Profiles.shuffled(9, 40, 1);
    Assignment matrix = Mechanisms.builtIn().get("RP").assign(profile);
    assertFalse(Pareto.allEfficient(profile, Birkhoff.decompose(profile, matrix)));
    Lottery lottery =
        assertInstanceOf(
                Decomposition.Found.class, EfficientLottery.find(profile, matrix, NO_SOLVER))
            .lottery();
    assertEquals(matrix, lottery.toAssignment(9));
    assertTrue(Pareto.allEfficient(profile, lottery));
  }

  @Property(seed = "1", tries = 30)
  void theFewestMatchingsAreNoMoreThanWereMixed(
      @ForAll("four") Profile profile,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 5) int count,
      @ForAll boolean efficient) {
    List<Matching> pool = efficient ? Cases.efficient(profile) : Cases.matchings(profile);
    Assignment matrix = Cases.mix(profile, pool, count, 6, seed);
    Lottery first =
        efficient
            ? ((Decomposition.Found) EfficientLottery.find(profile, matrix, NO_SOLVER)).lottery()
            : Birkhoff.decompose(profile, matrix);
    FewestMatchings.Result result =
        FewestMatchings.shorten(profile, first, efficient, Solver.standard());
    assertEquals(matrix, result.lottery().toAssignment(4));
    assertTrue(result.lottery().tickets().size() <= count);
    assertTrue(result.lottery().tickets().stream().allMatch(t -> pool.contains(t.matching())));
    assertTrue(result.exact());
  }

  /** Checks the proof by brute force, and returns whether it is a lottery. */
  static boolean proves(Profile profile, Assignment matrix, Decomposition result) {
    List<Matching> efficient = Cases.efficient(profile);
    if (result instanceof Decomposition.Found found) {
      int n = profile.agentCount();
      assertEquals(matrix, found.lottery().toAssignment(n));
      assertTrue(found.lottery().tickets().size() <= (n - 1) * (n - 1) + 1);
      found.lottery().tickets().forEach(t -> assertTrue(efficient.contains(t.matching())));
      return true;
    }
    Decomposition.Impossible proof = (Decomposition.Impossible) result;
    assertEquals(0, Cases.dot(proof.weights(), matrix).compareTo(proof.score()));
    assertTrue(proof.bound().compareTo(proof.score()) < 0);
    for (Matching matching : efficient) {
      BigFraction weight = Cases.dot(proof.weights(), Cases.matrix(profile, matching));
      assertTrue(weight.compareTo(proof.bound()) <= 0);
    }
    return false;
  }
}
