package allot.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProofRecordTest {
  @TempDir Path folder;

  @Test
  void eachChangedValueIsRejected() {
    String weaker = "leastSize|leastProfile|marked|nmin|leaves";
    Sample.record(folder, "AB is lex-envyfree", "--nmax", 3).rejectsEachChangeBut(weaker);
    Sample.record(folder, "AB is SD-envyfree", "--nmax", 3, "--count")
        .rejectsEachChangeBut(weaker + "|unfinished");
    Sample.record(folder, "AB is SD-envyfree", "--nmax", 3, "--count", "--method", "refine")
        .rejectsEachChangeBut(weaker + "|unfinished");
  }

  @Test
  void countsAtFourAgentsAreRepeated() {
    Sample counted = Sample.record(folder, "AB is SD-efficient", "--nmax", 4, "--count");
    counted.with("sizes/2/violating", "13465").isRejected("the checker finds 13464");
    counted.with("sizes/2/violatingClasses", "32").isRejected("the checker finds 33");
  }

  @Test
  void aFalseHoldsIsFoundByRepeatingTheSize() {
    Sample holds = Sample.record(folder, "AB is weak-SD-envyfree", "--nmax", 4);
    holds.passesWithNothingOnTrust();
    holds.with("claim", "AB is SD-envyfree").isRejected("fails at n = 3, on a>b>c; a>b>c; b>a>c");
    holds.with("claim", "NB is weak-SD-envyfree").isRejected("fails at n = 4");
    holds.with("claim", "Util(RP) < 1").isRejected("fails at n = 1");
  }

  @Test
  void sizesMustAddUpToTheVerdict() {
    Sample holds =
        Sample.record(folder, "AB is weak-SD-envyfree", "--nmax", 5, "--method", "refine");
    assertTrue(holds.passes().contains("on trust     n = 5: the claim holds"));
    holds.without("sizes", 1).isRejected("sizes[1].n");
    holds.without("sizes", 0).isRejected("sizes[0].n");
    holds.with("sizes", List.of()).isRejected("verdict");
    holds.with("sizes/3/covered", "24883199999").isRejected("sizes[3].covered");
    holds.with("sizes/3/verdict", "undecided").isRejected("verdict");
    holds
        .with("sizes/3/method", "classes")
        .with("sizes/3/classes", "1876254")
        .isRejected("1876255");
    holds
        .with("sizes/3/verdict", "refuted")
        .with("verdict", "refuted")
        .isRejected("counterexample");
    holds.with("sizes/3/violating", "1").isRejected("does not fit the verdict");
    holds.with("domain", "types:2").isRejected("sizes[0]");
  }

  @Test
  void theWitnessMustBeTheRecordsOwn() {
    Sample refuted = Sample.record(folder, "AB is SD-envyfree", "--nmax", 3);
    refuted
        .with("counterexample", Sample.witness(folder, "RP is SD-envyfree").json())
        .isRejected("counterexample.claim");
    refuted.with("counterexample", null).isRejected("counterexample");
    refuted.without("sizes", 0).with("nmin", 3).isRejected("does not cover every smaller size");
  }

  @Test
  void countsMatchThePublishedOnes() {
    assertEquals(new BigInteger("274382326290"), Domain.classes(6));
    assertEquals(BigInteger.valueOf(59_560_320), new Domain("single-peaked").profiles(5));
    assertEquals(BigInteger.valueOf(214_320), new Domain("types:2").profiles(5));
    assertEquals(762, Sweep.samples(new Domain("all"), 4).size());
    assertEquals(
        44_544,
        Sweep.samples(new Domain("single-peaked"), 4).stream()
            .mapToLong(Sweep.Sample::weight)
            .sum());
  }

  @Test
  void domainsAndRandomSearchesPass() {
    for (String domain : List.of("single-peaked", "types:2")) {
      Sample.record(folder, "RP is SD-efficient", "--nmax", 4, "--count", "--domain", domain)
          .passesWithNothingOnTrust();
    }
    Sample.record(folder, "AB is SD-envyfree", "--nmax", 3, "--count", "--no-symmetry").passes();
    Object[] random = {"--method", "random", "--nmin", 5, "--nmax", 5, "--samples", 50};
    Sample.record(folder, "RP is SD-efficient", random).passes();
    Sample nothing = Sample.record(folder, "PS is SD-efficient", random);
    nothing.passes();
    nothing.with("sizes/0/verdict", "holds").isRejected("samples cannot show");
  }
}
