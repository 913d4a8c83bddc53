package allot.format.profile;

import static allot.format.profile.Read.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.Profile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PrefLibTest {
  private static final String TWO = "# NUMBER ALTERNATIVES: 2\n";

  @Test
  void aLegacyFileEqualsItsCurrentTwin() {
    Read current = Read.of(Samples.PREFLIB, ProfileReader::breakTiesInItemOrder);
    Read legacy = Read.of(Samples.LEGACY, ProfileReader::breakTiesInItemOrder);
    assertEquals(
        "1: Garden > Attic: \"east\" > Loft, north; 2: Garden > Attic: \"east\" > Loft, north;"
            + " 3: Loft, north > Attic: \"east\" > Garden > Shed",
        current.rankings());
    assertEquals(current.profile(), legacy.profile());
    legacy.assertNoted("dropped the second mention of 'Garden' on line 7");
  }

  @Test
  void aMendedLegacyRankingFollowsTheLongerOnesOfItsCount() {
    assertEquals("yx,x,y", Read.of("2\n1,x\n2,y\n3,3,3\n1,1,1\n1,2,1\n1,2").profile().toString());
  }

  @Test
  void legacyIdsMayBeSkippedOrRepeated() {
    assertEquals("zx", Read.of("3\n2,x\n5,y\n9,z\n1,1,1\n1,9,2").profile().toString());
    Read repeated = Read.of("3\n1,x\n1,y\n3,z\n2,2,1\n1,2,1\n1,2,1");
    assertEquals("yx,yx", repeated.profile().toString());
    repeated.assertNoted("repeats an id");
    repeated.assertNoted("counts 1 distinct ranking, but there are 2");
  }

  @Test
  void namesMayRepeatOrHoldUnicodeLineEnds() {
    String names = "# ALTERNATIVE NAME 1: x\u0085y\n# ALTERNATIVE NAME 2: x\u0085y\n";
    assertEquals(
        List.of("x\u0085y", "x\u0085y (2)"), Read.of(TWO + names + "1: 2,1").profile().items());
  }

  @Test
  void faultsAreNamedWithTheirPlace() {
    assertRefused(TWO + "1: 1,3", "line 2", "no item '3'");
    assertRefused(TWO + "1: 1,1", "line 2", "twice");
    assertRefused(TWO + "1: {1,2", "line 2", "never closed");
    assertRefused(TWO + "1: 1 2", "line 2", "unexpected '2'");
    assertRefused(TWO + "-1: 1,2", "line 2", "starts with a count");
    assertRefused(TWO + "# NUMBER VOTERS: 3\n2: 1,2", "3 voters", "add up to 2");
    assertRefused(TWO + "# DATA TYPE: soc\n1: 1,2\n1: 2", "line 4", "1 of the 2 items");
    assertRefused(TWO + "# DATA TYPE: wmd\n1,2,0.5", "type wmd");
    assertRefused(TWO + "# AGENT LINES: 1,1\n1: 1,2\n1: 2,1", "AGENT LINES");
    assertRefused(TWO + "0: 1,2", "no rankings");
  }

  @Test
  void tiesAreRefusedByAgentUnlessAnOptionSettlesThem() {
    assertRefused(Samples.PREFLIB, "line 10", "agent '1' ties", "--break-ties");
    String last = "Ann: c > a = b\nBo: b > a > c";
    assertRefused(last, "agent 'Ann'", "--last-tie-unlisted");
    assertEquals("c,bac", Read.of(last, ProfileReader::lastTieUnlisted).profile().toString());
    assertRefused(
        () -> Read.of("Ann: c > {a, b}\nBo: d > a", ProfileReader::lastTieUnlisted), "'Ann' ties");
    assertEquals(
        "abc,cab",
        Read.of("x: b = a > c\ny: c > b ~ a", ProfileReader::breakTiesInItemOrder)
            .profile()
            .toString());
  }

  @Test
  void randomTieBreakingIsUniformAndFollowsTheSeed() {
    String text = "# NUMBER ALTERNATIVES: 4\n6000: 4,{1,2,3}";
    Profile profile = Read.of(text, r -> r.breakTiesAtRandom(7)).profile();
    assertEquals(
        profile, Read.of(text.replace("1,2,3", "3,1,2"), r -> r.breakTiesAtRandom(7)).profile());
    Map<String, Integer> counts = new HashMap<>();
    IntStream.range(0, 6000)
        .forEach(
            agent -> counts.merge(String.join("", profile.rankingNames(agent)), 1, Integer::sum));
    assertEquals(6, counts.size());
    counts.forEach(
        (ranking, count) ->
            assertTrue(ranking.startsWith("4") && Math.abs(count - 1000) < 120, counts::toString));
    // Published results cite their seeds, so this sequence may never change.
    assertEquals("4312,4213,4123,4132,4312", profile.toString().substring(0, 24));
  }

  @Test
  void theWriterMergesEqualRankingsAndKeepsWhatThatLoses() throws IOException {
    Profile profile =
        Profile.of(List.of("Ann", "Bo", "Cy"), List.of("x", "y"), new int[][] {{1}, {0, 1}, {1}})
            .withCapacities(0, 2);
    try (InputStream in = getClass().getResourceAsStream("written-1.soi")) {
      String stored = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      assertEquals(stored, PrefLibWriter.write(profile, "written-1.soc", "Two\nrooms", ""));
      assertEquals(profile, Read.of(stored).profile());
    }
    assertRefused(
        () -> PrefLibWriter.write(profile.withRanking(1), "f", "", ""), "'Bo' lists nothing");
  }
}
