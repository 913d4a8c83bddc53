package allot.cli;

import allot.axiom.Evidence;
import allot.axiom.ExPostEfficiency;
import allot.evidence.Report;
import allot.format.Escape;
import allot.format.Format;
import allot.format.MatrixFile;
import allot.format.MatrixTable;
import allot.format.Table;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Lottery;
import allot.model.Profile;
import allot.solver.Birkhoff;
import allot.solver.Decomposition;
import allot.solver.EfficientLottery;
import allot.solver.FewestMatchings;
import allot.solver.Pareto;
import allot.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "decompose", description = "Writes an assignment as a lottery over matchings.")
final class DecomposeCommand implements Callable<Integer> {
  /** With more agents, text has no column for each. */
  private static final int MAX_COLUMNS = 30;

  @Mixin private ProfileOptions input;
  @Mixin private MatrixOptions source;

  @Option(
      names = "--efficient",
      description = "Use only Pareto-efficient matchings, or prove that this cannot be done.")
  private boolean efficient;

  @Option(names = "--fewest", description = "Use as few matchings as possible.")
  private boolean fewest;

  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solverOptions;
  @Mixin private Output output;

  @Override
  public Integer call() {
    try (MechanismOptions loaded = plugins) {
      Solver solver = solverOptions.solver();
      Optional<Mechanism> mechanism = source.mechanism(loaded.mechanisms());
      Profile profile = profile();
      if (fewest) {
        profile.requireStandard("--fewest");
      }
      Assignment matrix = source.assignment(profile, loaded.mechanisms(), output);
      Map<String, @Nullable Object> fields = new LinkedHashMap<>();
      fields.putAll(Report.about("decompose", profile));
      if (!input.isGiven()) {
        fields.remove("profile");
      }
      mechanism.ifPresent(named -> fields.put("mechanism", named.name()));
      fields.put("matrix", matrix);
      fields.put("efficient", efficient);
      Decomposition result =
          efficient
              ? mechanism
                  .map(named -> EfficientLottery.find(profile, matrix, named, solver))
                  .orElseGet(() -> EfficientLottery.find(profile, matrix, solver))
              : new Decomposition.Found(Birkhoff.decompose(profile, matrix));
      if (result instanceof Decomposition.Found found) {
        printLottery(profile, matrix, found.lottery(), solver, fields);
      } else {
        printProof(profile, matrix, (Decomposition.Impossible) result, fields);
      }
      return Main.DONE;
    }
  }

  private Profile profile() {
    Optional<MatrixFile> file = input.isGiven() ? Optional.empty() : source.file(output);
    if (file.isPresent() && efficient) {
      throw new InputException("--efficient needs a PROFILE, since efficiency depends on it");
    }
    return file.map(MatrixFile::blankProfile).orElseGet(() -> input.read(output));
  }

  private void printLottery(
      Profile profile,
      Assignment matrix,
      Lottery first,
      Solver solver,
      Map<String, @Nullable Object> fields) {
    Optional<FewestMatchings.Result> shortest =
        fewest
            ? Optional.of(FewestMatchings.shorten(profile, first, efficient, solver))
            : Optional.empty();
    Lottery lottery = shortest.map(FewestMatchings.Result::lottery).orElse(first);
    if (output.format() == Format.JSON) {
      fields.put("lottery", ExPostEfficiency.tickets(lottery, profile));
      shortest.ifPresent(
          result -> fields.put("fewest", Map.of("grounds", result.exact() ? "exact" : "solver")));
      output.json(fields);
      return;
    }
    int count = lottery.tickets().size();
    List<String> remarks = new ArrayList<>();
    remarks.add(
        "A lottery over %s %smatching%s that adds up to the matrix exactly."
            .formatted(
                Counts.text(count), efficient ? "Pareto-efficient " : "", count == 1 ? "" : "s"));
    shortest.ifPresent(
        result ->
            remarks.add(
                result.exact()
                    ? "None is shorter."
                    : "None is shorter according to %s; that was not rechecked exactly."
                        .formatted(solver.backend())));
    if (efficient) {
      Pareto.inefficientWithin(profile, matrix)
          .ifPresent(
              matching ->
                  remarks.add(
                      "The inefficient matching (%s) lies in the support too, but is not needed."
                          .formatted(MatchingText.of(matching, profile))));
    }
    print(table(profile, lottery), remarks);
  }

  private Table table(Profile profile, Lottery lottery) {
    boolean wide = output.format() == Format.TEXT && profile.agentCount() > MAX_COLUMNS;
    List<String> header = new ArrayList<>(List.of("weight"));
    header.addAll(wide ? List.of("matching") : profile.agents());
    Table table = new Table(header);
    for (Lottery.Ticket ticket : lottery.tickets()) {
      List<Table.Cell> row = new ArrayList<>(List.of(Table.Cell.of(ticket.weight())));
      if (wide) {
        row.add(Table.Cell.text(MatchingText.of(ticket.matching(), profile)));
      }
      for (int agent = 0; agent < profile.agentCount() && !wide; agent++) {
        row.add(Table.Cell.text(MatchingText.itemOf(agent, ticket.matching(), profile)));
      }
      table.add(row);
    }
    return table;
  }

  private void printProof(
      Profile profile,
      Assignment matrix,
      Decomposition.Impossible proof,
      Map<String, @Nullable Object> fields) {
    Evidence evidence = ExPostEfficiency.evidence(profile, matrix, proof);
    if (output.format() == Format.JSON) {
      fields.put("lottery", null);
      fields.put("evidence", evidence.facts());
      fields.put("explanation", evidence.sentence());
      output.json(fields);
      return;
    }
    print(
        MatrixTable.of(profile, proof.weights(), evidence.marked()),
        List.of(
            "Not ex-post efficient: no lottery over Pareto-efficient matchings gives this matrix.",
            evidence.sentence(),
            "The certificate, a weight for each cell:"));
  }

  /** Remarks stand above a text table, and go to standard error beside the other forms. */
  private void print(Table table, List<String> remarks) {
    if (output.format() == Format.TEXT) {
      remarks.forEach(remark -> output.print(Escape.line(remark) + "\n"));
      output.print("\n");
    } else {
      remarks.forEach(output::note);
    }
    output.print(table.render(output.format()));
  }
}
