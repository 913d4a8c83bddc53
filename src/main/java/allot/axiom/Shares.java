package allot.axiom;

import allot.model.Assignment;
import allot.model.Profile;
import allot.model.ScaledMatrix;
import allot.solver.Trades;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Who holds what with positive probability, and the assignment after a trade. */
final class Shares {
  private Shares() {}

  static boolean[][] held(Assignment assignment) {
    boolean[][] held = new boolean[assignment.agentCount()][assignment.itemCount()];
    for (int agent = 0; agent < held.length; agent++) {
      for (int item = 0; item < held[agent].length; item++) {
        held[agent][item] = assignment.get(agent, item).signum() > 0;
      }
    }
    return held;
  }

  static boolean[][] held(ScaledMatrix matrix) {
    boolean[][] held = new boolean[matrix.n][matrix.n];
    for (int cell = 0; cell < matrix.cells.length; cell++) {
      held[cell / matrix.n][cell % matrix.n] = matrix.cells[cell] > 0;
    }
    return held;
  }

  /** Returns the assignment after as much of the trade as it allows. */
  static Assignment traded(Assignment assignment, List<Trades.Move> moves) {
    int n = assignment.agentCount();
    Map<Integer, BigFraction> change = new TreeMap<>();
    for (Trades.Move move : moves) {
      BigFraction amount = BigFraction.of(move.amount());
      change.merge(move.agent() * n + move.gets(), amount, BigFraction::add);
      change.merge(move.agent() * n + move.gives(), amount.negate(), BigFraction::add);
    }
    BigFraction step =
        change.entrySet().stream()
            .filter(cell -> cell.getValue().signum() < 0)
            .map(
                cell ->
                    assignment
                        .get(cell.getKey() / n, cell.getKey() % n)
                        .divide(cell.getValue().negate()))
            .min(BigFraction::compareTo)
            .orElseThrow();
    return Assignment.of(
        n,
        n,
        (agent, item) ->
            assignment
                .get(agent, item)
                .add(change.getOrDefault(agent * n + item, BigFraction.ZERO).multiply(step)));
  }

  /** Returns the agent's probability of her k best items, for k from 1. */
  static BigFraction[] sums(Profile profile, Assignment assignment, int agent) {
    BigFraction[] sums = new BigFraction[profile.listLength(agent)];
    Arrays.setAll(sums, rank -> assignment.get(agent, profile.itemAt(agent, rank)));
    Arrays.parallelPrefix(sums, BigFraction::add);
    return sums;
  }

  /** Marks the cells that fall, and names the agents whose rows change. */
  static String markTraders(
      Profile profile, Assignment before, Assignment after, Evidence.Builder evidence) {
    Map<Integer, String> traders = new TreeMap<>();
    for (int agent = 0; agent < before.agentCount(); agent++) {
      for (int item = 0; item < before.itemCount(); item++) {
        if (before.get(agent, item).signum() > 0
            && after.get(agent, item).compareTo(before.get(agent, item)) < 0) {
          evidence.mark(agent, item);
          traders.put(agent, profile.agents().get(agent));
        }
      }
    }
    return traders.values().stream().collect(Collectors.joining(", ", "agents ", ""));
  }
}
