package allot.format.profile;

import static allot.format.profile.Read.assertRefused;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void countsAreRefusedBeforeTheyAreExpanded() {
    assertRefused("# NUMBER ALTERNATIVES: 2\n1000000000000: 1,2", "line 2", "limit of 1,000,000");
    assertRefused("# NUMBER ALTERNATIVES: 2\n" + "9".repeat(40) + ": 1,2", "line 2", "limit");
    assertRefused("# NUMBER ALTERNATIVES: 1000000000000\n1: 1", "limit of 1,000,000 items");
    assertRefused("# NUMBER ALTERNATIVES: 10\n900001: 1", "limit of 9,000,000");
    assertRefused("2\n1,x\n2,y\n1,1000000000000,1\n1,1,2", "limit of 1,000,000 agents");
    assertRefused("1000000000000\n1,x", "limit of 1,000,000 items");
  }

  @Test
  void aSmallFileCannotAskForAHugeMatrix() {
    for (String line : new String[] {"P%d: x > i%d\n", "[\"x\", \"%d %d\"],\n"}) {
      String lines =
          IntStream.range(0, 3001)
              .mapToObj(i -> line.formatted(i, i))
              .collect(Collectors.joining());
      assertRefused(line.startsWith("[") ? "[" + lines + "[]]" : lines, "limit of 9,000,000");
    }
  }

  @Test
  void linesAndCellsAreCountedBeforeTheyAreParsed() {
    assertRefused("a>b\n".repeat(1_000_001), "limit of 1,000,000 lines");
    assertRefused((",".repeat(3100) + "\n").repeat(3100), "limit of 9,100,000");
    assertRefused(",".repeat(1_000_001), "entries on a line");
  }
}
