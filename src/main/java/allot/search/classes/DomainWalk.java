package allot.search.classes;

import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Renaming;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Orderly generation for any domain and renaming. {@link Classes} is the tuned walk for the whole
 * domain under both.
 *
 * <p>Agent by agent, it takes only rankings that keep the profile in the domain. If agents are
 * renamed the rankings rise; if items are, the first is abc...; if both are, a prefix that is not
 * least among its renamings is dropped.
 */
final class DomainWalk implements Walk {
  static final int LIMIT = 10;

  private static final int MAX_UNITS = 8192;
  private static final int SMALL_UNIT = 2000;
  private static final int MAX_KEPT_RANKINGS = 40_320;

  private final int n;
  private final Renaming renaming;
  private final int rankingCount;
  // Threads may race to fill this; rankings are immutable, so either one serves.
  private final @Nullable Ranking[] kept;
  private final List<Unit> units;

  DomainWalk(Domain domain, Renaming renaming, int n) {
    this.n = n;
    this.renaming = renaming;
    rankingCount = Math.toIntExact(Counts.factorial(n));
    kept = new Ranking[Math.min(rankingCount, MAX_KEPT_RANKINGS)];
    Choices first = Choices.first(domain, n);
    units = cut(new Unit(new Ranking[0], first, 0, renaming.ofItems() ? 1 : first.size()));
  }

  @Override
  public long units() {
    return units.size();
  }

  @Override
  public boolean visit(long index, Classes.Visitor visitor) {
    Unit unit = units.get(Math.toIntExact(index));
    return new Prefix(unit.prefix)
        .extend(unit.prefix.length, unit.choices, unit.from, unit.to, visitor);
  }

  /** Splits the largest unit until all are small, or there are enough. */
  private List<Unit> cut(Unit whole) {
    PriorityQueue<Unit> open =
        new PriorityQueue<>(Comparator.comparingDouble((Unit unit) -> -unit.size));
    open.add(whole);
    while (open.size() < MAX_UNITS && open.element().size > SMALL_UNIT) {
      open.addAll(open.remove().split());
    }
    List<Unit> all = new ArrayList<>(open);
    all.sort(Comparator.comparing(Unit::start, Arrays::compare));
    return all;
  }

  private Ranking ranking(int index) {
    Ranking known = index < kept.length ? kept[index] : null;
    if (known != null) {
      return known;
    }
    int[] items = new int[n];
    for (int rank = n - 1, rest = index; rank >= 0; rest /= n - rank, rank--) {
      items[rank] = rest % (n - rank);
      for (int later = rank + 1; later < n; later++) {
        items[later] += items[later] >= items[rank] ? 1 : 0;
      }
    }
    Ranking ranking = new Ranking(items);
    if (index < kept.length) {
      kept[index] = ranking;
    }
    return ranking;
  }

  /** Returns the first of the choices that may follow a ranking. */
  private int firstAfter(Ranking ranking, Choices next) {
    return renaming.ofAgents() ? next.positionOf(ranking.index()) : 0;
  }

  /** The profiles that extend a prefix by one of a range of choices. */
  private final class Unit {
    final Ranking[] prefix;
    final Choices choices;
    final int from;
    final int to;
    final double size;

    Unit(Ranking[] prefix, Choices choices, int from, int to) {
      this.prefix = prefix;
      this.choices = choices;
      this.from = from;
      this.to = to;
      Ranking first = ranking(choices.at(from));
      Choices next = choices.after(first);
      size =
          (to - from)
              * next.completions(
                  firstAfter(first, next), n - 1 - prefix.length, renaming.ofAgents());
    }

    int[] start() {
      int[] start = new int[prefix.length + 1];
      Arrays.setAll(start, i -> i < prefix.length ? prefix[i].index() : choices.at(from));
      return start;
    }

    List<Unit> split() {
      if (to - from > 1) {
        int middle = (from + to) >>> 1;
        return List.of(
            new Unit(prefix, choices, from, middle), new Unit(prefix, choices, middle, to));
      }
      Ranking ranking = ranking(choices.at(from));
      if (new Prefix(prefix).place(prefix.length, ranking) == 0) {
        return List.of();
      }
      Ranking[] longer = Arrays.copyOf(prefix, prefix.length + 1);
      longer[prefix.length] = ranking;
      Choices next = choices.after(ranking);
      return List.of(new Unit(longer, next, firstAfter(ranking, next), next.size()));
    }
  }

  /** The rankings of the first agents, on one thread. */
  private final class Prefix {
    private final Ranking[] profile = new Ranking[n];
    private final int[] chosen = new int[n];
    // At [base][agent]: the agent's ranking after the renaming of items that makes base's abc....
    private final int[][] renamed = new int[n][n];
    private final int[] scratch = new int[n];

    Prefix(Ranking[] start) {
      for (int agent = 0; agent < start.length; agent++) {
        place(agent, start[agent]);
      }
    }

    boolean extend(int agent, Choices choices, int from, int to, Classes.Visitor visitor) {
      for (int position = from; position < to; position++) {
        int index = choices.at(position);
        Ranking ranking =
            agent > 0 && index == chosen[agent - 1] ? profile[agent - 1] : ranking(index);
        int symmetries = place(agent, ranking);
        if (symmetries == 0) {
          continue;
        }
        if (agent == n - 1) {
          if (!emit(symmetries, visitor)) {
            return false;
          }
        } else {
          Choices next = choices.after(ranking);
          if (!extend(agent + 1, next, firstAfter(ranking, next), next.size(), visitor)) {
            return false;
          }
        }
      }
      return true;
    }

    private boolean emit(int symmetries, Classes.Visitor visitor) {
      int namings = renaming.ofItems() ? rankingCount / symmetries : 1;
      if (!renaming.ofAgents()) {
        return visitor.visit(profile, namings, 0);
      }
      long orders = rankingCount;
      for (int agent = 1, run = 1; agent < n; agent++) {
        run = chosen[agent] == chosen[agent - 1] ? run + 1 : 1;
        orders /= run;
      }
      return visitor.visit(profile, orders * namings, namings);
    }

    /** Sets a ranking; returns how many renamings fix the prefix, or 0 if one makes it less. */
    int place(int last, Ranking ranking) {
      profile[last] = ranking;
      chosen[last] = ranking.index();
      if (renaming != Renaming.BOTH) {
        return 1;
      }
      for (int agent = 0; agent < last; agent++) {
        boolean twin = agent > 0 && chosen[agent] == chosen[agent - 1];
        renamed[agent][last] = twin ? renamed[agent - 1][last] : rename(agent, last);
        renamed[last][agent] = twin ? renamed[last][agent - 1] : rename(last, agent);
        if (Math.min(renamed[agent][last], renamed[last][agent]) < chosen[1]) {
          return 0;
        }
      }
      int symmetries = 1;
      for (int base = 1; base <= last; base++) {
        int sign = chosen[base] == chosen[base - 1] ? 1 : compareRenamed(base, last);
        if (sign < 0) {
          return 0;
        }
        symmetries += sign == 0 ? 1 : 0;
      }
      return symmetries;
    }

    private int rename(int base, int agent) {
      for (int rank = 0; rank < n; rank++) {
        scratch[rank] = profile[base].rankOf(profile[agent].itemAt(rank));
      }
      return Permutations.index(scratch);
    }

    private int compareRenamed(int base, int last) {
      int[] row = renamed[base];
      boolean close = false;
      for (int agent = 0; agent <= last; agent++) {
        close |= agent != base && row[agent] == chosen[1];
      }
      if (!close) {
        return 1;
      }
      System.arraycopy(row, 0, scratch, 0, last + 1);
      Arrays.sort(scratch, 0, last + 1);
      return Arrays.compare(scratch, 0, last + 1, chosen, 0, last + 1);
    }
  }
}
