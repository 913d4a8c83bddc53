package allot.mechanism;

import allot.mechanism.Explanation.Outcome;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Finds the steps of each kind of mechanism. */
final class Explainer {
  /** The most agents for a list of matchings: there may be n! of them. */
  static final int MAX_LISTED = 8;

  /** The most agents, for steps whose length grows with the square of that. */
  static final int MAX_FOLLOWED = 200;

  private final Profile profile;
  private final List<Integer> order;
  private final int n;

  Explainer(Profile profile, List<Integer> order) {
    this.profile = profile;
    this.order = List.copyOf(order);
    n = profile.agentCount();
  }

  Explanation explain(Mechanism mechanism) {
    List<Hybrid.Part> parts = Hybrid.partsOf(mechanism);
    if (!order.isEmpty()
        && parts.stream().noneMatch(part -> part.mechanism() instanceof MeanOverOrders)) {
      throw new InputException(
          "--order needs a priority rule, and %s does not follow one order"
              .formatted(mechanism.name()));
    }
    requireAtMost(MAX_FOLLOWED, "--explain follows", "");
    return parts.size() == 1
        ? steps(parts.get(0).mechanism())
        : new Explanation.Mixture(
            parts.stream()
                .map(
                    part ->
                        new Explanation.Ingredient(
                            part.weight(), part.mechanism().name(), steps(part.mechanism())))
                .toList());
  }

  private Explanation steps(Mechanism mechanism) {
    if (mechanism instanceof MeanOverOrders mean) {
      mean.requireShape(profile);
      return order.isEmpty() ? outcomes(mean) : Transcript.of(mean.rule(), profile, order);
    } else if (mechanism instanceof ProbabilisticSerial) {
      return eating(mechanism.assign(profile));
    } else if (mechanism instanceof ProbabilisticRank) {
      return portions(mechanism.assign(profile));
    } else if (mechanism instanceof EagerBoston || mechanism instanceof BordaExtreme) {
      requireAtMost(MAX_LISTED, "--explain lists the outcomes of " + mechanism.name() + " for", "");
      return new Explanation.Chances(
          mechanism instanceof BordaExtreme ? optima(mechanism.assign(profile)) : eager());
    }
    return new Explanation.Remark(
        mechanism instanceof Proportional
            ? "Each agent gets 1/%d of each item's copies, from her best down, until she has one unit."
                .formatted(n)
            : mechanism.name() + " gives its matrix without steps.");
  }

  private void requireAtMost(int limit, String subject, String remedy) {
    if (n > limit) {
      throw new InputException(
          "%s at most %d agents; this profile has %d.%s".formatted(subject, limit, n, remedy));
    }
  }

  private Explanation outcomes(MeanOverOrders mean) {
    requireAtMost(
        MAX_LISTED,
        "--explain lists the outcomes of " + mean.name() + " for",
        " --order shows the rounds of one order.");
    Map<Matching, Outcome> outcomes = new TreeMap<>();
    ProfileMarket market = new ProfileMarket(profile);
    int[] agents = Permutations.identity(n);
    do {
      Matching matching = market.outcome(mean.rule(), new FixedOrder(agents));
      outcomes.merge(
          matching,
          new Outcome(matching, 1, Arrays.stream(agents).boxed().toList()),
          (first, unused) -> new Outcome(matching, first.count() + 1, first.firstOrder()));
    } while (Permutations.next(agents));
    return new Explanation.Outcomes(
        Counts.factorial(n),
        outcomes.values().stream()
            .sorted(Comparator.comparingLong(Outcome::count).reversed())
            .toList());
  }

  /** Each agent eats down her list without a pause, so her running totals are her times. */
  private Explanation eating(Assignment matrix) {
    List<NavigableMap<BigFraction, Integer>> itemUntil = new ArrayList<>();
    Map<Integer, BigFraction> lastBite = new HashMap<>();
    NavigableMap<BigFraction, List<Integer>> events = new TreeMap<>();
    for (int agent = 0; agent < n; agent++) {
      itemUntil.add(new TreeMap<>());
      BigFraction time = BigFraction.ZERO;
      for (int item : profile.ranking(agent)) {
        if (matrix.get(agent, item).signum() > 0) {
          time = time.add(matrix.get(agent, item));
          itemUntil.get(agent).put(time, item);
          lastBite.put(item, time);
          events.putIfAbsent(time, new ArrayList<>());
        }
      }
    }
    new TreeMap<>(lastBite)
        .forEach(
            (item, time) -> {
              if (matrix.columnSum(item).equals(BigFraction.of(profile.capacity(item)))) {
                events.computeIfAbsent(time, k -> new ArrayList<>()).add(item);
              }
            });
    List<Explanation.Interval> intervals = new ArrayList<>();
    BigFraction from = BigFraction.ZERO;
    for (Map.Entry<BigFraction, List<Integer>> event : events.entrySet()) {
      int[] items = new int[n];
      for (int agent = 0; agent < n; agent++) {
        Map.Entry<BigFraction, Integer> course = itemUntil.get(agent).ceilingEntry(event.getKey());
        items[agent] = course == null ? Matching.NONE : course.getValue();
      }
      intervals.add(
          new Explanation.Interval(from, event.getKey(), Matching.of(items), event.getValue()));
      from = event.getKey();
    }
    return new Explanation.Eating(intervals);
  }

  /** An agent eats her r-th item in round r and at no other time. */
  private Explanation portions(Assignment matrix) {
    List<Explanation.Portion> portions = new ArrayList<>();
    for (int agent = 0; agent < n; agent++) {
      BigFraction need = BigFraction.ONE;
      for (int round = 0; round < profile.listLength(agent); round++) {
        int item = profile.itemAt(agent, round);
        if (matrix.get(agent, item).signum() > 0) {
          need = need.subtract(matrix.get(agent, item));
          portions.add(new Explanation.Portion(round, agent, item, matrix.get(agent, item), need));
        }
      }
    }
    portions.sort(
        Comparator.comparingInt(Explanation.Portion::round)
            .thenComparingInt(Explanation.Portion::item));
    return new Explanation.Portions(portions);
  }

  /** A matching is optimal exactly if each of its pairs lies in some optimal matching. */
  private Lottery optima(Assignment matrix) {
    List<Matching> optimal = new ArrayList<>();
    int[] items = Permutations.identity(n);
    do {
      if (IntStream.range(0, n).allMatch(agent -> matrix.get(agent, items[agent]).signum() > 0)) {
        optimal.add(Matching.of(items));
      }
    } while (Permutations.next(items));
    BigFraction weight = BigFraction.of(1, optimal.size());
    return new Lottery(optimal.stream().map(one -> new Lottery.Ticket(weight, one)).toList());
  }

  private Lottery eager() {
    int[] items = new int[n];
    Arrays.fill(items, Matching.NONE);
    List<Lottery.Ticket> tickets = new ArrayList<>();
    eager((1 << n) - 1, new Stock(profile), items, BigFraction.ONE, tickets);
    tickets.sort(
        Comparator.comparing(Lottery.Ticket::weight)
            .reversed()
            .thenComparing(Lottery.Ticket::matching));
    return new Lottery(tickets);
  }

  private void eager(
      int unserved, Stock stock, int[] items, BigFraction chance, List<Lottery.Ticket> tickets) {
    int[] bids = IntStream.range(0, n).map(stock::best).toArray();
    List<Contest> contests = Contest.among(unserved, bids, stock);
    if (contests.isEmpty()) {
      tickets.add(new Lottery.Ticket(chance, Matching.of(items)));
      return;
    }
    Stock left = Contest.after(contests, stock);
    BigFraction each = chance.divide(Contest.outcomes(contests));
    Contest.forEachOutcome(
        contests,
        unserved,
        losers -> {
          int[] next = new int[n];
          Arrays.setAll(next, i -> ((unserved & ~losers) >> i & 1) != 0 ? bids[i] : items[i]);
          eager(losers, left, next, each, tickets);
        });
  }
}
