package allot.mechanism;

import allot.model.Internal;
import allot.model.Profile;
import java.util.stream.IntStream;

/** The market of a profile of any shape and size. */
@Internal
public final class ProfileMarket extends Ledger {
  private final Profile profile;

  public ProfileMarket(Profile profile) {
    super(
        profile.agentCount(),
        IntStream.range(0, profile.itemCount()).map(profile::capacity).toArray());
    this.profile = profile;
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
