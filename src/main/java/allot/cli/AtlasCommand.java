package allot.cli;

import allot.axiom.Axiom;
import allot.axiom.Axioms;
import allot.claim.Conjecture;
import allot.evidence.ProofRecord;
import allot.evidence.Scope;
import allot.format.AtlasForms;
import allot.format.Format;
import allot.format.Page;
import allot.format.RecordStore;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.search.Search;
import allot.search.SearchResult;
import allot.search.work.Runner;
import allot.study.Atlas;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "atlas", description = "Searches every mechanism against every axiom.")
final class AtlasCommand implements Callable<Integer> {
  @Option(
      names = {"--mechanism", "-m"},
      split = ",",
      paramLabel = "M",
      description = "Default: your own, if you load any; otherwise all.")
  private List<String> mechanismNames = new ArrayList<>();

  @Option(names = "--axiom", split = ",", paramLabel = "A", description = "Default: all.")
  private List<String> axiomNames = new ArrayList<>();

  @Option(names = "--nmax", paramLabel = "N", description = "The greatest n. Default: 4.")
  private int nmax = 4;

  @Option(names = "--compact", description = "The grid alone, without the counterexamples.")
  private boolean compact;

  @Option(names = "--standalone", description = "With --format latex: a whole document.")
  private boolean standalone;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write each cell's witness and record there.")
  private @Nullable Path out;

  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solver;
  @Mixin private RunOptions running;
  @Mixin private Output output;

  @Override
  public Integer call() {
    if (standalone && output.format() != Format.LATEX) {
      throw new InputException("--standalone goes with --format latex");
    }
    try (MechanismOptions loaded = plugins) {
      Mechanisms catalogue = loaded.mechanisms();
      List<Mechanism> mechanisms =
          mechanismNames.isEmpty() && !catalogue.added().isEmpty()
              ? catalogue.added()
              : (mechanismNames.isEmpty() ? catalogue.names() : mechanismNames)
                  .stream().map(catalogue::get).distinct().toList();
      Axioms known = solver.axioms();
      List<Axiom> axioms =
          axiomNames.isEmpty()
              ? known.all()
              : axiomNames.stream().map(known::get).distinct().toList();
      return running.execute(
          output,
          loaded,
          runner -> show(mechanisms, axioms, runner),
          runner ->
              Atlas.of(
                  mechanisms,
                  axioms,
                  nmax,
                  (conjecture, search) -> settle(conjecture, search, runner)));
    }
  }

  private int show(List<Mechanism> mechanisms, List<Axiom> axioms, Runner runner) {
    RecordStore store = out == null ? null : new RecordStore(out);
    Atlas atlas =
        Atlas.of(
            mechanisms, axioms, nmax, (conjecture, search) -> settle(conjecture, search, runner));
    String page = AtlasForms.render(atlas, output.format(), compact);
    output.print(standalone ? Page.standalone(page, true) : page);
    if (store != null) {
      atlas.cells().forEach(store::save);
    }
    return atlas.cells().stream().anyMatch(cell -> cell.result().whyUnfinished().isPresent())
        ? Main.UNDECIDED
        : Main.DONE;
  }

  private ProofRecord settle(Conjecture conjecture, Search search, Runner runner) {
    SearchResult result = search.run(runner);
    Scope scope = plugins.scopeOf(result);
    String command =
        plugins.commandFor(conjecture.claim())
            + " --nmax "
            + result.counterexample().map(found -> found.profile().agentCount()).orElse(nmax);
    return ProofRecord.of(conjecture, scope, result, command);
  }
}
