package allot.mechanism;

import allot.model.InputException;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Names;
import allot.model.Profile;
import java.util.stream.IntStream;

/** The market of a profile of any shape and size. */
@Internal
public final class ProfileMarket extends Ledger {
  private final Profile profile;
  private final boolean standard;

  public ProfileMarket(Profile profile) {
    super(
        profile.agentCount(),
        IntStream.range(0, profile.itemCount()).map(profile::capacity).toArray());
    this.profile = profile;
    standard = profile.isStandard();
  }

  /** Returns the agent's item after a run, if the profile allows her to end with it. */
  int checkedItemOf(int agent) {
    int item = standard ? requiredItemOf(agent) : itemOf(agent);
    if (item != NONE && profile.rankOf(agent, item) == Profile.UNLISTED) {
      throw new InputException(
          "the rule gave agent %s item %s, which she does not list"
              .formatted(
                  Names.quote(profile.agents().get(agent)),
                  Names.quote(profile.items().get(item))));
    }
    return item;
  }

  /** Runs a rule, and returns its matching if the profile allows it. */
  Matching outcome(PriorityRule rule, Order order) {
    run(rule, order);
    for (int agent = 0; agent < agentCount(); agent++) {
      checkedItemOf(agent);
    }
    return matching();
  }

  @Override
  public int best(int agent, ItemSet among) {
    for (int rank = 0; rank < profile.listLength(agent); rank++) {
      int item = profile.itemAt(agent, rank);
      if (among.contains(item)) {
        return item;
      }
    }
    return NONE;
  }
}
