package allot.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.claim.Claim;
import java.math.BigInteger;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Counts that another program found, by classes and with no symmetry reduction at all. */
class KnownValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          AB is SD-envyfree          | abc,abc,bac         |   4 |   108
          RP is SD-envyfree          | abc,acb,bac         |   2 |    72
          YS is weak-SD-proportional | abc,abc,bac         |   1 |    18
          YS is expost-efficient     | abc,abc,bac         |   2 |    54
          PS is exante-efficient     | abc,abc,abc         |   4 |    60
          PS is SD-strategyproof     | abc,abc,bca         |   2 |    54
          NB is weak-SD-envyfree     | abcd,abcd,acbd,bacd |  95 | 45504
          AB is SD-efficient         | abcd,abcd,abdc,abdc |  33 | 13464
          RP is SD-efficient         | abcd,abcd,abdc,abdc | 153 | 68976
          NB equals AB               | abcd,abcd,acbd,bacd | 129 | 59328
          """)
  void theMinimalCounterexampleAndTheCountsAreKnown(
      String claim, String minimal, BigInteger classes, BigInteger profiles) {
    int n = minimal.indexOf(',');
    for (boolean symmetry : new boolean[] {true, false}) {
      SearchResult result =
          Search.of(Claim.parse(claim)).upTo(n).counting(true).symmetry(symmetry).run();
      Counterexample found = result.counterexample().orElseThrow();
      assertEquals(minimal, found.profile().toString());
      assertTrue(found.isMinimal());
      SizeResult size = result.sizes().get(result.sizes().size() - 1);
      assertEquals(profiles, size.violating().orElseThrow());
      assertEquals(symmetry ? classes : profiles, size.counts().get("violatingClasses"));
    }
  }
}
