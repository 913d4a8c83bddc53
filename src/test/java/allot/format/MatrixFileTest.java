package allot.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MatrixFileTest {
  private static final Profile TWO = Profile.parse("ab,ab");
  private static final Profile THREE = Profile.parse("abc,abc,abc");

  /** All spell one matrix, which is not symmetric. */
  private static final List<String> SPELLINGS =
      List.of(
          "1/10 1/5 7/10\n3/10 3/5 1/10\n3/5 1/5 1/5\n",
          "0.1,0.2,0.7\n0.3,0.6,0.1\n0.6,0.2,0.2",
          "0.1, 0.2, 0.7,\n\n0.3, 0.6, 0.1,\n0.6, 0.2, 0.2,\n,,,\n",
          "0,1;0,2;0,7\n0,3;0,6;0,1\n0,6;0,2;0,2\n",
          "0,1 0,2 0,7\n0,3 0,6 0,1\n0,6 0,2 0,2\n",
          "\"0,1\",\"0,2\",\"0,7\"\n\"0,3\",\"0,6\",\"0,1\"\n\"0,6\",\"0,2\",\"0,2\"\n",
          "# a comment\n10%\t20%\t70%\n3e-1\t.6\t.1\n⅗\t⅕\t1 / 5\n",
          "sep=;\nMy matrix;;\n0.1;0.2;0.7\n0.3;0.6;0.1\n0.6;0.2;0.2\n",
          "0.1 0.2 0.7; 0.3 0.6 0.1; 0.6 0.2 0.2",
          "C B A\n0.7 0.2 0.1\n0.1 0.6 0.3\n0.2 0.2 0.6\n",
          ",b,a,c\n3,0.2,0.6,0.2\n1,0.2,0.1,0.7\n2,0.6,0.3,0.1\n",
          "AGENT;Ranking;A;B;C\n1;a > b;0.1;0.2;0.7\n2;;0.3;0.6;0.1\n3;c;0.6;0.2;0.2\n",
          "Ann 0.1 0.2 0.7\nBo 0.3 0.6 0.1\nCy 0.6 0.2 0.2\n",
          "[[0.1, 0.2, 0.7], [0.3, 0.6, 0.1], [\"3/5\", 0.2, 0.2]]",
          "{\"items\": [\"c\", \"a\", \"b\"], \"matrix\": [[0.7,0.1,0.2],[0.1,0.3,0.6],[0.2,0.6,0.2]]}");

  private static Assignment read(String text, Profile profile, boolean snap) {
    return new MatrixFile(text, "m", note -> {}).assignment(profile, snap);
  }

  private static void assertRefused(String cause, String text, Profile profile) {
    String message =
        assertThrows(InputException.class, () -> read(text, profile, false)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void everySpellingGivesExactTenths() {
    Assignment tenths = Assignment.parse("1/10 1/5 7/10; 3/10 3/5 1/10; 3/5 1/5 1/5");
    for (String text : SPELLINGS) {
      assertEquals(tenths, read(text, THREE, false), text);
      assertEquals(tenths, read(text, THREE, true), text);
    }
    assertEquals(Assignment.parse("0 1; 1 0"), read("0,1\n1,0\n", TWO, false));
    assertEquals(Assignment.parse("1/2 1/2; 1/2 1/2"), read("0,5;0,5\n0,5;0,5\n", TWO, false));
  }

  @Test
  void roundedDecimalsAreRefusedOrSnapped() {
    String thirds = "0.333 0.333 0.333\n".repeat(3);
    assertRefused("row 1 adds up to 999/1000", thirds, THREE);
    assertRefused("--snap", thirds, THREE);
    assertEquals(Mechanisms.builtIn().get("prop").assign(THREE), read(thirds, THREE, true));
    assertEquals(
        Assignment.parse("1/12 5/12 1/2; 2/3 1/3 0; 1/4 1/4 1/2"),
        read("0.0833333 0.416667 0.5\n0.666666 0.333333 0\n0.25 1/4 0.5", THREE, true));
    assertThrows(InputException.class, () -> read("0.300 0.300 0.300\n".repeat(3), THREE, true));
  }

  @Test
  void faultsAreNamedWithTheirPlace() {
    assertRefused("line 1, entry 2: '-1/2' is negative", "3/2 -1/2\n-1/2 3/2\n", TWO);
    assertRefused("line 3, entry 1: 'x' is not a number", "1 0\n\nx 1\n", TWO);
    assertRefused("line 2 has 1 cells", "1 0\n1\n", TWO);
    assertRefused("line 2, entry 1: it is empty", "1,0\n,1\n", TWO);
    assertRefused("divides by zero", "1/0 0\n0 1\n", TWO);
    assertRefused("column 1 adds up to 2", "1 0\n1 0\n", TWO);
    assertRefused("2 rows of numbers", "1 0\n0 1\n", THREE);
    assertRefused("lacks the profile's item 'b'", "a z\n1 0\n0 1\n", TWO);
    assertRefused("item 'a' twice", "a a\n1 0\n0 1\n", TWO);
    assertRefused("holds no matrix", " \n", TWO);
    assertRefused("estimate", "{\"exact\": false, \"matrix\": [[1, 0], [0, 1]]}", TWO);
    assertRefused("estimate", "agent,item,estimate,standard error\n1,a,0.5,0.1\n", TWO);
  }

  @Test
  void sizesPastTheLimitsAreRefused() {
    assertRefused("past the limit", "0 ".repeat(Profile.MAX_CELLS + 2), TWO);
    assertRefused("at most 20000 characters", "1/" + "7".repeat(30_000) + " 0\n0 1", TWO);
    assertRefused(
        "common denominator",
        "1/%s 1/%s\n0 1".formatted(BigInteger.TWO.pow(40_000), BigInteger.valueOf(3).pow(30_000)),
        TWO);
    assertRefused("not valid JSON", "[".repeat(100_000), TWO);
  }

  @Test
  void ourOwnOutputReadsBackWhateverTheNames() {
    Profile standard =
        Profile.of(
            List.of("#1", "=SUM(A1)", "2; \"x\""),
            List.of("3", "-1,5", "Loft,\tnorth"),
            new int[][] {{0, 1, 2}, {0, 2, 1}, {1, 0, 2}});
    for (Profile profile : List.of(standard, standard.withCapacities(1, 0, 1))) {
      Assignment matrix = Mechanisms.builtIn().get("PS").assign(profile);
      String csv = MatrixTable.of(profile, matrix, List.of()).render(Format.CSV);
      assertEquals(matrix, read(csv, profile, false));
      String json =
          Json.write(
              Map.of("agents", profile.agents(), "items", profile.items(), "matrix", matrix));
      assertEquals(matrix, read(json, profile, false));
    }
  }

  @Test
  void damagedFilesGiveAFeasibleMatrixOrAMessage() {
    Random random = new Random(1);
    String letters = "01239./,;\t\n \"-+e%#[]{}:a½";
    int refused = 0;
    int tries = 8000;
    for (int trial = 0; trial < tries; trial++) {
      StringBuilder text = new StringBuilder(SPELLINGS.get(random.nextInt(SPELLINGS.size())));
      for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
        int at = random.nextInt(text.length());
        int cut = random.nextInt(10) == 0 ? text.length() : random.nextInt(2);
        text.replace(at, at + cut, "" + letters.charAt(random.nextInt(letters.length())));
      }
      MatrixFile file = new MatrixFile(text.toString(), "m.txt", note -> {});
      try {
        Profile profile = random.nextBoolean() ? THREE : file.blankProfile();
        file.assignment(profile, random.nextBoolean()).requireFeasible(profile);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("m.txt"), text + " gave " + e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > tries / 2 && refused < tries);
  }
}
