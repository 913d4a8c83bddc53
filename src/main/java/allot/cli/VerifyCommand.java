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
import allot.format.RecordText;
import allot.format.WitnessForms;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.search.Method;
import allot.search.Search;
import allot.search.SearchResult;
import allot.search.work.Runner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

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

  @Option(names = "--nmin", paramLabel = "N", description = "The least n. Default: 1.")
  private int nmin = 1;

  @Option(
      names = "--nmax",
      paramLabel = "N",
      description = "The greatest n. Default: the file's, or 5.")
  private @Nullable Integer nmax;

  @Option(names = "--count", description = "Go on past the first counterexample, and count them.")
  private boolean count;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (default), classes or refine.")
  private Method method = Method.AUTO;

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

  @Mixin private CertificateOption certificate;
  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solver;
  @Mixin private RunOptions running;
  @Mixin private Output output;

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.LATEX);
    try (MechanismOptions loaded = plugins) {
      List<Conjecture> conjectures = conjectures(loaded.mechanisms(), solver.axioms());
      certificate.prepare(conjectures.get(0).claim(), nmaxOf(conjectures.get(0)), all);
      return running.execute(output, loaded, runner -> verify(conjectures, runner));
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

  private int nmaxOf(Conjecture conjecture) {
    return nmax != null ? nmax : Math.max(nmin, conjecture.nmax());
  }

  private int verify(List<Conjecture> conjectures, Runner runner) {
    RecordStore store = new RecordStore(out);
    List<Object> documents = new ArrayList<>();
    boolean contradicted = false;
    boolean unfinished = false;
    for (Conjecture conjecture : conjectures) {
      SearchResult result =
          Search.of(conjecture.claim())
              .from(nmin)
              .upTo(nmaxOf(conjecture))
              .method(method)
              .counting(count)
              .run(runner);
      ProofRecord record =
          ProofRecord.of(conjecture, Scope.PLAIN, result, reproducing(conjecture, result));
      documents.add(record.fields());
      show(record);
      tell(store.save(record));
      certificate.write(record, output);
      contradicted |= contradicts(record);
      unfinished |= result.whyUnfinished().isPresent();
    }
    if (output.format() == Format.JSON) {
      output.json(all ? Map.of("results", documents) : documents.get(0));
    }
    return contradicted ? Main.CONTRADICTED : unfinished ? Main.UNDECIDED : Main.DONE;
  }

  /** Depends on the counterexample alone, so that a deeper run writes the same witness. */
  private String reproducing(Conjecture conjecture, SearchResult result) {
    int n = result.counterexample().map(found -> found.profile().agentCount()).orElse(nmin);
    return "allot verify --claim "
        + Escape.shell(conjecture.claim().text())
        + (nmin > 1 ? " --nmin " + nmin : "")
        + " --nmax "
        + n;
  }

  private void show(ProofRecord record) {
    Witness witness = record.witness();
    if (output.format() == Format.TEXT && all) {
      output.print(RecordText.headline(record) + "\n");
    } else if (output.format() == Format.TEXT) {
      output.print(RecordText.render(record) + "\n");
      for (Conjecture.Related related : record.conjecture().related()) {
        String command =
            "allot verify --conjecture "
                + Escape.shell(related.name())
                + (nmax == null ? "" : " --nmax " + nmax);
        output.print(Escape.line(related.note() + ": " + command) + "\n");
      }
    } else if (output.format() != Format.JSON) {
      String headline = RecordText.headline(record);
      output.print(
          witness != null
              ? WitnessForms.render(witness, output.format())
              : (output.format() == Format.LATEX
                      ? Escape.latex(headline)
                      : Escape.markdown(headline))
                  + "\n");
    }
  }

  private void tell(RecordStore.Saved saved) {
    if (!saved.written().isEmpty() && !all) {
      say("Wrote " + joined(saved.written()));
    }
    if (!saved.kept().isEmpty()) {
      say(
          "Kept "
              + joined(saved.kept())
              + ", which holds results that this run does not. --out DIR writes elsewhere.");
    }
  }

  private static String joined(List<Path> files) {
    return files.stream().map(Path::toString).collect(Collectors.joining(" and "));
  }

  /** Only text output has room for remarks. */
  private void say(String line) {
    if (output.format() == Format.TEXT) {
      output.print(Escape.line(line) + "\n");
    } else {
      output.note(line);
    }
  }

  private boolean contradicts(ProofRecord record) {
    Conjecture.Expectation expectation =
        expected != null
            ? new Conjecture.Expectation(expected == Expected.HOLDS, 0)
            : record.conjecture().expectation();
    if (expectation == null || !record.contradicts(expectation)) {
      return false;
    }
    // A file that expects a refutation but names no size is not contradicted by a shallow search.
    if (expected == null
        && !expectation.holds()
        && expectation.refutedAt() == 0
        && (nmin > 1 || nmaxOf(record.conjecture()) < record.conjecture().nmax())) {
      return false;
    }
    say(
        "Contrary to expectation: "
            + record.conjecture().name()
            + " was expected to "
            + (expectation.holds()
                ? "hold."
                : "be refuted"
                    + (expectation.refutedAt() > 0 ? " at n = " + expectation.refutedAt() : "")
                    + "."));
    return true;
  }
}
