package allot.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Each agent's strict ranking of the items that she accepts, best first. Agents, items and ranks
 * count from 0. Immutable.
 *
 * <p>The profile is <em>standard</em> if n agents each rank all of n items, with one copy of each.
 */
public final class Profile {
  /** The rank of an item that an agent does not list: worse than every other. */
  public static final int UNLISTED = Integer.MAX_VALUE;

  /** The most that agents times items may be. */
  public static final int MAX_CELLS = 9_000_000;

  private final List<String> agents;
  private final List<String> items;
  private final int[][] rankings;
  private final int[][] ranks;
  private final int[] capacities;

  private Profile(List<String> agents, List<String> items, int[][] rankings, int[] capacities) {
    if (agents.isEmpty() || items.isEmpty()) {
      throw new InputException("a profile needs at least one agent and one item");
    }
    requireSize(agents.size(), items.size());
    if (rankings.length != agents.size() || capacities.length != items.size()) {
      throw new InputException(
          "a profile needs a ranking for each agent and a capacity for each item");
    }
    this.agents = distinct("agent", agents);
    this.items = distinct("item", items);
    this.capacities = capacities.clone();
    this.rankings = new int[rankings.length][];
    this.ranks = new int[rankings.length][];
    for (int agent = 0; agent < rankings.length; agent++) {
      this.rankings[agent] = rankings[agent].clone();
      this.ranks[agent] = ranksOf(agents.get(agent), this.rankings[agent], items);
    }
    for (int item = 0; item < capacities.length; item++) {
      if (capacities[item] < 0) {
        throw new InputException(
            "item " + Names.quote(items.get(item)) + " has a negative capacity");
      }
    }
  }

  /** Returns n agents named 1, 2, ... who rank n items named a, b, .... */
  public static Profile of(int[]... rankings) {
    return of(Names.agents(rankings.length), Names.items(rankings.length), rankings);
  }

  /** Returns the named agents' rankings of the named items, with one copy of each item. */
  public static Profile of(List<String> agents, List<String> items, int[][] rankings) {
    int[] capacities = new int[items.size()];
    Arrays.fill(capacities, 1);
    return new Profile(agents, items, rankings, capacities);
  }

  /**
   * Reads {@code abc,abc,bac} or {@code a>b>c; a>b>c; b>a>c}. Every ranking must list every item.
   * Items come in alphabetical order.
   */
  public static Profile parse(String inline) {
    return InlineProfile.parse(inline, false);
  }

  /** Refuses a size past {@link #MAX_CELLS}, before anything of that size is built. */
  @Internal
  public static void requireSize(long agents, long items) {
    if (agents > MAX_CELLS || items > MAX_CELLS || agents * items > MAX_CELLS) {
      throw new InputException(
          "%s agents times %s items is past the limit of %s"
              .formatted(Counts.text(agents), Counts.text(items), Counts.text(MAX_CELLS)));
    }
  }

  private static List<String> distinct(String kind, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!seen.add(name)) {
        throw new InputException("two " + kind + "s are named " + Names.quote(name));
      }
    }
    return List.copyOf(names);
  }

  private static int[] ranksOf(String agent, int[] ranking, List<String> items) {
    int[] ranks = new int[items.size()];
    Arrays.fill(ranks, UNLISTED);
    for (int rank = 0; rank < ranking.length; rank++) {
      int item = ranking[rank];
      if (item < 0 || item >= ranks.length) {
        throw new InputException(
            "agent " + agent + " ranks item " + item + ", which does not exist");
      }
      if (ranks[item] != UNLISTED) {
        throw new InputException(
            "agent " + agent + " ranks item " + Names.quote(items.get(item)) + " twice");
      }
      ranks[item] = rank;
    }
    return ranks;
  }

  /** Returns this profile with the given number of copies of each item. */
  public Profile withCapacities(int... capacities) {
    return new Profile(agents, items, rankings, capacities);
  }

  /** Returns this profile with one agent's ranking replaced. */
  public Profile withRanking(int agent, int... ranking) {
    int[][] changed = rankings.clone();
    changed[agent] = ranking;
    return new Profile(agents, items, changed, capacities);
  }

  public List<String> agents() {
    return agents;
  }

  public List<String> items() {
    return items;
  }

  public int agentCount() {
    return rankings.length;
  }

  public int itemCount() {
    return capacities.length;
  }

  public int capacity(int item) {
    return capacities[item];
  }

  /** Returns how many items the agent lists. */
  public int listLength(int agent) {
    return rankings[agent].length;
  }

  /** Returns the agent's item at a rank; rank 0 is her best. */
  public int itemAt(int agent, int rank) {
    return rankings[agent][rank];
  }

  /** Returns the agent's rank of an item, or {@link #UNLISTED}. */
  public int rankOf(int agent, int item) {
    return ranks[agent][item];
  }

  /** Returns a copy of the agent's ranking. */
  public int[] ranking(int agent) {
    return rankings[agent].clone();
  }

  /** Returns the names of the agent's items, best first. */
  public List<String> rankingNames(int agent) {
    List<String> names = new ArrayList<>();
    for (int item : rankings[agent]) {
      names.add(items.get(item));
    }
    return List.copyOf(names);
  }

  /** Returns whether two agents list the same items in the same order. */
  public boolean rankAlike(int agent, int other) {
    return Arrays.equals(rankings[agent], rankings[other]);
  }

  /** Returns whether n agents each rank all of n items, with one copy of each. */
  public boolean isStandard() {
    return agentCount() == itemCount()
        && Arrays.stream(rankings).allMatch(ranking -> ranking.length == itemCount())
        && Arrays.stream(capacities).allMatch(capacity -> capacity == 1);
  }

  /** Refuses, in the name of a mechanism or an axiom, a profile that is not standard. */
  public void requireStandard(String user) {
    if (!isStandard()) {
      throw new InputException(
          user
              + " needs as many agents as items, complete rankings and one copy of each item; this"
              + " profile has "
              + (agentCount() != itemCount()
                  ? agentCount() + " agents and " + itemCount() + " items"
                  : "incomplete rankings or other capacities"));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Profile that
        && agents.equals(that.agents)
        && items.equals(that.items)
        && Arrays.deepEquals(rankings, that.rankings)
        && Arrays.equals(capacities, that.capacities);
  }

  @Override
  public int hashCode() {
    return Objects.hash(agents, items, Arrays.deepHashCode(rankings), Arrays.hashCode(capacities));
  }

  /** Returns the inline form, which {@link #parse} reads. */
  @Override
  public String toString() {
    boolean letters = items.stream().allMatch(item -> item.matches("[A-Za-z0-9]"));
    return IntStream.range(0, agentCount())
        .mapToObj(agent -> String.join(letters ? "" : ">", rankingNames(agent)))
        .collect(Collectors.joining(letters ? "," : "; "));
  }
}
