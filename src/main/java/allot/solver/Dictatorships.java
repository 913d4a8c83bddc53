package allot.solver;

import allot.model.Matching;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * All Pareto-efficient matchings within a support, as the paths of a graph. They are the outcomes
 * of serial dictatorships, and those that have served the same agents with the same items share a
 * state. So the cheapest one is a shortest path.
 */
final class Dictatorships {
  static final int MAX_AGENTS = 30;

  private static final int DEAD = -1;

  private final Profile profile;
  private final Support support;
  private final int n;
  private final int[] itemsOfAgent;
  private final int[] agentsOfItem;
  private final int[] agentOfCell;
  private final int[] itemOfCell;

  /** Each state's moves, as pairs of a cell and an earlier state. State 0 is the end. */
  private final List<int[]> moves = new ArrayList<>();

  private final Map<Long, Integer> states = new HashMap<>();
  private final int stateLimit;
  private final int start;

  private Dictatorships(Profile profile, Support support, int stateLimit) {
    this.profile = profile;
    this.support = support;
    this.stateLimit = stateLimit;
    n = support.n();
    itemsOfAgent = new int[n];
    agentsOfItem = new int[n];
    agentOfCell = new int[support.size()];
    itemOfCell = new int[support.size()];
    for (int agent = 0; agent < n; agent++) {
      for (int item = 0; item < n; item++) {
        if (support.has(agent, item)) {
          itemsOfAgent[agent] |= 1 << item;
          agentsOfItem[item] |= 1 << agent;
          agentOfCell[support.cell(agent, item)] = agent;
          itemOfCell[support.cell(agent, item)] = item;
        }
      }
    }
    moves.add(new int[0]);
    states.put(0L, 0);
    start = explore((1 << n) - 1, (1 << n) - 1);
  }

  /** Returns the graph, unless it has more states than the limit. */
  static Optional<Dictatorships> within(Profile profile, Support support, int stateLimit) {
    Dictatorships graph = new Dictatorships(profile, support, stateLimit);
    boolean whole = graph.states.size() <= stateLimit;
    graph.states.clear();
    return whole ? Optional.of(graph) : Optional.empty();
  }

  /** Returns the state in which these agents and items are left, or DEAD if it leads nowhere. */
  private int explore(int agents, int items) {
    // Multiplying by an odd number is one-to-one, and spreads the hash codes.
    long key = ((long) agents << n | items) * 0x9E3779B97F4A7C15L;
    Integer known = states.get(key);
    if (known != null || states.size() > stateLimit) {
      return known == null ? DEAD : known;
    }
    int[] found = new int[2 * n];
    int count = 0;
    for (int rest = movers(agents, items); rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int item = best(agent, items);
      int next = explore(agents & ~(1 << agent), items & ~(1 << item));
      if (next != DEAD) {
        found[count++] = support.cell(agent, item);
        found[count++] = next;
      }
    }
    int state = count == 0 ? DEAD : moves.size();
    if (count > 0) {
      moves.add(Arrays.copyOf(found, count));
    }
    states.put(key, state);
    return state;
  }

  /** Returns who may choose next. One who must end with her best item may as well go first. */
  private int movers(int agents, int items) {
    int movers = 0;
    for (int rest = agents; rest != 0; rest &= rest - 1) {
      int agent = Integer.numberOfTrailingZeros(rest);
      int options = itemsOfAgent[agent] & items;
      int item = best(agent, items);
      if (options == 0) {
        return 0;
      } else if (support.has(agent, item)) {
        if (options == 1 << item || (agentsOfItem[item] & agents) == 1 << agent) {
          return 1 << agent;
        }
        movers |= 1 << agent;
      }
    }
    return movers;
  }

  private int best(int agent, int items) {
    int rank = 0;
    while ((items >> profile.itemAt(agent, rank) & 1) == 0) {
      rank++;
    }
    return profile.itemAt(agent, rank);
  }

  /** Returns the cells that lie in none of the matchings. */
  int[] unusedCells() {
    boolean[] used = new boolean[support.size()];
    for (int[] pairs : moves) {
      for (int k = 0; k < pairs.length; k += 2) {
        used[pairs[k]] = true;
      }
    }
    return IntStream.range(0, used.length).filter(cell -> !used[cell]).toArray();
  }

  /** Proposes the cheapest matching, in floating point. There must be a matching. */
  Matching propose(double[] costs) {
    double[] least = new double[moves.size()];
    int[] choice = new int[least.length];
    for (int state = 1; state < least.length; state++) {
      int[] pairs = moves.get(state);
      least[state] = Double.POSITIVE_INFINITY;
      for (int k = 0; k < pairs.length; k += 2) {
        double cost = costs[pairs[k]] + least[pairs[k + 1]];
        if (cost < least[state]) {
          least[state] = cost;
          choice[state] = k;
        }
      }
    }
    return follow(choice);
  }

  /** Returns the cheapest matching, exactly. There must be a matching. */
  Matching cheapest(BigInteger[] costs) {
    BigInteger[] least = new BigInteger[moves.size()];
    int[] choice = new int[least.length];
    least[0] = BigInteger.ZERO;
    for (int state = 1; state < least.length; state++) {
      int[] pairs = moves.get(state);
      for (int k = 0; k < pairs.length; k += 2) {
        BigInteger cost = costs[pairs[k]].add(least[pairs[k + 1]]);
        if (k == 0 || cost.compareTo(least[state]) < 0) {
          least[state] = cost;
          choice[state] = k;
        }
      }
    }
    return follow(choice);
  }

  private Matching follow(int[] choice) {
    int[] items = new int[n];
    for (int state = start; state != 0; state = moves.get(state)[choice[state] + 1]) {
      int cell = moves.get(state)[choice[state]];
      items[agentOfCell[cell]] = itemOfCell[cell];
    }
    return Matching.of(items);
  }
}
