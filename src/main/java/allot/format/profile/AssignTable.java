package allot.format.profile;

import allot.format.MatrixTable;
import allot.format.profile.Grid.Row;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reads back the CSV of {@code assign}: the columns agent and ranking, then one for each item. */
final class AssignTable {
  private static final String ARROW = " > ";

  private AssignTable() {}

  /** Returns nothing if the rows are not such a table. */
  static Optional<Profile> read(List<Row> rows, Source source) {
    if (rows.size() < 2 || source.settings().layout != null || !isTable(rows.get(0), rows.get(1))) {
      return Optional.empty();
    }
    List<String> items = new ArrayList<>(rows.get(0).cells());
    items.subList(0, 2).clear();
    items.removeIf(String::isEmpty);
    Limits.requireSize(rows.size() - 1L, items.size() - 1L, source);
    Map<String, Integer> numbers = new HashMap<>();
    IntStream.range(0, items.size()).forEach(item -> numbers.putIfAbsent(items.get(item), item));
    Ballots ballots = new Ballots(source);
    int last = items.size() - 1;
    boolean lastIsItem = !items.get(last).equals(MatrixTable.NOTHING);
    for (Row row : rows.subList(1, rows.size())) {
      IntStream.Builder ranking = IntStream.builder();
      String pending = "";
      for (String part : row.cell(1).split(ARROW, -1)) {
        // An item's own name may hold an arrow.
        pending = pending.isEmpty() ? part : pending + ARROW + part;
        Integer item = numbers.get(pending);
        if (item != null) {
          ranking.add(item);
          lastIsItem |= item == last;
          pending = "";
        } else if (pending.length() > 1_000) {
          break;
        }
      }
      if (!pending.isEmpty()) {
        return Optional.empty();
      }
      ballots.add(row.line(), row.cell(0), ranking.build().toArray());
    }
    List<String> real = lastIsItem ? items : items.subList(0, last);
    if (real.stream().distinct().count() < real.size()) {
      return Optional.empty();
    }
    source.readAs("the output of assign");
    source.note("Its matrix was ignored. It holds no capacities; --capacity gives them.");
    return Optional.of(ballots.profile(real));
  }

  private static boolean isTable(Row header, Row first) {
    return header.cell(0).equalsIgnoreCase("agent")
        && header.cell(1).equalsIgnoreCase("ranking")
        && header.filled() > 2
        && IntStream.range(2, header.filled())
            .allMatch(column -> first.cell(column).matches("(?s)\\d.*"));
  }
}
