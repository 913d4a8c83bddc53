package allot.claim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.axiom.Axioms;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimParserTest {
  private static final Axioms AXIOMS = Axioms.builtIn();
  private static final String[] SCRAPS =
      ("if|then|not|and|or|is|equals|weakly|dominates|RP|PS|YS2|Util|Nash|(|(|)|)|,|+|-|*|/|>=|=|!"
              + "|0|1/2|.|1e9|SD-envyfree|SD-1.5|plurality| | |\n|\0|\u00a0|é|😀|\"")
          .split("\\|");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ((ab IS sd-ENVYFREE))                  | AB is SD-envyfree
          RP is not SD-efficient                 | not (RP is SD-efficient)
          not RP equals PS and 1<2               | not (RP equals PS) and 1 < 2
          1<2 or (2<3 and 3<4)                   | 1 < 2 or 2 < 3 and 3 < 4
          (1<2 or 2<3) and (3<4 and 4<5)         | (1 < 2 or 2 < 3) and 3 < 4 and 4 < 5
          if 1<2 then if 2<3 then 3<4 or 4<5     | if 1 < 2 then (if 2 < 3 then 3 < 4 or 4 < 5)
          (0.5*rsd + 1/2*ps) weakly dominates RP | RP+PS weakly dominates RP
          1/3*RP+2/3*PS equals (PS)              | 1/3*RP+2/3*PS equals PS
          (Egal(PS)) ≥ 0.9*Egal(RP,borda)        | Egal(PS) >= 9/10 * Egal(RP)
          1-(2-3) == (1-2)-3                     | 1 - (2 - 3) = 1 - 2 - 3
          Util(RP)/0.5 ≠ Util(RP)/1/2            | Util(RP) / (1/2) != Util(RP) / 1 / 2
          -Nash(RP,1,0) < Total(RP+PS,4,.5)      | -Nash(RP, plurality) < Total(RP+PS, 4, 1/2)
          """)
  void hasOneStandardSpelling(String typed, String standard) {
    assertEquals(standard, Claim.parse(typed).text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""                       | 1  | expected a claim
          AB is                    | 6  | expected an axiom
          AB is envyfree           | 7  | unknown axiom 'envyfree'
          RP equals PS+XY          | 14 | unknown mechanism 'XY'
          RP beats PS              | 4  | expected 'is', 'equals'
          RP weakly equals PS      | 11 | expected 'dominates'
          1/2*RP+1/3*PS equals PS  | 1  | add up to 5/6
          (RP equals PS            | 14 | expected ')'
          RP equals PS)            | 13 | or the end
          if RP equals PS          | 16 | expected 'then'
          1<2 and if 1<2 then 1<2  | 9  | put brackets
          1 < 2 < 3                | 7  | or the end
          Util(RP)                 | 9  | expected one of <
          Util > 1                 | 6  | as in Util(RP)
          Utility(RP) > 1          | 1  | a number, Util
          Util(RP) > 1/0           | 14 | division by zero
          Util(RP, 1, 2) > 1       | 10 | above the one before
          Nash(PS) - Nash(RP) >= 0 | 10 | Use a ratio
          RP equals PS & 1<2       | 14 | '&' has no meaning
          """)
  void anErrorNamesItsColumn(String text, int column, String cause) {
    List<String> lines = refusal(text).lines().toList();
    assertTrue(lines.get(0).startsWith("the claim, column " + column + ": "), lines.get(0));
    assertTrue(lines.get(0).contains(cause), lines.get(0));
    assertEquals(List.of("  " + text, " ".repeat(column + 1) + "^"), lines.subList(1, 3));
  }

  @Test
  void oneAxiomIsAnAxiomClaim() {
    assertInstanceOf(AxiomClaim.class, Claim.parse("((RP+PS) is SD-envyfree)"));
  }

  @Test
  void aUsersMechanismMayShareAMeasuresName() {
    Mechanisms mechanisms = Mechanisms.builtIn().with(Mechanisms.mean("Nash", (market, o) -> {}));
    String text = "Nash equals RP or Nash(Nash) > 1";
    assertEquals(text, Claim.parse(text, mechanisms, Axioms.builtIn()).text());
  }

  @Test
  void refusesNestingAndLengthPastTheLimits() {
    assertEquals("1 < 2", Claim.parse("(".repeat(50) + "1<2" + ")".repeat(50)).text());
    for (String opener : List.of("(", "not ", "if ", "-")) {
      assertTrue(refusal(opener.repeat(51) + "1<2").contains("50 levels"), opener);
      assertTrue(refusal(opener.repeat(1_000_000)).contains("2,000 characters"), opener);
    }
    assertTrue(refusal("(".repeat(900) + "RP" + ")".repeat(900) + " is x").contains("50 levels"));
    assertTrue(refusal("not ".repeat(26) + "1<2").contains("standard spelling"));
    assertTrue(refusal("1+".repeat(990) + "1<2").contains("standard spelling"));
  }

  @Property(seed = "1", tries = 500)
  void theStandardSpellingParsesBackToTheSameClaim(@ForAll long seed) {
    Claim claim = parse(new Claims(seed).claim(3));
    assertEquals(claim, parse(claim.text()));
  }

  @Property(seed = "1", tries = 3000)
  void aDamagedClaimGivesAClaimOrACleanError(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Claims claims = new Claims(seed);
    StringBuilder text = new StringBuilder(random.nextInt(4) == 0 ? "" : claims.claim(1));
    for (int edits = random.nextInt(1, text.isEmpty() ? 12 : 3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      text.replace(at, at + random.nextInt(3), claims.pick(SCRAPS));
    }
    anyTextGivesAClaimOrACleanError(text.toString());
  }

  @Property(seed = "1", tries = 300)
  void anyTextGivesAClaimOrACleanError(@ForAll String text) {
    Claim claim;
    try {
      claim = parse(text);
    } catch (InputException e) {
      assertTrue(e.getMessage().matches("the claim, column [0-9]+: [^\n]+\n[^\n]+\n +\\^"), text);
      return;
    }
    assertEquals(claim, parse(claim.text()));
  }

  /** Claims are equal only if their axioms come from one catalogue. */
  private static Claim parse(String text) {
    return Claim.parse(text, Mechanisms.builtIn(), AXIOMS);
  }

  private static String refusal(String text) {
    return assertThrows(InputException.class, () -> parse(text)).getMessage();
  }
}
