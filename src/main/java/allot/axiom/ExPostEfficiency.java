package allot.axiom;

import allot.mechanism.Kernel;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.model.UndecidedException;
import allot.solver.Decomposition;
import allot.solver.EfficientLottery;
import allot.solver.ScaledPacking;
import allot.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The assignment is a lottery over Pareto-efficient matchings. That belongs to the matrix: an
 * inefficient run of the mechanism does not refute it.
 */
@Internal
public final class ExPostEfficiency implements MatrixAxiom, ProfileTest.Source {
  private static final String NAME = "expost-efficient";

  /** With more agents, a lottery is too long to be worth reading. */
  private static final int MAX_LISTED = 50;

  private final SdEfficiency sdEfficiency = new SdEfficiency();
  private final Solver solver;

  ExPostEfficiency(Solver solver) {
    this.solver = solver;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String adjective() {
    return "ex-post efficient";
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    if (profile.agentCount() > MAX_LISTED
        && sdEfficiency.check(profile, assignment) instanceof Verdict.Holds stronger) {
      return new Verdict.Holds(
          new Evidence(
              "It is SD-efficient, so every lottery for it has only Pareto-efficient matchings.",
              stronger.evidence().facts(),
              List.of()));
    }
    return verdict(profile, assignment, EfficientLottery.find(profile, assignment, solver));
  }

  @Override
  public Verdict check(Mechanism mechanism, Profile profile) {
    return check(profile, mechanism.assign(profile), mechanism);
  }

  /** Decides it for a mechanism's assignment, whose runs may serve as the lottery. */
  Verdict check(Profile profile, Assignment assignment, Mechanism mechanism) {
    return profile.agentCount() > MAX_LISTED
        ? check(profile, assignment)
        : verdict(
            profile, assignment, EfficientLottery.find(profile, assignment, mechanism, solver));
  }

  private static Verdict verdict(Profile profile, Assignment assignment, Decomposition result) {
    if (result instanceof Decomposition.Found found) {
      int count = found.lottery().tickets().size();
      return Evidence.of("efficient-lottery")
          .fact("lottery", tickets(found.lottery(), profile))
          .holds(
              count == 1
                  ? "It is a Pareto-efficient matching."
                  : "It is a lottery over %d Pareto-efficient matchings.".formatted(count));
    }
    return new Verdict.Fails(evidence(profile, assignment, (Decomposition.Impossible) result));
  }

  /** Returns a lottery under the keys of docs/efficiency.md. */
  public static List<Map<String, Object>> tickets(Lottery lottery, Profile profile) {
    List<Map<String, Object>> tickets = new ArrayList<>();
    for (Lottery.Ticket ticket : lottery.tickets()) {
      Map<String, Object> fields = new LinkedHashMap<>();
      fields.put("weight", ticket.weight());
      fields.put("matching", ticket.matching().names(profile.items()));
      tickets.add(fields);
    }
    return tickets;
  }

  /** Returns the evidence that the assignment is not ex-post efficient. */
  public static Evidence evidence(
      Profile profile, Assignment assignment, Decomposition.Impossible proof) {
    Evidence.Builder evidence =
        Evidence.of(NAME)
            .fact("weights", proof.weights())
            .fact("score", proof.score())
            .fact("bound", proof.bound())
            .fact("grounds", proof.exact() ? "exact" : "solver");
    List<Evidence.Cell> heavy = new ArrayList<>();
    boolean penalties = false;
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item = 0; item < profile.itemCount(); item++) {
        int sign = proof.weights().get(agent, item).signum();
        penalties |= sign < 0;
        if (sign > 0) {
          heavy.add(new Evidence.Cell(agent, item));
        }
      }
    }
    if (heavy.size() == 1 && proof.bound().signum() == 0) {
      Evidence.Cell cell = heavy.get(0);
      return evidence
          .mark(cell.agent(), cell.item())
          .says(
              "Agent %s gets %s with probability %s, but in no Pareto-efficient matching%s."
                  .formatted(
                      profile.agents().get(cell.agent()),
                      profile.items().get(cell.item()),
                      Fractions.text(assignment.get(cell.agent(), cell.item())),
                      penalties ? " that keeps to the positive entries" : ""));
    }
    return evidence.says(
        "Under the certificate's cell weights the matrix scores %s, and no Pareto-efficient matching more than %s%s."
            .formatted(
                Fractions.text(proof.score()),
                Fractions.text(proof.bound()),
                proof.exact() ? "" : " (that bound is a MIP's optimum, not rechecked exactly)"));
  }

  @Override
  public ProfileTest test(Mechanism mechanism, int n) {
    ProfileTest plain = profile -> exactlyHolds(mechanism, Ranking.toProfile(profile));
    if (n > ScaledPacking.MAX_AGENTS) {
      return plain;
    }
    Kernel kernel = Kernel.of(mechanism, n);
    ScaledMatrix matrix = new ScaledMatrix(n);
    ScaledPacking packing = new ScaledPacking(n, solver);
    return profile ->
        kernel.assign(profile, matrix)
            ? sdEfficiency.holds(profile, matrix) || packing.isEfficient(profile, matrix)
            : plain.holds(profile);
  }

  /** A search counts this answer without its evidence, so it may not rest on a solver's word. */
  private boolean exactlyHolds(Mechanism mechanism, Profile profile) {
    Decomposition result =
        EfficientLottery.find(profile, mechanism.assign(profile), mechanism, solver);
    if (result instanceof Decomposition.Impossible proof && !proof.exact()) {
      throw new UndecidedException(
          "only a solver's word says that %s is not ex-post efficient on %s"
              .formatted(mechanism.name(), profile));
    }
    return result instanceof Decomposition.Found;
  }
}
