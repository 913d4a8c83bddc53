package allot.evidence;

import allot.axiom.Evidence;
import allot.claim.Conjecture;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import allot.search.Counterexample;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A counterexample with all that a reader needs. It is plain data: nothing in it can be run.
 *
 * @param matrices the assignment of each mechanism in the claim; the evidence marks the first
 * @param command the command that finds it again
 */
@Internal
public record Witness(
    String name,
    String claim,
    String statement,
    Scope scope,
    Profile profile,
    Map<String, Assignment> matrices,
    Evidence evidence,
    boolean leastSize,
    boolean leastProfile,
    String command,
    Optional<Counterexample.Shrunk> shrunk) {

  public static final int VERSION = 1;

  public static Witness of(
      Conjecture conjecture, Scope scope, Counterexample found, String command) {
    Map<String, Assignment> matrices = new LinkedHashMap<>();
    for (Mechanism mechanism : conjecture.claim().mechanisms()) {
      matrices.put(mechanism.name(), mechanism.assign(found.profile()));
    }
    return new Witness(
        conjecture.name(),
        conjecture.claim().text(),
        conjecture.statement(),
        scope,
        found.profile(),
        matrices,
        found.evidence(),
        found.leastSize(),
        found.leastProfile(),
        command,
        found.shrunk());
  }

  /** Says how small the counterexample is known to be. */
  public String standing() {
    if (shrunk.isPresent()) {
      return shrunk.get().irreducible()
          ? "counterexample (no one step shrinks it; not proved minimal)"
          : "counterexample (shrinking was cut short)";
    }
    if (leastSize) {
      return leastProfile ? "minimal counterexample" : "counterexample (only n is proved least)";
    }
    return leastProfile
        ? "least counterexample of this size"
        : "counterexample (not proved minimal)";
  }

  /** Returns the witness under the keys of docs/formats.md. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", "witness");
    fields.put("version", VERSION);
    fields.put("name", name);
    fields.put("claim", claim);
    fields.put("statement", statement);
    fields.putAll(scope.fields());
    fields.put("n", profile.agentCount());
    fields.put("agents", profile.agents());
    fields.put("items", profile.items());
    fields.put("profile", profile);
    matrices.values().stream().findFirst().ifPresent(matrix -> fields.put("matrix", matrix));
    if (matrices.size() > 1) {
      fields.put("matrices", matrices);
    }
    fields.put("mechanisms", List.copyOf(matrices.keySet()));
    fields.put("violation", evidence.facts());
    fields.put("explanation", evidence.sentence());
    fields.put(
        "marked",
        evidence.marked().stream().map(cell -> List.of(cell.agent(), cell.item())).toList());
    fields.put("leastSize", leastSize);
    fields.put("leastProfile", leastProfile);
    shrunk.ifPresent(
        how -> fields.put("shrunk", Map.of("from", how.from(), "irreducible", how.irreducible())));
    fields.put("command", command);
    return fields;
  }
}
