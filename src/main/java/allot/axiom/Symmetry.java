package allot.axiom;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;

/** Equal rankings get equal rows. */
final class Symmetry implements ProfileTest.Scaled {
  @Override
  public String name() {
    return "symmetric";
  }

  @Override
  public String adjective() {
    return "symmetric";
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int other = agent + 1; other < profile.agentCount(); other++) {
        if (profile.rankAlike(agent, other)
            && !assignment.row(agent).equals(assignment.row(other))) {
          return unequal(profile, assignment, agent, other);
        }
      }
    }
    return Evidence.of("compared").holds("Agents who rank alike have equal rows.");
  }

  private Verdict unequal(Profile profile, Assignment assignment, int agent, int other) {
    String first = profile.agents().get(agent);
    String second = profile.agents().get(other);
    Evidence.Builder evidence = Evidence.of(name()).fact("agent", first).fact("other", second);
    for (int item = 0; item < profile.itemCount(); item++) {
      if (!assignment.get(agent, item).equals(assignment.get(other, item))) {
        evidence.mark(agent, item).mark(other, item);
      }
    }
    return evidence.fails(
        "Agents %s and %s rank alike, but their rows differ.".formatted(first, second));
  }

  @Override
  public boolean holds(Ranking[] profile, ScaledMatrix matrix) {
    int n = matrix.n;
    for (int agent = 0; agent < n; agent++) {
      for (int other = agent + 1; other < n; other++) {
        if (profile[agent].index() == profile[other].index()
            && !Arrays.equals(
                matrix.cells, agent * n, agent * n + n, matrix.cells, other * n, other * n + n)) {
          return false;
        }
      }
    }
    return true;
  }
}
