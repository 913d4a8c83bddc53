package allot.cli;

import allot.axiom.MatrixAxiom;
import allot.axiom.Verdict;
import allot.evidence.Report;
import allot.format.Format;
import allot.format.Table;
import allot.model.Assignment;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "axioms", description = "Decides each axiom for one assignment, with evidence.")
final class AxiomsCommand implements Callable<Integer> {
  @Mixin private ProfileOptions input;
  @Mixin private MatrixOptions source;
  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solver;
  @Mixin private Output output;

  @Override
  public Integer call() {
    try (MechanismOptions loaded = plugins) {
      Profile profile = input.read(output);
      Assignment matrix = source.assignment(profile, loaded.mechanisms(), output);
      Table table = new Table(List.of("axiom", "verdict", "evidence"));
      List<Object> entries = new ArrayList<>();
      for (var axiom : solver.axioms().all()) {
        if (axiom instanceof MatrixAxiom onMatrix) {
          Verdict verdict = onMatrix.check(profile, matrix);
          table.addText(
              axiom.name(), verdict.holds() ? "holds" : "FAILS", verdict.evidence().sentence());
          Map<String, Object> entry = new LinkedHashMap<>();
          entry.put("name", axiom.name());
          entry.put("holds", verdict.holds());
          entry.put("evidence", verdict.evidence().facts());
          entry.put("explanation", verdict.evidence().sentence());
          entries.add(entry);
        }
      }
      if (output.format() == Format.JSON) {
        Map<String, Object> fields = Report.about("axioms", profile);
        source
            .mechanism(loaded.mechanisms())
            .ifPresent(mechanism -> fields.put("mechanism", mechanism.name()));
        fields.put("matrix", matrix);
        fields.put("axioms", entries);
        output.json(fields);
      } else {
        output.print(table.render(output.format()));
      }
      return Main.DONE;
    }
  }
}
