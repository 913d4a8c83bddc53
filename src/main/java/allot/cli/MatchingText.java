package allot.cli;

import allot.model.Matching;
import allot.model.Profile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A matching in words. */
final class MatchingText {
  private MatchingText() {}

  static String itemOf(int agent, Matching matching, Profile profile) {
    int item = matching.itemOf(agent);
    return item == Matching.NONE ? "(nothing)" : profile.items().get(item);
  }

  /** Returns {@code 1: b; 2: a}. */
  static String of(Matching matching, Profile profile) {
    return IntStream.range(0, profile.agentCount())
        .mapToObj(agent -> profile.agents().get(agent) + ": " + itemOf(agent, matching, profile))
        .collect(Collectors.joining("; "));
  }
}
