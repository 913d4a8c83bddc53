package allot.mechanism;

import allot.model.Internal;
import java.util.List;

/**
 * One event in a run of a priority rule.
 *
 * @param item the item concerned; {@link Market#NONE} if a question has no answer
 * @param from the item's last owner, or {@link Market#NONE}
 * @param among for a question, the items that it is about
 */
@Internal
public record Step(Action action, int agent, int item, int from, List<Integer> among) {
  /** What the agent does. */
  public enum Action {
    /** She starts with the item. */
    OWNS,
    /** She takes an item that no one has. */
    TAKES,
    /** She bids for an item of which no copy is left. */
    MISSES,
    /** She takes the item from its owner. */
    STEALS,
    /** Her steal brings the item to the limit. */
    LOCKS,
    /** She leaves in a trading cycle with the item. */
    TRADES,
    /** She names the item as her best in a set. */
    NAMES,
    /** A user's rule gives her the item. */
    GETS
  }
}
