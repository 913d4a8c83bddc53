package allot.mechanism;

import allot.model.Profile;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What is left of a profile's items after a few copies have gone. Immutable. */
final class Stock {
  private final Profile profile;
  // Sorted, with an item once for each copy.
  private final int[] gone;

  Stock(Profile profile) {
    this(profile, new int[0]);
  }

  private Stock(Profile profile, int[] gone) {
    this.profile = profile;
    this.gone = gone;
  }

  int copiesGone() {
    return gone.length;
  }

  int copiesLeft(int item) {
    int left = profile.capacity(item);
    for (int other : gone) {
      left -= other == item ? 1 : 0;
    }
    return left;
  }

  /** Returns the agent's best free item, or {@link Market#NONE}. */
  int best(int agent) {
    int rank = nextFreeRank(agent, 0);
    return rank == Profile.UNLISTED ? Market.NONE : profile.itemAt(agent, rank);
  }

  /** Returns her first rank from this one on that has a free item, or {@link Profile#UNLISTED}. */
  int nextFreeRank(int agent, int from) {
    for (int rank = from; rank < profile.listLength(agent); rank++) {
      if (copiesLeft(profile.itemAt(agent, rank)) > 0) {
        return rank;
      }
    }
    return Profile.UNLISTED;
  }

  Stock without(int item, int copies) {
    int[] more = Arrays.copyOf(gone, gone.length + copies);
    Arrays.fill(more, gone.length, more.length, item);
    Arrays.sort(more);
    return new Stock(profile, more);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stock that && Arrays.equals(gone, that.gone);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int item : gone) {
      hash = (hash + item + 1) * 0x9E3779B1;
    }
    return hash;
  }
}
