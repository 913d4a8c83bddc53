package allot.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static List<String> differences(String example) {
    return Examples.of(example).stream()
        .flatMap(
            exhibit ->
                exhibit.points().stream()
                    .filter(point -> !point.agrees())
                    .map(point -> exhibit.mechanism() + ": " + point.computed()))
        .toList();
  }

  @Test
  void theBostonExampleAgreesThroughout() {
    assertEquals(List.of(), differences("3.1"));
    assertEquals(6, Examples.of("3.1").size());
  }

  @Test
  void theYankeeSwapExampleDiffersInTwoPlaces() {
    assertEquals(
        List.of("YS2: It is (1/6 1/2 1/3; 1/6 1/2 1/3; 2/3 0 1/3).", "YS: Her row is (1, 0, 0)."),
        differences("3.2"));
  }

  @Test
  void theCommandEndsWithTheDifferences() {
    Cli run = Cli.run("examples");
    assertEquals(0, run.exit());
    assertTrue(
        run.out().contains("These differ:\n\n- Example 3.2, YS2 on abc,abc,bac."), run.out());
    assertEquals(
        List.of("1/3", "0", "2/3", "0"),
        Cli.run("examples", "3.1", "--format", "json").json("examples", 0, "matrix", 2));
    assertEquals(2, Cli.run("examples", "3.3").exit());
  }
}
