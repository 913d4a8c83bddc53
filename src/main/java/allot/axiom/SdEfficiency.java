package allot.axiom;

import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Matching;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import allot.model.WholeMatrix;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * No assignment dominates this one. By Bogomolnaia and Moulin (2001), that is so exactly if this
 * relation on items has no cycle: x to y if someone prefers x to y and may get y. On other shapes
 * there must also be no waste: no one may end with less than an item of which some is spare.
 */
final class SdEfficiency implements ProfileTest.Scaled {
  /** An agent who would give up some of one item, or of nothing, for a better one. */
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
    boolean standard = profile.isStandard();
    Optional<Verdict> waste = standard ? Optional.empty() : waste(profile, assignment);
    if (waste.isPresent()) {
      return waste.get();
    }
    List<Integer> order = order(profile, assignment);
    if (order.size() < profile.itemCount()) {
      return improvement(profile, assignment, cycle(profile, assignment, Set.copyOf(order)));
    }
    List<String> names = order.stream().map(profile.items()::get).toList();
    return Evidence.of("item-order")
        .fact("order", names)
        .holds(
            "%s one who may get an item prefers a later one in the order %s%s."
                .formatted(
                    standard ? "No" : "Nothing is wasted, and no",
                    String.join(
                        ", ", names.subList(0, Math.min(names.size(), Comparison.MAX_NAMED))),
                    names.size() > Comparison.MAX_NAMED ? " and so on" : ""));
  }

  private Optional<Verdict> waste(Profile profile, Assignment assignment) {
    WholeMatrix matrix = WholeMatrix.of(assignment);
    BigInteger[] spare = matrix.columnSums(profile.itemCount());
    Arrays.setAll(
        spare,
        item ->
            matrix
                .denominator()
                .multiply(BigInteger.valueOf(profile.capacity(item)))
                .subtract(spare[item]));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      Sums own = new Sums(profile, agent, matrix, agent);
      int last = own.rank(Math.max(0, matrix.supportSize(agent) - 1));
      boolean served = matrix.rowSum(agent).equals(matrix.denominator());
      int worst = served ? profile.itemAt(agent, last) : Matching.NONE;
      for (int rank = 0; rank < (served ? last : profile.listLength(agent)); rank++) {
        int item = profile.itemAt(agent, rank);
        if (spare[item].signum() > 0) {
          return Optional.of(
              wasted(
                  profile,
                  assignment,
                  new Trade(agent, item, worst),
                  BigFraction.of(spare[item], matrix.denominator())));
        }
      }
    }
    return Optional.empty();
  }

  private Verdict wasted(Profile profile, Assignment assignment, Trade move, BigFraction spare) {
    Evidence.Builder evidence = Evidence.of(name()).mark(move.agent, move.gets);
    String agent = profile.agents().get(move.agent);
    String gets = profile.items().get(move.gets);
    Map<String, String> waste = new TreeMap<>(Map.of("agent", agent, "gets", gets));
    BigFraction chance = assignment.chanceOfNothing(move.agent);
    if (move.gives != Matching.NONE) {
      waste.put("gives", profile.items().get(move.gives));
      chance = assignment.get(move.agent, move.gives);
      evidence.mark(move.agent, move.gives);
    }
    return evidence
        .fact("waste", waste)
        .fact(
            "dominating", after(assignment, List.of(move), Collections.min(List.of(spare, chance))))
        .fails(
            "Item %s has %s to spare, yet with probability %s agent %s gets %s, which she likes less."
                .formatted(
                    gets,
                    Fractions.text(spare),
                    Fractions.text(chance),
                    agent,
                    waste.getOrDefault("gives", "nothing")));
  }

  /** Places each item once all who may get it have seen every item they prefer placed. */
  private static List<Integer> order(Profile profile, Assignment assignment) {
    int[] holders = new int[profile.itemCount()];
    Deque<Integer> moving = new ArrayDeque<>();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      moving.add(agent);
      for (int item = 0; item < holders.length; item++) {
        holders[item] += assignment.get(agent, item).signum();
      }
    }
    List<Integer> order = new ArrayList<>();
    IntStream.range(0, holders.length).filter(item -> holders[item] == 0).forEach(order::add);
    // Each agent walks down her list, and waits at an item until its last holder arrives.
    int[] reached = new int[profile.agentCount()];
    Map<Integer, List<Integer>> waitingAt = new HashMap<>();
    while (!moving.isEmpty()) {
      int agent = moving.remove();
      while (reached[agent] < profile.listLength(agent)) {
        int item = profile.itemAt(agent, reached[agent]++);
        if (assignment.get(agent, item).signum() > 0 && --holders[item] == 0) {
          order.add(item);
          moving.addAll(waitingAt.getOrDefault(item, List.of()));
        } else if (holders[item] > 0) {
          waitingAt.computeIfAbsent(item, k -> new ArrayList<>()).add(agent);
          break;
        }
      }
    }
    return order;
  }

  /** Each unplaced item has an unplaced better one, so following those must come round. */
  private static List<Trade> cycle(Profile profile, Assignment assignment, Set<Integer> placed) {
    List<Trade> path = new ArrayList<>();
    Map<Integer, Integer> stepOf = new HashMap<>();
    int item = 0;
    while (placed.contains(item)) {
      item++;
    }
    while (stepOf.putIfAbsent(item, path.size()) == null) {
      Trade trade = new Trade(Matching.NONE, profile.itemCount(), item);
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        int better = assignment.get(agent, item).signum() > 0 ? profile.rankOf(agent, item) : 0;
        for (int rank = 0; rank < better; rank++) {
          int gets = profile.itemAt(agent, rank);
          if (gets < trade.gets && !placed.contains(gets)) {
            trade = new Trade(agent, gets, item);
          }
        }
      }
      path.add(trade);
      item = trade.gets;
    }
    return path.subList(stepOf.getOrDefault(item, 0), path.size());
  }

  private Verdict improvement(Profile profile, Assignment assignment, List<Trade> trades) {
    BigFraction amount =
        Collections.min(
            trades.stream().map(trade -> assignment.get(trade.agent, trade.gives)).toList());
    Evidence.Builder evidence = Evidence.of(name());
    List<Map<String, String>> cycle = new ArrayList<>();
    List<String> phrases = new ArrayList<>();
    for (Trade trade : trades) {
      evidence.mark(trade.agent, trade.gives);
      String agent = profile.agents().get(trade.agent);
      String gives = profile.items().get(trade.gives);
      String gets = profile.items().get(trade.gets);
      cycle.add(Map.of("agent", agent, "gives", gives, "gets", gets));
      phrases.add("agent %s gives %s for %s".formatted(agent, gives, gets));
    }
    return evidence
        .fact("cycle", cycle)
        .fact("dominating", after(assignment, trades, amount))
        .fails(
            "Every trader gains if, in shares of %s, %s."
                .formatted(Fractions.text(amount), String.join(" and ", phrases)));
  }

  private static Assignment after(Assignment assignment, List<Trade> trades, BigFraction amount) {
    BigFraction[][] rows = new BigFraction[assignment.agentCount()][];
    Arrays.setAll(rows, agent -> assignment.row(agent).toArray(new BigFraction[0]));
    for (Trade trade : trades) {
      BigFraction[] row = rows[trade.agent];
      row[trade.gets] = row[trade.gets].add(amount);
      if (trade.gives != Matching.NONE) {
        row[trade.gives] = row[trade.gives].subtract(amount);
      }
    }
    return Assignment.of(rows);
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
