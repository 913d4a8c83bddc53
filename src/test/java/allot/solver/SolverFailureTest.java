package allot.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.measure.Scores;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Lottery;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SolverFailureTest {
  private static final Profile PROFILE = Profile.parse("abcd,abcd,badc,badc");
  private static final Assignment RP = Mechanisms.builtIn().get("RP").assign(PROFILE);

  static Solver fake(Solver.Engine engine) {
    return new Solver(Backend.SCIP, Duration.ofMinutes(5), engine);
  }

  private static Solver answering(double value) {
    return fake(
        (model, deadline) -> {
          double[] values = new double[model.variables().size()];
          Arrays.fill(values, value);
          return Optional.of(values);
        });
  }

  private static List<Solver> liars() {
    return List.of(
        answering(0),
        answering(1),
        answering(Double.NaN),
        fake((model, deadline) -> Optional.empty()),
        fake((model, deadline) -> Optional.of(new double[1])));
  }

  private static void assertUndecided(String cause, Executable question) {
    String message = assertThrows(UndecidedException.class, question).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static OptimalMatchings welfare(Solver solver) {
    return new OptimalMatchings(
        PROFILE, OptimalMatchingsTest.byRank(Scores.borda(), PROFILE), solver);
  }

  @Test
  void wrongWelfareAnswersAreCaught() {
    for (Solver liar : liars()) {
      assertUndecided("fails the exact check", () -> welfare(liar).greatest());
      assertUndecided("fails the exact check", () -> welfare(liar).nash());
    }
  }

  @Test
  void wrongPricingAnswersAreCaught() {
    Profile profile = Profile.parse("abc,abc,bac");
    Assignment uniform = Mechanisms.builtIn().get("prop").assign(profile);
    for (Solver liar : liars()) {
      assertUndecided(
          "fails the exact check",
          () -> new EfficientLottery(profile, uniform, liar).generateColumns(0));
    }
  }

  @Test
  void wrongShortestLotteriesAreCaught() {
    Lottery first =
        ((Decomposition.Found) EfficientLottery.find(PROFILE, RP, answering(0))).lottery();
    for (Solver liar : liars()) {
      assertUndecided(
          "fails the exact check", () -> FewestMatchings.shorten(PROFILE, first, true, liar));
    }
  }

  @Test
  void aWeightBelowTheSolversToleranceIsKept() {
    Profile profile = Profile.parse("abcd,abcd,abcd,abcd");
    Assignment matrix =
        Assignment.parse(
            "0.499999999999 0.500000000001 0 0; 0.500000000001 0.499999999999 0 0;"
                + " 0 0 0.5 0.5; 0 0 0.5 0.5");
    FewestMatchings.Result result =
        FewestMatchings.shorten(
            profile, Birkhoff.decompose(profile, matrix), false, Solver.standard());
    assertEquals(matrix, result.lottery().toAssignment(4));
    assertEquals(3, result.lottery().tickets().size());
  }

  @Test
  void onlyOptimalAndInfeasibleAreAnswers() {
    Deadline deadline = Solver.standard().start();
    assertTrue(OrTools.isOptimal("OPTIMAL", Backend.SCIP, deadline));
    assertFalse(OrTools.isOptimal("INFEASIBLE", Backend.SCIP, deadline));
    for (String status : List.of("ABNORMAL", "FEASIBLE", "NOT_SOLVED", "UNBOUNDED")) {
      assertUndecided(status, () -> OrTools.isOptimal(status, Backend.SCIP, deadline));
    }
  }

  @Test
  void aTimeOutIsUndecided() {
    Solver hurried = Solver.of(Backend.SCIP, Duration.ofNanos(1));
    assertUndecided("time limit", () -> welfare(hurried).greatest());
    assertUndecided("time limit", () -> EfficientLottery.find(PROFILE, RP, hurried));
  }

  @Test
  void cpSatRefusesAModelWithFractions() {
    Solver cpSat = Solver.of(Backend.CP_SAT, Duration.ofMinutes(1));
    Lottery first = ((Decomposition.Found) EfficientLottery.find(PROFILE, RP, cpSat)).lottery();
    assertThrows(InputException.class, () -> FewestMatchings.shorten(PROFILE, first, true, cpSat));
  }
}
