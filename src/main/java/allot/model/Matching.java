package allot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item, or none, for each agent. Immutable. */
public final class Matching implements Comparable<Matching> {
  /** Stands for no item, or no agent. */
  public static final int NONE = -1;

  private final int[] items;

  private Matching(int[] items) {
    this.items = items;
  }

  /** Returns the matching in which agent i has {@code items[i]}. */
  public static Matching of(int... items) {
    return new Matching(items.clone());
  }

  public int agentCount() {
    return items.length;
  }

  /** Returns the agent's item, or {@link #NONE}. */
  public int itemOf(int agent) {
    return items[agent];
  }

  /** Returns the name of each agent's item, or null where she has none. */
  public List<@Nullable String> names(List<String> itemNames) {
    List<@Nullable String> names = new ArrayList<>();
    for (int item : items) {
      names.add(item == NONE ? null : itemNames.get(item));
    }
    return Collections.unmodifiableList(names);
  }

  @Override
  public int compareTo(Matching other) {
    return Arrays.compare(items, other.items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Matching that && Arrays.equals(items, that.items);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(items);
  }

  @Override
  public String toString() {
    return Arrays.toString(items);
  }
}
