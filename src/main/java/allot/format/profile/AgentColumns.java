package allot.format.profile;

import allot.format.profile.Grid.Row;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the agents' names in a survey. */
final class AgentColumns {
  private static final Pattern NO_NAME = Pattern.compile("(?s)\\P{L}*|.{41,}|.*\\d:\\d\\d.*");

  private AgentColumns() {}

  /** Returns the columns that name the agents, from those that hold no rankings. */
  static List<Integer> find(Survey survey, List<Integer> unused) {
    if (survey.source().settings().names != null) {
      return survey.givenNames();
    }
    List<Integer> filled =
        unused.stream()
            .filter(
                at -> survey.sample(at).stream().anyMatch(c -> !c.equalsIgnoreCase("anonymous")))
            .toList();
    List<Integer> naming =
        filled.stream()
            .filter(column -> Headings.naming(survey.heading(column)) >= 0)
            .sorted(Comparator.comparing(column -> Headings.naming(survey.heading(column))))
            .toList();
    if (naming.size() > 1
        && Headings.naming(survey.heading(naming.get(0))) == Headings.FIRST_NAME
        && Headings.naming(survey.heading(naming.get(1))) == Headings.LAST_NAME) {
      return naming.subList(0, 2);
    }
    return naming.isEmpty()
        ? filled.stream().filter(column -> couldName(survey, column)).limit(1).toList()
        : naming.subList(0, 1);
  }

  private static boolean couldName(Survey survey, int column) {
    return !Headings.isAboutAgent(survey.heading(column))
        && survey.sample(column).stream().noneMatch(cell -> NO_NAME.matcher(cell).matches())
        && survey.body().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count()
            == survey.body().size();
  }

  static String name(Row row, List<Integer> columns) {
    return columns.stream().map(row::cell).collect(Collectors.joining(" "));
  }
}
