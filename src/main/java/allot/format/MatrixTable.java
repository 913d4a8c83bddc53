package allot.format;

import allot.axiom.Evidence;
import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;

/** An assignment beside its profile. */
@Internal
public final class MatrixTable {
  private MatrixTable() {}

  /** Returns the columns agent, ranking, and one for each item. */
  public static Table of(Profile profile, Assignment assignment, List<Evidence.Cell> marked) {
    List<String> header = new ArrayList<>(List.of("agent", "ranking"));
    header.addAll(profile.items());
    Table table = new Table(header);
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      List<Table.Cell> row = new ArrayList<>();
      row.add(Table.Cell.text(profile.agents().get(agent)));
      row.add(Table.Cell.text(String.join(" > ", profile.rankingNames(agent))));
      for (int item = 0; item < profile.itemCount(); item++) {
        row.add(
            Table.Cell.of(assignment.get(agent, item))
                .markedIf(marked.contains(new Evidence.Cell(agent, item))));
      }
      table.add(row);
    }
    return table;
  }
}
