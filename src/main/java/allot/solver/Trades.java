package allot.solver;

import allot.model.Internal;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Whether the agents of a standard profile can trade shares so as to meet some goals: an exact
 * linear program, which gives the trade or prices that rule it out. Only the support matters, since
 * a trade may be as small as need be.
 */
@Internal
public final class Trades {
  /** Stands for all agents together. */
  public static final int EVERYONE = -1;

  /**
   * An expected score that must not fall.
   *
   * @param agent whose score it is, or {@link #EVERYONE} for the total
   * @param score gives the small score of each rank
   * @param strict whether it must rise
   */
  public record Goal(int agent, IntUnaryOperator score, boolean strict) {
    /** The probability of the k best items. */
    public static Goal top(int agent, int k, boolean strict) {
      return new Goal(agent, rank -> rank < k ? 1 : 0, strict);
    }
  }

  /** An agent gives up some of an item that she holds for as much of another. */
  public record Move(int agent, int gives, int gets, BigInteger amount) {}

  /** A trade, or why there is none. */
  public sealed interface Result {}

  /** Moves that meet the goals, and in which each item is got as much as it is given. */
  public record Found(List<Move> moves) implements Result {}

  /**
   * With the goals' scores weighted so, each item that a trader holds has her greatest score less
   * price. No weight is negative, and that of some strict goal is positive.
   */
  public record Priced(List<BigInteger> weights, List<BigInteger> prices) implements Result {}

  private final Profile profile;
  private final boolean[][] offers;
  private final List<Goal> goals;
  private final int n;

  /** Rows: each item's net demand, each goal's shortfall from the rise, and the rise's cap. */
  private final Simplex simplex;

  /** The entered moves by label; the column of the rise comes after all of them. */
  private final List<Move> entered = new ArrayList<>();

  private static final int RISE = Integer.MAX_VALUE;

  private Trades(Profile profile, boolean[][] offers, List<Goal> goals) {
    this.profile = profile;
    this.offers = offers;
    this.goals = goals;
    n = profile.agentCount();
    long[] bounds = new long[n + goals.size() + 1];
    bounds[bounds.length - 1] = 1;
    simplex = new Simplex(bounds.length);
    simplex.reset(bounds, bounds.length);
  }

  /** Solves it, where {@code offers[agent][item]} says that she holds the item and may give it. */
  public static Result find(
      Profile profile, boolean[][] offers, List<Goal> goals, Deadline deadline) {
    return new Trades(profile, offers, goals).solve(deadline);
  }

  private Result solve(Deadline deadline) {
    for (; simplex.objective().signum() == 0; simplex.settleSlacks()) {
      deadline.check();
      List<BigInteger> duals = List.of(simplex.duals());
      List<BigInteger> prices = duals.subList(0, n);
      List<BigInteger> weights = duals.subList(n, n + goals.size());
      if (!enterRise(weights) && !enterBestMove(weights, prices)) {
        BigInteger unit = duals.stream().reduce(BigInteger.ZERO, BigInteger::gcd);
        return new Priced(
            weights.stream().map(weight -> weight.divide(unit)).toList(),
            prices.stream().map(price -> price.divide(unit)).toList());
      }
    }
    List<Move> moves = new ArrayList<>();
    for (int row = 0; row <= n + goals.size(); row++) {
      int label = simplex.label(row);
      if (label != Simplex.SLACK && label != RISE && simplex.value(row).signum() > 0) {
        Move move = entered.get(label);
        moves.add(new Move(move.agent, move.gives, move.gets, simplex.value(row)));
      }
    }
    return new Found(moves);
  }

  private boolean enterRise(List<BigInteger> weights) {
    int[] entries = new int[n + goals.size() + 1];
    entries[entries.length - 1] = 1;
    BigInteger cost = BigInteger.ZERO;
    for (int goal = 0; goal < goals.size(); goal++) {
      if (goals.get(goal).strict) {
        entries[n + goal] = 1;
        cost = cost.add(weights.get(goal));
      }
    }
    if (cost.compareTo(simplex.scale()) >= 0) {
      return false;
    }
    enter(RISE, 1, entries);
    return true;
  }

  private boolean enterBestMove(List<BigInteger> weights, List<BigInteger> prices) {
    BigInteger[] nothing = new BigInteger[n];
    Arrays.fill(nothing, BigInteger.ZERO);
    BigInteger[] shared = addScores(nothing, EVERYONE, weights);
    Move best = new Move(0, 0, 0, BigInteger.ZERO);
    for (int agent = 0; agent < n; agent++) {
      BigInteger[] values = addScores(shared, agent, weights);
      int gets = 0;
      int gives = -1;
      for (int rank = 0; rank < n; rank++) {
        int item = profile.itemAt(agent, rank);
        values[rank] = values[rank].subtract(prices.get(item));
        gets = values[rank].compareTo(values[gets]) > 0 ? rank : gets;
        if (offers[agent][item] && (gives < 0 || values[rank].compareTo(values[gives]) < 0)) {
          gives = rank;
        }
      }
      BigInteger profit = gives < 0 ? BigInteger.ZERO : values[gets].subtract(values[gives]);
      if (profit.compareTo(best.amount) > 0) {
        best = new Move(agent, profile.itemAt(agent, gives), profile.itemAt(agent, gets), profit);
      }
    }
    if (best.amount.signum() == 0) {
      return false;
    }
    enter(entered.size(), 0, column(best));
    entered.add(best);
    return true;
  }

  private BigInteger[] addScores(BigInteger[] base, int agent, List<BigInteger> weights) {
    BigInteger[] scores = base.clone();
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      if (goal.agent == agent && weights.get(index).signum() != 0) {
        for (int rank = 0; rank < n; rank++) {
          BigInteger score = BigInteger.valueOf(goal.score.applyAsInt(rank));
          scores[rank] = scores[rank].add(weights.get(index).multiply(score));
        }
      }
    }
    return scores;
  }

  private int[] column(Move move) {
    int[] entries = new int[n + goals.size() + 1];
    entries[move.gets] = 1;
    entries[move.gives] = -1;
    for (int index = 0; index < goals.size(); index++) {
      Goal goal = goals.get(index);
      if (goal.agent == EVERYONE || goal.agent == move.agent) {
        entries[n + index] =
            goal.score.applyAsInt(profile.rankOf(move.agent, move.gives))
                - goal.score.applyAsInt(profile.rankOf(move.agent, move.gets));
      }
    }
    return entries;
  }

  private void enter(int label, int gain, int[] dense) {
    int[] places = new int[dense.length];
    int[] entries = new int[dense.length];
    int count = 0;
    for (int row = 0; row < dense.length; row++) {
      if (dense[row] != 0) {
        places[count] = row;
        entries[count++] = dense[row];
      }
    }
    simplex.enter(label, gain, Arrays.copyOf(places, count), entries);
  }
}
