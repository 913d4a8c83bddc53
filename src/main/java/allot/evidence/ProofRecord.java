package allot.evidence;

import allot.claim.Conjecture;
import allot.model.Internal;
import allot.search.Asymmetry;
import allot.search.Method;
import allot.search.Outcome;
import allot.search.Renaming;
import allot.search.SearchResult;
import allot.search.SizeResult;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What was searched, how, and the verdict. It holds no time, date or host. */
@Internal
public record ProofRecord(
    Conjecture conjecture, Scope scope, SearchResult result, @Nullable Witness witness) {
  public static final int VERSION = 1;

  /** Takes the command that finds the counterexample again, if there is one. */
  public static ProofRecord of(
      Conjecture conjecture, Scope scope, SearchResult result, String command) {
    Witness witness =
        result
            .counterexample()
            .map(found -> Witness.of(conjecture, scope, found, command))
            .orElse(null);
    return new ProofRecord(conjecture, scope, result, witness);
  }

  /** Returns whether the sizes searched contradict an expectation. */
  public boolean contradicts(Conjecture.Expectation expected) {
    if (expected.holds()) {
      return result.outcome() == Outcome.REFUTED;
    }
    int least = expected.refutedAt();
    if (least == 0) {
      return result.outcome() == Outcome.HOLDS;
    }
    return (witness != null && witness.profile().agentCount() < least)
        || result.sizes().stream()
            .anyMatch(size -> size.n() == least && size.outcome() == Outcome.HOLDS);
  }

  /** Returns the record under the keys of docs/formats.md. */
  public Map<String, @Nullable Object> fields() {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("kind", "proof-record");
    fields.put("version", VERSION);
    fields.put("name", conjecture.name());
    fields.put("claim", conjecture.claim().text());
    fields.put("statement", conjecture.statement());
    fields.putAll(scope.fields());
    if (!result.asymmetries().isEmpty()) {
      fields.put("asymmetries", result.asymmetries().stream().map(ProofRecord::fields).toList());
    }
    result.seed().ifPresent(seed -> fields.put("seed", Long.toString(seed)));
    fields.put("verdict", word(result.outcome()));
    fields.put("nmin", result.nmin());
    fields.put("unfinished", result.whyUnfinished().orElse(null));
    fields.put("sizes", result.sizes().stream().map(ProofRecord::fields).toList());
    fields.put("counterexample", witness == null ? null : witness.fields());
    return fields;
  }

  private static Map<String, Object> fields(SizeResult size) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("n", size.n());
    fields.put("method", word(size.method()));
    if (size.method() == Method.CLASSES && size.renaming() != Renaming.BOTH) {
      fields.put("renaming", word(size.renaming()));
    }
    fields.put("verdict", word(size.outcome()));
    fields.put("profiles", size.profiles());
    fields.put("covered", size.covered());
    fields.putAll(size.counts());
    return fields;
  }

  private static Map<String, Object> fields(Asymmetry asymmetry) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("mechanism", asymmetry.mechanism());
    fields.put("axiom", asymmetry.axiom().name());
    fields.put("profile", asymmetry.profile());
    fields.put("matrix", asymmetry.matrix());
    fields.put("violation", asymmetry.evidence().facts());
    fields.put("explanation", asymmetry.evidence().sentence());
    return fields;
  }

  private static String word(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }
}
