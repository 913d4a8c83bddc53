package allot.cli;

import allot.axiom.Axiom;
import allot.axiom.Axioms;
import allot.axiom.Finding;
import allot.axiom.MatrixAxiom;
import allot.evidence.Report;
import allot.format.FindingForms;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "axioms", description = "Decides each axiom for one assignment, with evidence.")
final class AxiomsCommand implements Callable<Integer> {
  /** The most agents for which the axioms that rerun the mechanism are asked by default. */
  private static final int MAX_RERUN = 5;

  @Mixin private ProfileOptions input;
  @Mixin private MatrixOptions source;

  @Option(
      names = "--axiom",
      split = ",",
      paramLabel = "A",
      description =
          "Only these. Default: all about a matrix; up to n = 5, also those about the mechanism.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = {"--samples", "--seed"},
      hidden = true)
  private List<String> sampling = new ArrayList<>();

  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solver;
  @Mixin private Output output;

  @Override
  public Integer call() {
    if (!sampling.isEmpty()) {
      throw new InputException(
          "no axiom is declared on an estimate. 'allot assign --samples K' gives the estimate.");
    }
    Axioms catalogue = solver.axioms();
    List<Axiom> picked = names.stream().map(catalogue::get).distinct().toList();
    try (MechanismOptions loaded = plugins) {
      Mechanisms mechanisms = loaded.mechanisms();
      Mechanism mechanism = source.mechanism(mechanisms).orElse(null);
      Profile profile = input.read(output);
      Assignment matrix = source.assignment(profile, mechanisms, output);
      List<Finding> findings =
          (picked.isEmpty() ? usual(catalogue, profile, mechanism) : picked)
              .stream().map(axiom -> Finding.of(axiom, profile, matrix, mechanism)).toList();
      if (findings.stream().allMatch(finding -> finding.status() == Finding.Status.UNDEFINED)) {
        throw new InputException(findings.get(0).sentence());
      }
      print(new FindingForms(profile, matrix, findings), mechanism);
      return findings.stream().anyMatch(finding -> finding.status() == Finding.Status.UNDECIDED)
          ? Main.UNDECIDED
          : Main.DONE;
    }
  }

  private static List<Axiom> usual(
      Axioms catalogue, Profile profile, @Nullable Mechanism mechanism) {
    boolean rerun = mechanism != null && profile.isStandard() && profile.agentCount() <= MAX_RERUN;
    return catalogue.all().stream().filter(axiom -> rerun || axiom instanceof MatrixAxiom).toList();
  }

  private void print(FindingForms forms, @Nullable Mechanism mechanism) {
    switch (output.format()) {
      case JSON -> {
        Map<String, Object> fields = Report.about("axioms", forms.profile());
        if (mechanism != null) {
          fields.put("mechanism", mechanism.name());
        }
        fields.put("matrix", forms.matrix());
        fields.put("axioms", forms.entries());
        output.json(fields);
      }
      case TEXT -> output.print(forms.text());
      default -> output.print(forms.table().render(output.format()));
    }
  }
}
