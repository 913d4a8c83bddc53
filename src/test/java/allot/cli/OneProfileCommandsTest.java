package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allot.Cli;
import allot.Profiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands assign, axioms and draw. */
class OneProfileCommandsTest {
  private static final String TWENTY = Profiles.shuffled(20, 50, 1).toString();

  private static Cli run(String command) {
    return Cli.run((Object[]) command.split(" ", -1));
  }

  private static void assertShows(String command, String... parts) {
    Cli result = run(command);
    assertEquals(0, result.exit(), result.err());
    for (String part : parts) {
      assertTrue(result.out().replaceAll(" +", " ").contains(part), result.out());
    }
  }

  private static void assertRefused(String command, String cause) {
    Cli result = run(command);
    assertEquals(2, result.exit(), command);
    assertTrue(result.err().contains(cause), result.err());
    assertEquals("", result.out());
  }

  @Test
  void theChanceOfNothingIsShown() {
    String command = "assign ab,a,a --incomplete -m PS";
    assertEquals(List.of("0", "2/3", "2/3"), run(command + " --format json").json("nothing"));
    assertShows(command + " --format csv", "a,b,(nothing)\n", "2,a,1/3,0,2/3\n");
    assertShows(command + " --show list", "1 b 2 0.6667 2/3\n", "2 (nothing) 0.6667 2/3\n");
  }

  @Test
  void aWideResultIsAListExceptInCsv() {
    assertShows("assign " + TWENTY + " -m PS", "agent item choice about probability\n");
    assertShows("assign " + TWENTY + " -m PS --format csv", "agent,ranking,a,b,c,");
    assertShows("assign " + TWENTY + " -m PS --show grid", "agent ranking a b c ");
  }

  @Test
  void anEstimateIsMarkedAndRepeats() {
    assertRefused("assign " + TWENTY + " -m RP", "--samples K --seed S");
    String command = "assign " + TWENTY + " -m RP --samples 500 --seed ";
    assertEquals(false, run(command + "4 --format json").json("exact"));
    assertShows(command + 4, "Estimate from 500 samples (seed 4)");
    assertEquals(run(command + 4), run(command + 4));
    assertFalse(run(command + "4 --format csv").equals(run(command + "5 --format csv")));
    assertEquals(true, run("assign ab,ab -m PS --samples 9 --format json").json("exact"));
  }

  @Test
  void noAxiomIsDeclaredOnAnEstimate(@TempDir Path folder) throws IOException {
    assertRefused("axioms ab,ba -m RP --samples 10 --seed 1", "estimate");
    // Every run agrees here, so the estimate looks just like an assignment.
    for (String form : List.of("json", "csv", "csv --show grid", "text")) {
      Path file = folder.resolve("matrix");
      Files.writeString(file, run("assign ab,ba -m RP --samples 10 --format " + form).out());
      assertEquals(2, Cli.run("axioms", "ab,ba", "--matrix", file).exit(), form);
    }
  }

  @Test
  void stepsComeInTextAndJson() {
    assertShows(
        "assign abc,abc,bac -m PS --explain",
        "From 1/2 to 2/3 (1/6 each)\n b: agents 1, 2, 3; it runs out\n");
    assertShows("assign abc,abc,bac -m AB --explain", "3 2,1,3 c a b\n");
    assertShows(
        "assign abc,abc,bac -m NB --order 3,1,2", "Round 2\n Agent 2 bids for b, which is gone.");
    assertShows(
        "assign ab,ba -m TTC --order 2,1", "Agent 2 owns a.", "Agent 1 gets a from agent 2.");
    assertEquals(
        Map.of("agent", "2", "action", "steals", "item", "a", "from", "1"),
        run("assign ab,ab -m PS+YS --order 1,2 --format json")
            .json("steps", "parts", 1, "steps", "rounds", 1, 0));
    assertEquals(
        "1/2",
        run("assign ab,ab -m PR --explain --format json").json("steps", "portions", 0, "need"));
  }

  @Test
  void oneOrderCanBeFollowedPastTheExactLimit() {
    String order = "1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20";
    Cli result = run("assign " + TWENTY + " -m AB --format json --order " + order);
    assertNull(result.json("matrix"));
    assertEquals(20, ((List<?>) result.json("steps", "matching")).size());
  }

  @Test
  void optionsThatDoNotFitAreRefused() {
    Map.of(
            "RP --order 1,1", "'1' twice",
            "RP --order 1", "leaves out agent '2'",
            "RP --order 1,7", "'7', who is not an agent",
            "EB --order 1,2", "needs a priority rule",
            "RP --explain --samples 5", "leave out --samples",
            "RP --explain --format csv", "text or json",
            "RP --samples 1", "from 2 to",
            "RP --seed 1", "goes with --samples")
        .forEach((options, cause) -> assertRefused("assign ab,ab -m " + options, cause));
    assertRefused("assign " + TWENTY + " -m RP --explain", "--order shows");
  }

  @Test
  void aSeedGivesTheSameMatchingInEveryRelease() {
    Map.of("RP", "adfebc", "EB", "aedfbc", "PS", "dbacfe", "PS+AB", "eadbfc")
        .forEach(
            (name, items) ->
                assertEquals(
                    List.of(items.split("", items.length())),
                    run("draw abcdef,abcdef,abdcfe,bacdef,bcafed,acbdef --format json --seed 2026 -m "
                            + name)
                        .json("matching")));
  }

  @Test
  void aDrawWithoutASeedCanBeRepeated() {
    Cli first = run("draw " + TWENTY + " -m YS");
    String seed = first.err().strip().replaceAll("(?s).* ", "");
    assertEquals(first.out(), run("draw " + TWENTY + " -m YS --seed " + seed).out());
    assertShows(
        "draw a,a --capacity 0 -m PS --seed 1 --format csv", "agent,item,choice\n1,,\n2,,\n");
  }

  @Test
  void evidenceIsShown() {
    assertShows(
        "axioms abcd,abcd,badc,badc -m RP --axiom sd-efficient,expost-efficient",
        "SD-efficient FAILS",
        "1 a > b > c > d 1/2 0 5/12 1/12\n",
        "expost-efficient: the lottery");
    assertShows(
        "axioms abc,abc,bca -m PS", "SD-strategyproof FAILS", "neutral holds", "report a b c");
  }

  @Test
  void anAxiomThatRefusesTheShapeLeavesTheOthersToAnswer() {
    String command = "axioms ab,ab,ab -m PS --format json --axiom neutral";
    Cli result = run(command + ",SD-efficient");
    assertEquals(0, result.exit());
    assertEquals("undefined", result.json("axioms", 0, "status"));
    assertNull(result.json("axioms", 0, "holds"));
    assertEquals(true, result.json("axioms", 1, "holds"));
    assertRefused(command, "neutral");
    assertRefused("axioms ab,ab -m PS --axiom envyfree", "Nearest: SD-envyfree");
  }

  @Test
  void anUndecidedAxiomLeavesTheOthersToAnswer() {
    Cli result =
        run(
            "axioms abcdefghij,abcdefghji,bacdefghij,badcefghji,abdcfehgij,bacdfeghji,abcdefhgij,"
                + "badcfehgji,abdcefghij,bacdefhgji -m RP --format json --solver-time-limit 1ms"
                + " --axiom expost-efficient,symmetric");
    assertEquals(3, result.exit(), result.err());
    assertEquals("undecided", result.json("axioms", 0, "status"));
    assertEquals(true, result.json("axioms", 1, "holds"));
  }

  @Test
  void probabilisticSerialIsEfficientAndEnvyFreeOnRealBids() {
    assumeTrue(Files.isDirectory(Path.of("../shared/preflib")));
    for (String input : List.of("00038-00000008.soi", "00009-00000001.soc --capacity 17")) {
      assertShows(
          "axioms ../shared/preflib/" + input + " -m PS",
          "\nSD-envyfree holds",
          "\nSD-efficient holds");
    }
  }
}
