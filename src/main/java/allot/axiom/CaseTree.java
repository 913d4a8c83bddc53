package allot.axiom;

import allot.model.Profile;
import allot.model.UndecidedException;
import allot.solver.Deadline;
import allot.solver.Trades;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Looks for a trade in which each agent keeps her row or gains at some k, that is, gets more of her
 * k best items. Branch and bound goes through those cases with an exact linear program in each. If
 * there is no such trade, its steps are the proof that docs/efficiency.md describes.
 */
final class CaseTree {
  private static final int MAX_AGENTS = 60;
  private static final int MAX_STEPS = 100_000;

  private static final int FIXED = -1;
  private static final int FREE = 0;

  private final Profile profile;
  private final boolean[][] held;
  private final Deadline deadline;
  private final int n;

  /** For each agent FIXED, FREE, or the k at which she gains. */
  private final int[] assumed;

  /** For each item, how many agents who are not fixed hold it. */
  private final int[] holders;

  private final int[] worstHeld;
  private final List<Map<String, Object>> steps = new ArrayList<>();

  CaseTree(Profile profile, boolean[][] held, Deadline deadline) {
    this.profile = profile;
    this.held = held;
    this.deadline = deadline;
    n = held.length;
    assumed = new int[n];
    holders = new int[n];
    worstHeld = new int[n];
    for (int agent = 0; agent < n; agent++) {
      for (int rank = 0; rank < n; rank++) {
        if (held[agent][profile.itemAt(agent, rank)]) {
          holders[profile.itemAt(agent, rank)]++;
          worstHeld[agent] = rank;
        }
      }
    }
  }

  List<Map<String, Object>> steps() {
    return steps;
  }

  /** Returns such a trade, or else leaves the proof in {@link #steps}. Call it once. */
  Optional<List<Trades.Move>> search() {
    for (int fixed = 0; fixed < n; fixed++) {
      int agent = leastFree(IntStream.range(0, n).filter(a -> assumed[a] == FREE).toArray());
      Optional<List<Trades.Move>> trade = gainAndThenFix(agent);
      if (trade.isPresent()) {
        return trade;
      }
    }
    return Optional.empty();
  }

  /** Goes through the cases in which the agent gains. If none has a trade, she is left fixed. */
  private Optional<List<Trades.Move>> gainAndThenFix(int agent) {
    step(Map.of("split", profile.agents().get(agent)));
    for (int k : cases(agent).toArray()) {
      assumed[agent] = k;
      Optional<List<Trades.Move>> trade = explore();
      if (trade.isPresent()) {
        return trade;
      }
    }
    assumed[agent] = FIXED;
    countHoldings(agent, -1);
    return Optional.empty();
  }

  /** Settles a node at which someone gains, splitting on an agent whom the relaxation harms. */
  private Optional<List<Trades.Move>> explore() {
    if (n > MAX_AGENTS) {
      throw new UndecidedException(
          "no shortcut settles ex-ante efficiency here, and its search takes at most "
              + MAX_AGENTS
              + " agents");
    }
    int[] gainers = IntStream.range(0, n).filter(agent -> assumed[agent] > 0).toArray();
    boolean[][] offers = new boolean[n][];
    Arrays.setAll(offers, agent -> assumed[agent] == FIXED ? new boolean[n] : held[agent]);
    List<Trades.Goal> goals =
        Arrays.stream(gainers).mapToObj(a -> Trades.Goal.top(a, assumed[a], true)).toList();
    Trades.Result result = Trades.find(profile, offers, goals, deadline);
    if (result instanceof Trades.Priced proof) {
      leaf(gainers, proof);
      return Optional.empty();
    }
    List<Trades.Move> moves = ((Trades.Found) result).moves();
    int[] harmed =
        moves.stream().mapToInt(Trades.Move::agent).filter(a -> isHarmed(a, moves)).toArray();
    if (harmed.length == 0) {
      return Optional.of(moves);
    }
    int agent = leastFree(harmed);
    Optional<List<Trades.Move>> trade = gainAndThenFix(agent).or(this::explore);
    if (trade.isEmpty()) {
      assumed[agent] = FREE;
      countHoldings(agent, 1);
    }
    return trade;
  }

  /** Returns whether the moves lower one of her sums and raise none. */
  private boolean isHarmed(int agent, List<Trades.Move> moves) {
    BigFraction[] change = new BigFraction[n];
    Arrays.fill(change, BigFraction.ZERO);
    for (Trades.Move move : moves) {
      if (move.agent() == agent) {
        int gets = profile.rankOf(agent, move.gets());
        int gives = profile.rankOf(agent, move.gives());
        change[gets] = change[gets].add(move.amount());
        change[gives] = change[gives].subtract(move.amount());
      }
    }
    boolean falls = false;
    BigFraction sum = BigFraction.ZERO;
    for (BigFraction entry : change) {
      sum = sum.add(entry);
      if (sum.signum() > 0) {
        return false;
      }
      falls |= sum.signum() < 0;
    }
    return falls;
  }

  /** Returns the agent with the fewest cases. */
  private int leastFree(int[] agents) {
    int least = agents[0];
    long fewest = Long.MAX_VALUE;
    for (int index = 0; index < agents.length && fewest > 0; index++) {
      long count = cases(agents[index]).count();
      if (count < fewest) {
        fewest = count;
        least = agents[index];
      }
    }
    return least;
  }

  /** At any other k, her sum is 1 already, or can rise only as her sum at k − 1 does. */
  private IntStream cases(int agent) {
    return IntStream.rangeClosed(1, worstHeld[agent])
        .filter(k -> holders[profile.itemAt(agent, k - 1)] > 0);
  }

  private void countHoldings(int agent, int sign) {
    for (int item = 0; item < n; item++) {
      holders[item] += held[agent][item] ? sign : 0;
    }
  }

  private void leaf(int[] gainers, Trades.Priced proof) {
    Map<String, BigFraction> weights = new LinkedHashMap<>();
    for (int goal = 0; goal < gainers.length; goal++) {
      if (proof.weights().get(goal).signum() > 0) {
        weights.put(profile.agents().get(gainers[goal]), BigFraction.of(proof.weights().get(goal)));
      }
    }
    step(
        Map.of(
            "weights", weights, "prices", proof.prices().stream().map(BigFraction::of).toList()));
  }

  private void step(Map<String, Object> step) {
    deadline.check();
    if (steps.size() == MAX_STEPS) {
      throw new UndecidedException(
          "ex-ante efficiency needs more than " + MAX_STEPS + " cases here");
    }
    steps.add(step);
  }
}
