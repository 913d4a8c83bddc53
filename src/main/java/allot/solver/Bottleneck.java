package allot.solver;

import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How far down their lists the agents must go for all to be served, by augmenting paths. */
final class Bottleneck {
  private final Profile profile;
  private final int[] itemOf;
  private final List<List<Integer>> owners = new ArrayList<>();
  private List<Integer> crowd = List.of();
  private int ranks;

  Bottleneck(Profile profile, Deadline deadline) {
    this.profile = profile;
    itemOf = new int[profile.agentCount()];
    Arrays.fill(itemOf, Matching.NONE);
    for (int item = 0; item < profile.itemCount(); item++) {
      owners.add(new ArrayList<>());
    }
    for (int agent = 0; agent < itemOf.length; agent++) {
      while (ranks <= profile.itemCount() && !serve(agent)) {
        deadline.check();
        ranks++;
      }
    }
  }

  /** Returns the fewest ranks that serve everyone, or more than the items if none do. */
  int ranks() {
    return ranks;
  }

  /** Returns a matching within those ranks. */
  Matching matching() {
    return Matching.of(itemOf);
  }

  /** Returns agents who outnumber the copies of their items within one rank fewer. */
  List<Integer> crowd() {
    return crowd;
  }

  private boolean serve(int start) {
    int[] wantedBy = new int[profile.itemCount()];
    Arrays.fill(wantedBy, Matching.NONE);
    List<Integer> reached = new ArrayList<>(List.of(start));
    for (int next = 0; next < reached.size(); next++) {
      int agent = reached.get(next);
      for (int rank = 0; rank < Math.min(ranks, profile.listLength(agent)); rank++) {
        int item = profile.itemAt(agent, rank);
        if (wantedBy[item] == Matching.NONE) {
          wantedBy[item] = agent;
          if (owners.get(item).size() < profile.capacity(item)) {
            shift(item, wantedBy);
            return true;
          }
          reached.addAll(owners.get(item));
        }
      }
    }
    crowd = reached.stream().sorted().toList();
    return false;
  }

  private void shift(int spare, int[] wantedBy) {
    for (int item = spare; item != Matching.NONE; ) {
      Integer agent = wantedBy[item];
      int left = itemOf[agent];
      itemOf[agent] = item;
      owners.get(item).add(agent);
      if (left != Matching.NONE) {
        owners.get(left).remove(agent);
      }
      item = left;
    }
  }
}
