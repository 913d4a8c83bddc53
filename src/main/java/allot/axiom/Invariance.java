package allot.axiom;

import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.Arrays;
import java.util.List;

/** Renaming agents renames the rows, or renaming items renames the columns. */
@Internal
public record Invariance(String name, boolean ofAgents) implements Axiom {
  public static final Invariance ANONYMITY = new Invariance("anonymous", true);
  public static final Invariance NEUTRALITY = new Invariance("neutral", false);

  private static final int LIMIT = 7;

  @Override
  public String adjective() {
    return name;
  }

  @Override
  public Verdict check(Mechanism mechanism, Profile profile) {
    profile.requireStandard(name);
    int n = profile.agentCount();
    if (n > LIMIT) {
      throw new InputException(
          name + " tries every renaming, so it takes at most " + LIMIT + " agents");
    }
    Assignment original = mechanism.assign(profile);
    int[] same = Permutations.identity(n);
    int[] renaming = Permutations.identity(n);
    while (Permutations.next(renaming)) {
      int[] newAgent = ofAgents ? renaming : same;
      int[] newItem = ofAgents ? same : renaming;
      int[][] rankings = new int[n][];
      for (int agent = 0; agent < n; agent++) {
        rankings[newAgent[agent]] =
            Arrays.stream(profile.ranking(agent)).map(item -> newItem[item]).toArray();
      }
      Profile renamed = Profile.of(profile.agents(), profile.items(), rankings);
      Assignment result = mechanism.assign(renamed);
      if (!original.equals(
          Assignment.of(n, n, (agent, item) -> result.get(newAgent[agent], newItem[item])))) {
        List<String> names = ofAgents ? profile.agents() : profile.items();
        List<String> newNames = Arrays.stream(renaming).mapToObj(names::get).toList();
        return Evidence.of(name)
            .fact("renaming", newNames)
            .fact("renamedProfile", renamed)
            .fact("renamedMatrix", result)
            .fails(
                "Renaming %s %s as %s gives the profile %s, whose matrix (%s) is not this one with its %s renamed."
                    .formatted(
                        ofAgents ? "agents" : "items",
                        String.join(", ", names),
                        String.join(", ", newNames),
                        renamed,
                        result,
                        ofAgents ? "rows" : "columns"));
      }
    }
    return Evidence.of("compared")
        .holds(
            ofAgents
                ? "Every renaming of agents renames the rows."
                : "Every renaming of items renames the columns.");
  }
}
