package allot.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** A profile with its names and capacities. Agents and items count from 0. */
final class Instance {
  final List<String> agents;
  final List<String> items;
  final int n;
  final int m;
  final int[][] rankings;
  final int[] seats;

  private Instance(List<String> agents, List<String> items, int[][] rankings, int[] seats) {
    this.agents = agents;
    this.items = items;
    this.n = agents.size();
    this.m = items.size();
    this.rankings = rankings;
    this.seats = seats;
  }

  /** A standard profile, with numbers for agents and letters for items. */
  static Instance of(int[][] rankings) {
    int n = rankings.length;
    return new Instance(
        IntStream.rangeClosed(1, n).mapToObj(String::valueOf).toList(),
        IntStream.range(0, n).mapToObj(item -> Character.toString('a' + item)).toList(),
        rankings,
        IntStream.generate(() -> 1).limit(n).toArray());
  }

  static Instance read(Field file) {
    return read(file, true);
  }

  static Instance read(Field file, boolean ranked) {
    List<String> agents = names(file.get("agents"));
    List<String> items = names(file.get("items"));
    file.require(
        (long) agents.size() * items.size() <= Field.MAX_VALUES,
        "agents times items may be at most " + Field.MAX_VALUES);
    int[] seats = IntStream.generate(() -> 1).limit(items.size()).toArray();
    if (file.has("capacities")) {
      List<Field> capacities = file.get("capacities").list(items.size());
      Arrays.setAll(seats, item -> capacities.get(item).integer(0, Integer.MAX_VALUE));
    }
    // A matrix alone is judged as if everyone listed every item.
    int[][] complete = new int[agents.size()][];
    Arrays.fill(complete, Exact.identity(items.size()));
    Instance unranked = new Instance(agents, items, complete, seats);
    return ranked ? unranked.with(file.get("profile")) : unranked;
  }

  private static List<String> names(Field field) {
    List<String> names = field.texts();
    field.require(!names.isEmpty(), "is empty");
    field.require(new HashSet<>(names).size() == names.size(), "a name is repeated");
    return names;
  }

  /** Reads a list of distinct names. */
  static int[] distinct(Field field, List<String> names) {
    int[] list = field.list().stream().mapToInt(name -> name.among(names)).toArray();
    field.require(Arrays.stream(list).distinct().count() == list.length, "a name is repeated");
    return list;
  }

  /** Reads a list that has each name once. */
  static int[] permutation(Field field, List<String> names) {
    field.list(names.size());
    return distinct(field, names);
  }

  Instance with(Field profile) {
    return with(profile.list(n).stream().map(list -> distinct(list, items)).toArray(int[][]::new));
  }

  Instance with(int[][] other) {
    return new Instance(agents, items, other, seats);
  }

  Instance withReport(int agent, int[] report) {
    int[][] other = rankings.clone();
    other[agent] = report;
    return with(other);
  }

  /** The profile in which agent i is called renaming[i]. */
  Instance renameAgents(int[] renaming) {
    int[][] other = new int[n][];
    for (int agent = 0; agent < n; agent++) {
      other[renaming[agent]] = rankings[agent];
    }
    return with(other);
  }

  /** The profile in which item x is called renaming[x]. */
  Instance renameItems(int[] renaming) {
    int[][] other = new int[n][];
    Arrays.setAll(other, i -> Arrays.stream(rankings[i]).map(item -> renaming[item]).toArray());
    return with(other);
  }

  boolean standard() {
    return n == m
        && Arrays.stream(seats).allMatch(copies -> copies == 1)
        && Arrays.stream(rankings).allMatch(ranking -> ranking.length == m);
  }

  /** The place of the item in her list, from 0. An unlisted item comes after all. */
  int rank(int agent, int item) {
    int rank = 0;
    while (rank < rankings[agent].length && rankings[agent][rank] != item) {
      rank++;
    }
    return rank;
  }

  boolean lists(int agent, int item) {
    return rank(agent, item) < rankings[agent].length;
  }

  /** Her best item in a set given as a bit mask, or NONE. */
  int best(int agent, long set) {
    for (int item : rankings[agent]) {
      if ((set >> item & 1) == 1) {
        return item;
      }
    }
    return PriorityRule.NONE;
  }

  /** A row's totals over her best item, her best two, and so on. */
  BigFraction[] sums(int agent, BigFraction[] row) {
    BigFraction[] sums = new BigFraction[rankings[agent].length];
    BigFraction total = BigFraction.ZERO;
    for (int k = 0; k < sums.length; k++) {
      total = total.add(row[rankings[agent][k]]);
      sums[k] = total;
    }
    return sums;
  }

  /** Her equal share, which on a standard profile is the uniform row. */
  BigFraction[] equalShare(int agent) {
    BigFraction[] row = Exact.filled(m, BigFraction.ZERO);
    BigFraction room = BigFraction.ONE;
    for (int item : rankings[agent]) {
      row[item] = Exact.min(room, BigFraction.of(seats[item], n));
      room = room.subtract(row[item]);
    }
    return row;
  }

  /** How much of an item the matrix leaves over. */
  BigFraction spare(BigFraction[][] matrix, int item) {
    return Arrays.stream(matrix)
        .map(row -> row[item])
        .reduce(BigFraction.of(seats[item]), BigFraction::subtract);
  }

  /** Reads one agent's chances. */
  BigFraction[] row(int agent, Field field) {
    BigFraction[] row = field.fractions(m);
    field.require(Arrays.stream(row).allMatch(p -> p.signum() >= 0), "has a negative entry");
    BigFraction total = Exact.sum(row);
    int excess = total.compareTo(BigFraction.ONE);
    field.require(excess == 0 || (excess < 0 && !standard()), "adds up to " + Exact.text(total));
    field.require(
        Arrays.stream(rankings[agent]).filter(item -> row[item].signum() > 0).count()
            == Arrays.stream(row).filter(p -> p.signum() > 0).count(),
        "has an item that she does not list");
    return row;
  }

  /** Reads a matrix, which must be an assignment for this profile. */
  BigFraction[][] assignment(Field field) {
    BigFraction[][] matrix = new BigFraction[n][];
    Arrays.setAll(matrix, agent -> row(agent, field.list(n).get(agent)));
    for (int item = 0; item < m; item++) {
      field.require(spare(matrix, item).signum() >= 0, "gives out too much of " + items.get(item));
    }
    return matrix;
  }

  /** Reads a matching: an item that she lists, or NONE, for each agent. */
  int[] matching(Field field) {
    int[] matching = new int[n];
    int[] left = seats.clone();
    for (int agent = 0; agent < n; agent++) {
      Field entry = field.list(n).get(agent);
      if (entry.isNull()) {
        entry.require(!standard(), "on a standard profile everyone is served");
        matching[agent] = PriorityRule.NONE;
      } else {
        int item = entry.among(items);
        entry.require(lists(agent, item), "she does not list it");
        entry.require(left[item] > 0, "is given out too often");
        left[item]--;
        matching[agent] = item;
      }
    }
    return matching;
  }

  @Override
  public String toString() {
    return Arrays.stream(rankings)
        .map(list -> Arrays.stream(list).mapToObj(items::get).collect(Collectors.joining(">")))
        .collect(Collectors.joining("; "));
  }
}
