package allot.axiom;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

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
    Map<IntBuffer, List<Integer>> groups = new LinkedHashMap<>();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      groups
          .computeIfAbsent(IntBuffer.wrap(profile.ranking(agent)), k -> new ArrayList<>())
          .add(agent);
    }
    for (List<Integer> alike : groups.values()) {
      for (int other : alike.subList(1, alike.size())) {
        if (!assignment.row(alike.get(0)).equals(assignment.row(other))) {
          return unequal(profile, assignment, alike.get(0), other);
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
