package allot.mechanism;

import allot.model.Assignment;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** The mechanisms as their definitions read, with no thought for speed. */
final class Reference {
  private static final int NONE = Matching.NONE;

  private final Profile profile;
  private final int n;
  private final int m;
  private final BigFraction[][] rows;

  private Reference(Profile profile) {
    this.profile = profile;
    n = profile.agentCount();
    m = profile.itemCount();
    rows = new BigFraction[n][m];
    for (BigFraction[] row : rows) {
      Arrays.fill(row, BigFraction.ZERO);
    }
  }

  static Assignment assign(String name, Profile profile) {
    Reference plain = new Reference(profile);
    switch (name) {
      case "prop" -> plain.equalShares();
      case "PS" -> plain.eat(false);
      case "PR" -> plain.eat(true);
      case "EB" -> plain.eager(filled(plain.n), BigFraction.ONE);
      case "max" -> plain.borda(1);
      case "min" -> plain.borda(-1);
      default -> plain.mean(orders(plain.n).stream().map(plain.rule(name)).toList());
    }
    return Assignment.of(plain.rows);
  }

  /** Returns a built-in rule as a user's would be, so that no shortcut applies. */
  static PriorityRule disguised(PriorityRule rule) {
    return new PriorityRule() {
      @Override
      public void run(Market market, Order order) {
        rule.run(market, order);
      }
    };
  }

  static Matching run(String name, Profile profile, int[] order) {
    return Matching.of(new Reference(profile).rule(name).apply(order));
  }

  private Function<int[], int[]> rule(String name) {
    Matcher swap = Pattern.compile("YS([0-9]*)(R?)(G?)").matcher(name);
    if (swap.matches()) {
      int limit = swap.group(1).isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(swap.group(1));
      Function<int[], int[]> game = order -> swap(order, limit, !swap.group(2).isEmpty());
      return swap.group(3).isEmpty() ? game : game.andThen(this::trade);
    }
    return switch (name) {
      case "RP" -> this::dictators;
      case "NB" -> order -> boston(order, false);
      case "AB" -> order -> boston(order, true);
      case "TTC" -> order -> trade(IntStream.range(0, n).map(i -> indexOf(order, i)).toArray());
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static List<int[]> orders(int n) {
    List<int[]> orders = new ArrayList<>();
    int[] order = Permutations.identity(n);
    do {
      orders.add(order.clone());
    } while (Permutations.next(order));
    return orders;
  }

  private static int[] filled(int n) {
    int[] items = new int[n];
    Arrays.fill(items, NONE);
    return items;
  }

  private static int indexOf(int[] values, int value) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] == value)
        .findFirst()
        .orElse(NONE);
  }

  private int best(int agent, IntPredicate among) {
    return Arrays.stream(profile.ranking(agent)).filter(among).findFirst().orElse(NONE);
  }

  private int at(int agent, int rank) {
    return rank < profile.listLength(agent) ? profile.itemAt(agent, rank) : NONE;
  }

  private boolean isFree(int item, int[] held) {
    return item != NONE
        && Arrays.stream(held).filter(x -> x == item).count() < profile.capacity(item);
  }

  private void add(int[] held, BigFraction weight) {
    for (int agent = 0; agent < n; agent++) {
      if (held[agent] != NONE) {
        rows[agent][held[agent]] = rows[agent][held[agent]].add(weight);
      }
    }
  }

  private void mean(List<int[]> matchings) {
    matchings.forEach(held -> add(held, BigFraction.of(1, matchings.size())));
  }

  private int[] dictators(int[] order) {
    int[] held = filled(n);
    for (int agent : order) {
      held[agent] = best(agent, item -> isFree(item, held));
    }
    return held;
  }

  private int[] boston(int[] order, boolean adaptive) {
    int[] held = filled(n);
    for (int round = 0; round < m; round++) {
      held = bids(held, order, adaptive ? NONE : round);
    }
    return held;
  }

  private int[] bids(int[] before, int[] order, int rank) {
    int[] held = before.clone();
    for (int agent : order) {
      int bid = rank == NONE ? best(agent, item -> isFree(item, before)) : at(agent, rank);
      if (held[agent] == NONE && isFree(bid, held)) {
        held[agent] = bid;
      }
    }
    return held;
  }

  private void eager(int[] held, BigFraction weight) {
    List<Matching> next =
        orders(n).stream().map(order -> Matching.of(bids(held, order, NONE))).toList();
    if (next.get(0).equals(Matching.of(held))) {
      add(held, weight);
      return;
    }
    for (Matching outcome : new HashSet<>(next)) {
      eager(
          IntStream.range(0, n).map(outcome::itemOf).toArray(),
          weight.multiply(next.stream().filter(outcome::equals).count()).divide(next.size()));
    }
  }

  private int[] swap(int[] order, int limit, boolean eachRound) {
    int[] held = filled(n);
    int[] steals = new int[m];
    for (int entrant : order) {
      if (eachRound) {
        Arrays.fill(steals, 0);
      }
      Set<List<Integer>> hasHeld = new HashSet<>();
      IntStream.range(0, n).forEach(agent -> hasHeld.add(List.of(agent, held[agent])));
      for (int next = entrant; next != NONE; ) {
        int mover = next;
        int item =
            best(
                mover,
                x ->
                    !hasHeld.contains(List.of(mover, x)) && (isFree(x, held) || steals[x] < limit));
        next = indexOf(held, item);
        if (next != NONE) {
          held[next] = NONE;
          steals[item]++;
        }
        held[mover] = item;
        hasHeld.add(List.of(mover, item));
      }
    }
    return held;
  }

  private int[] trade(int[] endowment) {
    int[] held = filled(n);
    while (indexOf(held, NONE) != NONE) {
      int[] wish = IntStream.range(0, n).map(i -> best(i, x -> isFree(x, held))).toArray();
      int agent = indexOf(held, NONE);
      // After n steps the pointers have led into a cycle.
      for (int step = 0; step < n; step++) {
        agent = indexOf(endowment, wish[agent]);
      }
      for (; held[agent] == NONE; agent = indexOf(endowment, wish[agent])) {
        held[agent] = wish[agent];
      }
    }
    return held;
  }

  private void borda(int sign) {
    Function<int[], Integer> score =
        held -> sign * IntStream.range(0, n).map(i -> n - profile.rankOf(i, held[i])).sum();
    int best = orders(n).stream().mapToInt(score::apply).max().orElseThrow();
    mean(orders(n).stream().filter(held -> score.apply(held) == best).toList());
  }

  private BigFraction need(int agent) {
    return Arrays.stream(rows[agent]).reduce(BigFraction.ONE, BigFraction::subtract);
  }

  private BigFraction left(int item) {
    return Arrays.stream(rows)
        .map(row -> row[item])
        .reduce(BigFraction.of(profile.capacity(item)), BigFraction::subtract);
  }

  private static BigFraction least(BigFraction a, BigFraction b) {
    return a.compareTo(b) < 0 ? a : b;
  }

  private void equalShares() {
    for (int agent = 0; agent < n; agent++) {
      for (int item : profile.ranking(agent)) {
        rows[agent][item] = least(need(agent), BigFraction.of(profile.capacity(item), n));
      }
    }
  }

  private void eat(boolean byRank) {
    for (int round = 0; round < (byRank ? m : 1); ) {
      BigFraction[] left = IntStream.range(0, m).mapToObj(this::left).toArray(BigFraction[]::new);
      int[] eating = filled(n);
      for (int agent = 0; agent < n; agent++) {
        int allowed = at(agent, round);
        if (need(agent).signum() > 0) {
          eating[agent] = best(agent, x -> left[x].signum() > 0 && (!byRank || x == allowed));
        }
      }
      BigFraction step = BigFraction.ONE;
      for (int agent = 0; agent < n; agent++) {
        int item = eating[agent];
        if (item != NONE) {
          long eaters = Arrays.stream(eating).filter(x -> x == item).count();
          step = least(step, least(need(agent), left[item].divide(eaters)));
        }
      }
      add(eating, step);
      round += Arrays.equals(eating, filled(n)) ? 1 : 0;
    }
  }
}
