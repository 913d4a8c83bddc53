package allot.axiom;

import allot.mechanism.Kernel;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;
import java.util.List;

/** Renaming agents renames the rows, or renaming items renames the columns. */
@Internal
public record Invariance(String name, boolean ofAgents) implements ProfileTest.Source {
  public static final Invariance ANONYMITY = new Invariance("anonymous", true);
  public static final Invariance NEUTRALITY = new Invariance("neutral", false);

  private static final int LIMIT = Ranking.MAX_LISTED;

  @Override
  public String adjective() {
    return name;
  }

  @Override
  public Verdict check(Mechanism mechanism, Profile profile) {
    profile.requireStandard(name);
    requireSize(profile.agentCount());
    Assignment original = mechanism.assign(profile);
    int[] renaming = Permutations.identity(profile.agentCount());
    while (Permutations.next(renaming)) {
      Verdict verdict = check(mechanism, profile, original, renaming);
      if (!verdict.holds()) {
        return verdict;
      }
    }
    return Evidence.of("compared")
        .holds(
            ofAgents
                ? "Every renaming of agents renames the rows."
                : "Every renaming of items renames the columns.");
  }

  /** Tries one renaming on a standard profile, for which the mechanism gives the original. */
  public Verdict check(Mechanism mechanism, Profile profile, Assignment original, int[] renaming) {
    int n = profile.agentCount();
    Profile renamed = rename(profile, renaming);
    Assignment result = mechanism.assign(renamed);
    Assignment back =
        Assignment.of(
            n,
            n,
            (agent, item) ->
                ofAgents ? result.get(renaming[agent], item) : result.get(agent, renaming[item]));
    if (original.equals(back)) {
      return Evidence.of("compared").holds("This renaming renames the matrix.");
    }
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

  /** Returns the profile in which agent, or item, i has become {@code renaming[i]}. */
  public Profile rename(Profile profile, int[] renaming) {
    int[][] rankings = new int[renaming.length][];
    for (int agent = 0; agent < rankings.length; agent++) {
      int[] ranking = profile.ranking(agent);
      if (ofAgents) {
        rankings[renaming[agent]] = ranking;
      } else {
        rankings[agent] = Arrays.stream(ranking).map(item -> renaming[item]).toArray();
      }
    }
    return Profile.of(profile.agents(), profile.items(), rankings);
  }

  @Override
  public ProfileTest test(Mechanism mechanism, int n) {
    requireSize(n);
    return new EveryRenaming(this, mechanism, n);
  }

  private void requireSize(int n) {
    if (n > LIMIT) {
      throw new InputException(
          name + " tries every renaming, so it takes at most " + LIMIT + " agents");
    }
  }

  private static final class EveryRenaming implements ProfileTest {
    private final Invariance axiom;
    private final Mechanism mechanism;
    private final Kernel kernel;
    private final int n;
    private final Ranking[] all;
    private final Ranking[] renamed;
    private final int[] scratch;
    private final ScaledMatrix original;
    private final ScaledMatrix result;

    EveryRenaming(Invariance axiom, Mechanism mechanism, int n) {
      this.axiom = axiom;
      this.mechanism = mechanism;
      this.n = n;
      kernel = Kernel.of(mechanism, n);
      all = Ranking.all(n);
      renamed = new Ranking[n];
      scratch = new int[n];
      original = new ScaledMatrix(n);
      result = new ScaledMatrix(n);
    }

    @Override
    public boolean holds(Ranking[] profile) {
      boolean agrees = kernel.assign(profile, original);
      for (int i = 1; agrees && i < all.length; i++) {
        rename(profile, all[i]);
        agrees = kernel.assign(renamed, result) && matches(all[i]);
      }
      // Where a matrix does not fit longs, fractions decide.
      return agrees || axiom.check(mechanism, Ranking.toProfile(profile)).holds();
    }

    private void rename(Ranking[] profile, Ranking renaming) {
      for (int agent = 0; agent < n; agent++) {
        if (axiom.ofAgents) {
          renamed[renaming.itemAt(agent)] = profile[agent];
        } else {
          for (int rank = 0; rank < n; rank++) {
            scratch[rank] = renaming.itemAt(profile[agent].itemAt(rank));
          }
          renamed[agent] = all[Permutations.index(scratch)];
        }
      }
    }

    private boolean matches(Ranking renaming) {
      for (int agent = 0; agent < n; agent++) {
        for (int item = 0; item < n; item++) {
          int cell =
              axiom.ofAgents
                  ? renaming.itemAt(agent) * n + item
                  : agent * n + renaming.itemAt(item);
          long before = original.cells[agent * n + item];
          long after = result.cells[cell];
          // The low and the high halves of the two cross products.
          if (before * result.denominator != after * original.denominator
              || Math.multiplyHigh(before, result.denominator)
                  != Math.multiplyHigh(after, original.denominator)) {
            return false;
          }
        }
      }
      return true;
    }
  }
}
