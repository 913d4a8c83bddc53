package allot.check;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The searches and the checker share no code, so their agreement tests both. */
class AgreementTest {
  static final List<String> MECHANISMS =
      List.of(
          "prop",
          "PS",
          "PR",
          "RP",
          "NB",
          "AB",
          "EB",
          "TTC",
          "YS",
          "YSG",
          "YS1",
          "YS2G",
          "YS1R",
          "YS2RG",
          "max",
          "min",
          "1/3*NB+2/3*PS");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"PS", "YS"})
  void onEveryAxiomWithThreeAgents(String mechanism) {
    for (Axiom axiom : Axiom.values()) {
      Sample.record(folder, mechanism + " is " + axiom, "--nmax", 3, "--count").passes();
    }
  }

  @ParameterizedTest
  @FieldSource("MECHANISMS")
  void onALargerProfile(String mechanism) {
    Sample.of(folder, "axioms", "abcd,abcd,acbd,bacd", "--mechanism", mechanism)
        .passesWithNothingOnTrust();
  }

  @Tag("long")
  @ParameterizedTest
  @FieldSource("MECHANISMS")
  void onEveryAxiomWithFourAgents(String mechanism) {
    Sample.of(folder, "axioms", "abcde,abced,bacde,acebd,baedc", "--mechanism", mechanism).passes();
    for (Axiom axiom : Axiom.values()) {
      Sample.record(folder, mechanism + " is " + axiom, "--nmax", 4, "--count").passes();
    }
  }
}
