package allot.check;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WitnessTest {
  @TempDir Path folder;

  /** A witness that claims less, or marks other cells, is still true. */
  private static final String WEAKER = "leastSize|leastProfile|marked";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "AB is SD-envyfree",
        "NB is weak-SD-envyfree",
        "YS is lex-envyfree",
        "NB is SD-proportional",
        "YS is weak-SD-proportional",
        "RP is SD-efficient",
        "PS is SD-strategyproof",
        "NB is weak-SD-strategyproof",
        "NB equals AB",
        "PS dominates RP",
        "if RP is SD-efficient then RP equals PS",
        "Util(YSG) >= Util(max) or 2 * Nash(RP) / Nash(PS) < -1",
        "Egal(RP) + Total(RP, 4, 2, 1) >= Egal(PS) + Total(PS, 4, 2, 1)"
      })
  void eachChangedValueIsRejected(String claim) {
    Sample witness = Sample.witness(folder, claim);
    witness.passesWithNothingOnTrust();
    witness.rejectsEachChangeBut(WEAKER + "|claim");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PS weakly dominates RP", "not (PS dominates RP)"})
  void aSumMustBeAheadOrBehindWhereItIsSaidToBe(String claim) {
    Sample witness = Sample.witness(folder, claim);
    // Here another agent or k has the very same sums.
    witness.rejectsEachChangeBut(WEAKER + "|claim|agent|k");
    String evidence = "violation/parts/0/evidence/";
    witness
        .with(evidence + "k", witness.at("n"))
        .with(evidence + "sum", "1")
        .with(evidence + "otherSum", "1")
        .isRejected("her sum is not");
  }

  @Test
  void aChangeThatKeepsTheFormIsRejectedForItsOwnReason() {
    Sample witness = Sample.witness(folder, "AB is SD-envyfree");
    witness
        .with("matrix/0", List.of("1/3", "0", "2/3"))
        .with("matrix/1", List.of("2/3", "0", "1/3"))
        .isRejected("matrix[0][0]: is 1/3, but the checker finds 1/2");
    witness
        .with("profile/1", List.of("a", "c", "b"))
        .with("profile/2", List.of("a", "b", "c"))
        .isRejected("matrix[0][0]");
    witness.with("profile/1", List.of("a", "b")).isRejected("must each rank all");
    witness.with("violation/other", "2").isRejected("does not envy");
    witness.with("violation/k", 1).isRejected("not the smaller");
    witness.with("claim", "AB is weak-SD-envyfree").isRejected("not evidence against");
    witness
        .with("claim", "RP is SD-envyfree")
        .with("mechanisms/0", "RP")
        .isRejected("matrix[0][1]");
    witness.with("claim", "not (AB is SD-envyfree)").isRejected("compound");
    witness.with("marked/0/1", 3).isRejected("marked[0][1]");
    witness.with("domain", "types:1").isRejected("is not types:1");
    witness.with("matrix/0/0", "1/0").isRejected("expected a fraction");
  }

  @Test
  void aTrueCounterexampleThatIsNotLeastIsRejected() {
    Sample later = relocated("abc,acb,bac");
    later.isRejected("fails earlier, on a>b>c; a>b>c; b>a>c");
    later.with("leastProfile", false).passesWithNothingOnTrust();
    relocated("bac,abc,abc").isRejected("renaming agents and items gives an earlier profile");
    relocated("abcd,abcd,abcd,bacd").isRejected("leastSize: the claim fails at n = 3");
  }

  /** The witness against AB's SD envy-freeness, moved to another profile on which it fails. */
  private Sample relocated(String profile) {
    Sample axioms = Sample.of(folder, "axioms", profile, "--mechanism", "AB");
    Sample witness = Sample.witness(folder, "AB is SD-envyfree");
    for (String key : List.of("agents", "items", "profile", "matrix")) {
      witness = witness.with(key, axioms.at(key));
    }
    return witness
        .with("n", profile.indexOf(','))
        .with("violation", axioms.at("axioms/0/evidence"));
  }

  @Test
  void thePartsMustMakeTheClaimFalse() {
    Sample witness = Sample.witness(folder, "if RP is SD-efficient then RP equals PS");
    witness.without("violation/parts", 0).isRejected("do not make the claim false");
    witness
        .with("claim", "RP is SD-efficient or RP equals PS")
        .isRejected("do not make the claim false");
    witness.with("violation/parts/1/claim", "RP dominates PS").isRejected("not that part");
    witness.with("claim", "(".repeat(51) + "RP equals PS" + ")".repeat(51)).isRejected("nesting");
    witness.with("claim", "RP equals").isRejected("expected a name");
    witness.with("claim", "RP equals 1/2*RP+1/3*PS").isRejected("add up to 1");
  }

  @Test
  void aUsersMechanismIsOnTrustButItsViolationIsNot() {
    Sample builtIn = Sample.witness(folder, "AB is SD-envyfree");
    Sample own = builtIn.with("claim", "Mine is SD-envyfree").with("mechanisms/0", "Mine");
    own.isRejected("neither built in nor listed");
    own = own.with("plugins", Map.of("Mine", "0".repeat(64)));
    assertTrue(own.passes().contains("on trust     the matrix is that of Mine"));
    assertTrue(own.passes().contains("on this profile, going by the matrices given"));
    own.with("violation/sum", "1/3").isRejected("violation.sum");
    own.with("matrix/0/0", "1/3").isRejected("adds up to 5/6");
    builtIn.with("plugins", Map.of("AB", "0".repeat(64))).isRejected("built in");
  }

  @Test
  void aRenamingMustBreakAnonymity() {
    List<String> ab = List.of("a", "b");
    List<List<String>> first = List.of(List.of("1", "0"), List.of("0", "1"));
    Sample witness =
        Sample.witness(folder, "AB is SD-envyfree")
            .with("claim", "Mine is anonymous")
            .with("mechanisms/0", "Mine")
            .with("plugins", Map.of("Mine", "0".repeat(64)))
            .with("n", 2)
            .with("agents", List.of("1", "2"))
            .with("items", ab)
            .with("profile", List.of(ab, ab))
            .with("matrix", first)
            .with("marked", List.of())
            .with(
                "violation",
                Map.of(
                    "kind",
                    "anonymous",
                    "renaming",
                    List.of("2", "1"),
                    "renamedProfile",
                    List.of(ab, ab),
                    "renamedMatrix",
                    first));
    witness.rejectsEachChangeBut(WEAKER);
    witness
        .with("violation/renamedMatrix", List.of(first.get(1), first.get(0)))
        .isRejected("follows the renaming");
  }

  @Test
  void unknownKeysAndFreeTextAreListed() {
    String report = Sample.witness(folder, "AB is SD-envyfree").with("violation/extra", 1).passes();
    assertTrue(
        report.contains("not checked  name, statement, violation.extra, explanation, command"),
        report);
  }
}
