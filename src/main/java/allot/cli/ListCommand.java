package allot.cli;

import allot.axiom.Axioms;
import allot.claim.Conjecture;
import allot.format.ConjectureShelf;
import allot.format.Format;
import allot.format.Table;
import allot.mechanism.BuiltIn;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "list", description = "Lists the mechanisms, axioms and conjectures.")
final class ListCommand implements Callable<Integer> {
  @Mixin private MechanismOptions plugins;
  @Mixin private Output output;

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.LATEX);
    try (MechanismOptions loaded = plugins) {
      Axioms axioms = Axioms.builtIn();
      List<List<String>> mechanisms = mechanisms(loaded.mechanisms());
      List<List<String>> properties =
          axioms.all().stream().map(axiom -> List.of(axiom.name(), axiom.adjective())).toList();
      List<List<String>> conjectures =
          conjectures(new ConjectureShelf(Path.of("conjectures"), loaded.mechanisms(), axioms));
      if (output.format() == Format.JSON) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mechanisms", objects(mechanisms, "name", "title", "limit"));
        fields.put("axioms", objects(properties, "name", "title"));
        fields.put("conjectures", objects(conjectures, "name", "expect", "statement"));
        output.json(fields);
      } else {
        print(mechanisms, "mechanism", "in words", "exact up to n");
        output.print(
            "\nYankee Swap takes any steal limit, as in YS3RG. Hybrids are written RP+PS.\n\n");
        print(properties, "axiom", "in words");
        output.print("\n");
        print(conjectures, "conjecture", "expected", "statement");
        output.print("\nAny mechanism and axiom name a conjecture too, as in YS2G-lex-envyfree.\n");
      }
      return Main.DONE;
    }
  }

  private static List<List<String>> mechanisms(Mechanisms mechanisms) {
    List<List<String>> rows = new ArrayList<>();
    BuiltIn.all()
        .forEach(
            entry -> rows.add(List.of(entry.mechanism().name(), entry.title(), entry.limit())));
    mechanisms.added().forEach(own -> rows.add(List.of(own.name(), "Your mechanism", "")));
    return rows;
  }

  private List<List<String>> conjectures(ConjectureShelf shelf) {
    List<List<String>> rows = new ArrayList<>();
    for (String name : shelf.names()) {
      try {
        Conjecture conjecture = shelf.find(name);
        Conjecture.Expectation expected = conjecture.expectation();
        rows.add(
            List.of(
                name,
                expected == null ? "" : expected.holds() ? "holds" : "refuted",
                conjecture.statement()));
      } catch (InputException e) {
        output.note("Left out: " + e.getMessage());
      }
    }
    return rows;
  }

  private void print(List<List<String>> rows, String... header) {
    Table table = new Table(List.of(header));
    rows.forEach(row -> table.addText(row.toArray(new String[0])));
    output.print(table.render(output.format()));
  }

  private static List<Map<String, String>> objects(List<List<String>> rows, String... keys) {
    List<Map<String, String>> objects = new ArrayList<>();
    for (List<String> row : rows) {
      Map<String, String> object = new LinkedHashMap<>();
      for (int i = 0; i < keys.length; i++) {
        object.put(keys[i], row.get(i));
      }
      objects.add(object);
    }
    return objects;
  }
}
