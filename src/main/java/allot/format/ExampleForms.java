package allot.format;

import allot.model.Internal;
import allot.study.Examples;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The paper's examples in each form. */
@Internal
public final class ExampleForms {
  private ExampleForms() {}

  /** Takes each example's exhibits under its name. */
  public static String render(Map<String, List<Examples.Exhibit>> examples, Format format) {
    if (format == Format.JSON) {
      List<Object> exhibits = new ArrayList<>();
      examples.forEach((name, all) -> all.forEach(exhibit -> exhibits.add(fields(name, exhibit))));
      return Json.write(Map.of("examples", exhibits));
    }
    Page page = new Page(format);
    List<String> differences = new ArrayList<>();
    int points = 0;
    for (Map.Entry<String, List<Examples.Exhibit>> example : examples.entrySet()) {
      for (Examples.Exhibit exhibit : example.getValue()) {
        String place =
            "Example %s, %s on %s"
                .formatted(example.getKey(), exhibit.mechanism(), exhibit.profile());
        page.paragraph(place + ":", exhibit.title());
        page.table(WitnessForms.table(exhibit.profile(), exhibit.matrix(), List.of()));
        page.list(
            exhibit.points().stream()
                .map(point -> (point.agrees() ? "As in the paper: " : "DIFFERS. ") + text(point))
                .toList());
        exhibit.points().stream()
            .filter(point -> !point.agrees())
            .forEach(point -> differences.add(place + ". " + text(point)));
        points += exhibit.points().size();
      }
    }
    page.paragraph(
        "%d of %d statements agree with the paper%s"
            .formatted(
                points - differences.size(),
                points,
                differences.isEmpty() ? "." : ". These differ:"));
    return page.list(differences).toString();
  }

  private static String text(Examples.Point point) {
    return point.agrees()
        ? (point.paper() + " " + point.computed()).strip()
        : "The paper: " + point.paper() + " Computed: " + point.computed();
  }

  private static Map<String, Object> fields(String example, Examples.Exhibit exhibit) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("example", example);
    fields.put("title", exhibit.title());
    fields.put("mechanism", exhibit.mechanism());
    fields.put("items", exhibit.profile().items());
    fields.put("profile", exhibit.profile());
    fields.put("matrix", exhibit.matrix());
    fields.put(
        "points",
        exhibit.points().stream()
            .map(
                point ->
                    Map.of(
                        "paper",
                        point.paper(),
                        "computed",
                        point.computed(),
                        "agrees",
                        point.agrees()))
            .toList());
    return fields;
  }
}
