package allot.check;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The JSON of axioms, decompose, welfare and extreme. */
class ResultsTest {
  private static final String PAIRS = "abcd,abcd,badc,badc";

  @TempDir Path folder;

  /** The result of axioms, cut down to one axiom. */
  private Sample axiom(String profile, String mechanism, String name) {
    Sample all = Sample.of(folder, "axioms", profile, "--mechanism", mechanism);
    List<?> one =
        ((List<?>) all.at("axioms"))
            .stream().filter(a -> name.equals(((Map<?, ?>) a).get("name"))).toList();
    Sample sample = all.with("axioms", one);
    sample.passesWithNothingOnTrust();
    return sample;
  }

  @Test
  void aVerdictOfHoldsIsDecidedAgain() {
    Sample fails = axiom("abc,abc,bac", "AB", "SD-envyfree");
    Sample holds = fails.with("axioms/0/holds", true).with("axioms/0/status", "holds");
    holds.isRejected("does not show that SD-envyfree holds");
    holds.with("axioms/0/evidence", Map.of("kind", "compared")).isRejected("it is not SD-envyfree");
    axiom("abc,abc,bac", "AB", "SD-efficient")
        .with("axioms/0/evidence/order", List.of("c", "b", "a"))
        .isRejected("prefers a later one");
  }

  @Test
  void evidenceAgainstEfficiencyIsRecomputed() {
    String evidence = "axioms/0/evidence/";
    Sample exPost = axiom("abc,abc,bac", "YS", "expost-efficient");
    exPost.rejectsEachChangeBut("weights|bound");
    exPost.with(evidence + "bound", exPost.at(evidence + "score")).isRejected("not below");
    exPost.with(evidence + "bound", "-1000").isRejected("weighs more");
    Sample exAnte = axiom("abc,abc,abc", "PS", "exante-efficient");
    exAnte.rejectsEachChangeBut("utilities|mechanism");
    exAnte.with(evidence + "improvement", exAnte.at("matrix")).isRejected("no Pareto improvement");
    exAnte.with(evidence + "utilities/0", List.of("1", "1", "0")).isRejected("fall strictly");
    axiom("abc,acb,bac", "RP", "rank-efficient").rejectsEachChangeBut("none");
  }

  @Test
  void evidenceForEfficiencyIsRecomputed() {
    String evidence = "axioms/0/evidence/";
    axiom(PAIRS, "RP", "expost-efficient").rejectsEachChangeBut("none");
    Sample rank = axiom("abc,abc,bac", "max", "rank-efficient");
    rank.with(evidence + "prices/0", "1000").isRejected("not her best");
    rank.with(evidence + "scores", List.of("0", "0", "0")).isRejected("fall strictly");
    Sample tree = axiom("abc,abc,bac", "AB", "SD-efficient");
    tree = tree.with("axioms/0/name", "exante-efficient");
    tree.isRejected("does not show");
    Sample cases = axiom("abc,acb,bac", "AB", "exante-efficient");
    List<?> steps = (List<?>) cases.at(evidence + "steps");
    for (int i = 0; i < steps.size(); i++) {
      cases.without(evidence + "steps", i).isRejected("steps");
      if (((Map<?, ?>) steps.get(i)).containsKey("prices")) {
        cases
            .with(evidence + "steps/" + i + "/prices", List.of("0", "0", "-1000"))
            .isRejected("not her best");
      }
    }
  }

  @Test
  void aLotteryMustAddUpAndBeEfficientIfItSaysSo() {
    Sample lottery = Sample.of(folder, "decompose", PAIRS, "--mechanism", "RP", "--efficient");
    lottery.rejectsEachChangeBut("efficient");
    lottery.without("lottery", 0).isRejected("do not add up to 1");
    lottery
        .with("lottery/0/matching", lottery.at("lottery/1/matching"))
        .isRejected("add up to the matrix");
    Sample plain = Sample.of(folder, "decompose", "abc,abc,bac", "--mechanism", "YS", "--fewest");
    assertTrue(plain.passes().contains("on trust     no such lottery is shorter"));
    plain.with("efficient", true).isRejected("not Pareto-efficient");
    Sample.of(folder, "decompose", "abc,abc,bac", "--mechanism", "YS", "--efficient")
        .passesWithNothingOnTrust();
  }

  @Test
  void welfareOptimaNeedTheirPricesAndCrowds() {
    Sample welfare = Sample.of(folder, "welfare", "abcd,abcd,acbd,bacd", "--mechanism", "AB");
    welfare.rejectsEachChangeBut("crowd");
    welfare.with("egalitarian/crowd", List.of("1")).isRejected("enough better items");
    welfare
        .with("max/matching", welfare.at("min/matching"))
        .with("max/total", welfare.at("min/total"))
        .isRejected("do not add up");
    welfare
        .with("max/agentPrices", List.of(welfare.at("max/total"), "0", "0", "0"))
        .with("max/itemPrices", Collections.nCopies(4, "0"))
        .isRejected("fall short");
    Sample.of(folder, "welfare", PAIRS, "--scores", "plurality").passesWithNothingOnTrust();
  }

  @Test
  void anExtremeIsSoughtAgain() {
    Sample worst = Sample.of(folder, "extreme", "--minimize", "Util(RP)", "--n", 3);
    worst.rejectsEachChangeBut("unfinished|decimal");
    worst.with("goal", "maximize").isRejected("is outdone");
    worst.with("decimal", "0.5").isRejected("rounded");
    Sample.of(folder, "extreme", "--maximize", "Nash(PS) / Nash(RP)", "--n", 4)
        .passesWithNothingOnTrust();
  }

  @Test
  void otherShapesPass() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("lists.txt"),
            "Ann: x > y\nBo: x\nCy: y > x > z\nDi: x > z\nEd: x > y\n");
    for (String mechanism : List.of("prop", "PS", "PR", "RP", "NB", "AB", "EB")) {
      for (int capacity = 1; capacity <= 2; capacity++) {
        for (String command : List.of("axioms", "decompose", "welfare")) {
          Sample.of(folder, command, file, "--mechanism", mechanism, "--capacity", capacity)
              .passes();
        }
      }
    }
  }
}
