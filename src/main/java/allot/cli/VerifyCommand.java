package allot.cli;

import allot.axiom.Axioms;
import allot.claim.Claim;
import allot.claim.Conjecture;
import allot.evidence.ProofRecord;
import allot.evidence.Scope;
import allot.evidence.Witness;
import allot.format.ConjectureShelf;
import allot.format.Escape;
import allot.format.Format;
import allot.format.RecordStore;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.UndecidedException;
import allot.search.Domain;
import allot.search.Search;
import allot.search.SearchResult;
import allot.search.work.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "verify", description = "Searches all profiles for a counterexample to a claim.")
final class VerifyCommand implements Callable<Integer> {
  enum Expected {
    HOLDS,
    REFUTED
  }

  @Option(
      names = "--conjecture",
      paramLabel = "NAME|FILE",
      description = "A name from 'allot list', any <mechanism>-<axiom>, or a TOML file.")
  private @Nullable String name;

  @Option(names = "--claim", paramLabel = "TEXT", description = "A claim, as in 'RP equals TTC'.")
  private @Nullable String claim;

  @Option(names = "--all", description = "Every conjecture that is shipped or in conjectures/.")
  private boolean all;

  @Mixin private SearchOptions searching;

  @Option(
      names = "--expect",
      paramLabel = "holds|refuted",
      description = "Exit with 1 on the other verdict.")
  private @Nullable Expected expected;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where counterexamples/ and proofs-log/ go. Default: here.")
  private Path out = Path.of(".");

  @Spec private CommandSpec spec;
  @Mixin private CertificateOption certificate;
  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solver;
  @Mixin private RunOptions running;
  @Mixin private Output output;

  private record Task(Conjecture conjecture, int nmax, Search search) {}

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.LATEX);
    try (MechanismOptions loaded = plugins) {
      List<Task> tasks = tasks(conjectures(loaded.mechanisms(), solver.axioms()));
      if (spec.commandLine().getParseResult().hasMatchedOption("--certificate")) {
        searching.requireWholeDomain("--certificate");
      }
      certificate.prepare(tasks.get(0).conjecture.claim(), tasks.get(0).nmax, all);
      return running.execute(
          output,
          loaded,
          runner -> verify(tasks, runner),
          shard -> tasks.forEach(task -> shardOf(task, shard)));
    }
  }

  private List<Conjecture> conjectures(Mechanisms mechanisms, Axioms axioms) {
    if ((name != null ? 1 : 0) + (claim != null ? 1 : 0) + (all ? 1 : 0) != 1) {
      throw new InputException(
          "give one of --conjecture, --claim and --all, as in: allot verify --conjecture AB-SD-envyfree");
    }
    ConjectureShelf shelf = new ConjectureShelf(Path.of("conjectures"), mechanisms, axioms);
    if (claim != null) {
      return List.of(shelf.forClaim(Claim.parse(claim, mechanisms, axioms)));
    }
    return (name != null ? List.of(name) : shelf.names()).stream().map(shelf::find).toList();
  }

  /** Refuses what cannot be searched before anything is. With --all, each goes as far as it can. */
  private List<Task> tasks(List<Conjecture> conjectures) {
    Conjecture furthest = Collections.max(conjectures, Comparator.comparingInt(searching::limit));
    if (searching.hasNmax() || searching.limit(furthest) < searching.nmin()) {
      searching.search(furthest, searching.nmax(furthest)).requireValid();
    }
    List<Task> tasks = new ArrayList<>();
    for (Conjecture conjecture : conjectures) {
      int limit = searching.limit(conjecture);
      int nmax = Math.min(searching.nmax(conjecture), limit);
      if (limit < searching.nmin()) {
        output.note(
            conjecture.name() + " is left out: this method does not take it at these sizes.");
        continue;
      }
      Search search = searching.search(conjecture, nmax);
      search.requireValid();
      if (nmax < searching.nmax(conjecture)) {
        output.note(conjecture.name() + " is searched to its limit, n = " + limit + ".");
      }
      tasks.add(new Task(conjecture, nmax, search));
    }
    return tasks;
  }

  /** A shard that failed has not done its share. */
  private static void shardOf(Task task, Runner shard) {
    Optional<UndecidedException> failure = task.search.run(shard).failure();
    if (failure.isPresent()) {
      throw failure.get();
    }
  }

  private int verify(List<Task> tasks, Runner runner) {
    RecordStore store = new RecordStore(out);
    VerifyReport report = new VerifyReport(output, all);
    boolean contradicted = false;
    boolean unfinished = false;
    for (Task task : tasks) {
      ProofRecord record = search(task, runner);
      report.show(record);
      suggest(record, report);
      report.tell(store.save(record));
      certificate.write(record, output);
      Conjecture.Expectation expectation = expectation(task, record.result());
      if (expectation != null && record.contradicts(expectation)) {
        report.contradiction(task.conjecture.name(), expectation);
        contradicted = true;
      }
      unfinished |= record.result().whyUnfinished().isPresent();
    }
    report.finish();
    return contradicted ? Main.CONTRADICTED : unfinished ? Main.UNDECIDED : Main.DONE;
  }

  private ProofRecord search(Task task, Runner runner) {
    SearchResult result = task.search.run(runner);
    Scope scope = plugins.scopeOf(result);
    String options =
        result.counterexample().map(found -> searching.finding(result, found)).orElse("");
    return ProofRecord.of(
        task.conjecture, scope, result, plugins.commandFor(result.claim()) + options);
  }

  private void suggest(ProofRecord record, VerifyReport report) {
    Witness witness = record.witness();
    if (witness != null && witness.shrunk().isPresent()) {
      int n = Math.min(witness.profile().agentCount(), Conjecture.DEFAULT_NMAX);
      report.suggest(
          n == witness.profile().agentCount()
              ? "For the minimal counterexample"
              : "For a smaller one",
          plugins.commandFor(record.result().claim()) + searching.exhausting(n));
    }
    for (Conjecture.Related related : record.conjecture().related()) {
      report.suggest(
          related.note(),
          "allot verify --conjecture " + Escape.shell(related.name()) + searching.forRelated());
    }
  }

  /** Returns what this search is expected to find, if anything. */
  private Conjecture.@Nullable Expectation expectation(Task task, SearchResult result) {
    if (expected != null) {
      return new Conjecture.Expectation(expected == Expected.HOLDS, 0);
    }
    Conjecture.Expectation stated = task.conjecture.expectation();
    if (stated == null || stated.holds()) {
      return stated;
    }
    // A file's counterexample may lie outside a domain, or, if it names no size, outside a range.
    boolean shallow = result.nmin() > 1 || task.nmax < task.conjecture.nmax();
    return !result.domain().equals(Domain.ALL) || (shallow && stated.refutedAt() == 0)
        ? null
        : stated;
  }
}
