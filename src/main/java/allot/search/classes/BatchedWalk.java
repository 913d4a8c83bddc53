package allot.search.classes;

import allot.mechanism.plugin.Batch;
import allot.model.Ranking;
import java.util.ArrayList;
import java.util.List;

/** Holds a walk's profiles back until there are enough to ask external programs for at once. */
record BatchedWalk(Walk walk, Batch batch) implements Walk {
  private static final class Visit {
    final Ranking[] profile;
    final long profiles;
    final int multisets;

    Visit(Ranking[] profile, long profiles, int multisets) {
      this.profile = profile.clone();
      this.profiles = profiles;
      this.multisets = multisets;
    }
  }

  @Override
  public long units() {
    return walk.units();
  }

  @Override
  public boolean visit(long unit, Classes.Visitor visitor) {
    List<Visit> held = new ArrayList<>();
    return walk.visit(
            unit,
            (profile, profiles, multisets) -> {
              held.add(new Visit(profile, profiles, multisets));
              return held.size() < Batch.SIZE || release(held, visitor);
            })
        && release(held, visitor);
  }

  private boolean release(List<Visit> held, Classes.Visitor visitor) {
    batch.prefetch(held.stream().map(visit -> Ranking.toProfile(visit.profile)).toList());
    for (Visit visit : held) {
      if (!visitor.visit(visit.profile, visit.profiles, visit.multisets)) {
        return false;
      }
    }
    held.clear();
    return true;
  }
}
