package allot.axiom;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * No assignment dominates this one. By Bogomolnaia and Moulin (2001), that is so exactly if this
 * relation on items has no cycle: x to y if someone prefers x to y and may get y.
 */
final class SdEfficiency implements ProfileTest.Scaled {
  /** An agent who would give up some of one item for a better one. */
  private record Trade(int agent, int gets, int gives) {}

  @Override
  public String name() {
    return "SD-efficient";
  }

  @Override
  public String adjective() {
    return "SD-efficient";
  }

  @Override
  public Verdict check(Profile profile, Assignment assignment) {
    profile.requireStandard(name());
    int m = profile.itemCount();
    // For items y and x, 1 + the first agent who may get y and prefers x.
    int[][] trader = new int[m][m];
    int[] unplacedBetter = new int[m];
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int rank = 0; rank < profile.listLength(agent); rank++) {
        int held = profile.itemAt(agent, rank);
        for (int above = assignment.get(agent, held).signum() > 0 ? 0 : rank;
            above < rank;
            above++) {
          if (trader[held][profile.itemAt(agent, above)] == 0) {
            trader[held][profile.itemAt(agent, above)] = agent + 1;
            unplacedBetter[held]++;
          }
        }
      }
    }
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, m).filter(item -> unplacedBetter[item] == 0).forEach(order::add);
    for (int next = 0; next < order.size(); next++) {
      for (int held = 0; held < m; held++) {
        if (trader[held][order.get(next)] != 0 && --unplacedBetter[held] == 0) {
          order.add(held);
        }
      }
    }
    if (order.size() < m) {
      return improvement(profile, assignment, cycle(trader, unplacedBetter));
    }
    List<String> names = order.stream().map(profile.items()::get).toList();
    return Evidence.of("item-order")
        .fact("order", names)
        .holds(
            "No one who may get an item prefers a later one in the order "
                + String.join(", ", names)
                + ".");
  }

  /** Each unplaced item has an unplaced better one, so following those must come round. */
  private static List<Trade> cycle(int[][] trader, int[] unplacedBetter) {
    List<Integer> path = new ArrayList<>();
    int item =
        IntStream.range(0, trader.length)
            .filter(x -> unplacedBetter[x] > 0)
            .findFirst()
            .orElseThrow();
    while (!path.contains(item)) {
      path.add(item);
      int[] traders = trader[item];
      item =
          IntStream.range(0, trader.length)
              .filter(x -> traders[x] != 0 && unplacedBetter[x] > 0)
              .findFirst()
              .orElseThrow();
    }
    path.add(item);
    List<Trade> trades = new ArrayList<>();
    for (int step = path.indexOf(item); step + 1 < path.size(); step++) {
      int gives = path.get(step);
      int gets = path.get(step + 1);
      trades.add(new Trade(trader[gives][gets] - 1, gets, gives));
    }
    return trades;
  }

  private Verdict improvement(Profile profile, Assignment assignment, List<Trade> trades) {
    BigFraction amount =
        Collections.min(
            trades.stream().map(trade -> assignment.get(trade.agent, trade.gives)).toList());
    BigFraction[][] better = new BigFraction[profile.agentCount()][];
    for (int agent = 0; agent < better.length; agent++) {
      better[agent] = assignment.row(agent).toArray(new BigFraction[0]);
    }
    Evidence.Builder evidence = Evidence.of(name());
    List<Map<String, String>> cycle = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    for (Trade trade : trades) {
      better[trade.agent][trade.gives] = better[trade.agent][trade.gives].subtract(amount);
      better[trade.agent][trade.gets] = better[trade.agent][trade.gets].add(amount);
      evidence.mark(trade.agent, trade.gives);
      String agent = profile.agents().get(trade.agent);
      String gives = profile.items().get(trade.gives);
      String gets = profile.items().get(trade.gets);
      cycle.add(Map.of("agent", agent, "gives", gives, "gets", gets));
      phrases.add("agent %s gives %s for %s".formatted(agent, gives, gets));
    }
    return evidence
        .fact("cycle", cycle)
        .fact("dominating", Assignment.of(better))
        .fails(
            "Every trader gains if, in shares of %s, %s."
                .formatted(Fractions.text(amount), String.join(" and ", phrases)));
  }

  @Override
  public boolean holds(Ranking[] profile, ScaledMatrix matrix) {
    int n = matrix.n;
    // Items leave once no one who may get them prefers an item that is still there.
    for (int left = (1 << n) - 1; left != 0; ) {
      int blocked = 0;
      for (int agent = 0; agent < n; agent++) {
        int held = 0;
        for (int item = 0; item < n; item++) {
          held |= (int) (-matrix.cells[agent * n + item] >>> 63) << item;
        }
        blocked |= held & ~(1 << profile[agent].best(left));
      }
      if ((left & ~blocked) == 0) {
        return false;
      }
      left &= blocked;
    }
    return true;
  }
}
