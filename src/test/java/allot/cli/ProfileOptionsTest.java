package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileOptionsTest {
  @TempDir private Path folder;

  private static Cli assign(Object... args) {
    return Cli.run(
        Stream.concat(Stream.of("assign", "-m", "PS", "--format", "json"), Stream.of(args))
            .toArray());
  }

  private static void assertRefused(Cli run, String words) {
    assertEquals(2, run.exit(), run.err());
    assertTrue(run.err().contains(words), run.err());
  }

  private Path file(String text) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "", ".csv"), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"prefs", "prefs.csv", "data/a,b", "bids2"})
  void aMistypedFileNameIsNoInlineProfile(String name) {
    assertRefused(assign(name), "cannot read " + Path.of(name) + ": no such file");
  }

  @Test
  void anInlineRankingIsCompleteAndStrictUnlessOptionsSayOtherwise() {
    assertRefused(assign("ab,a"), "agent 2 is missing item 'b'");
    assertEquals(List.of("a"), assign("ab,a", "--incomplete").json("profile", 1));
    assertRefused(assign("b=a; b>a"), "agent '1' ties");
    assertEquals(
        List.of("a", "b"), assign("b=a; b>a", "--break-ties", "item-order").json("profile", 0));
    assertRefused(assign("ab,ba", "--break-ties", "random"), "random:1");
  }

  @Test
  void notesGoToStandardErrorAndOutputCanBeReadAgain() throws IOException {
    Path survey = file("Name,1st,2nd\n=1+1,R&D_50%,\\input{x}\nP|2,R&D_50%,\\input{x}\n");
    Cli first = assign(survey);
    assertTrue(first.err().contains("a column for each rank"), first.err());
    assertEquals(first.out(), assign(file(first.out())).out());
    String csv = Cli.run("assign", "-m", "PS", "--format", "csv", survey).out();
    assertTrue(csv.contains("\n'=1+1,"), csv);
    assertEquals(first.out(), assign(file(csv)).out());
    assertFalse(
        Cli.run("assign", "-m", "PS", "--format", "latex", survey).out().contains("\\input"));
    assertTrue(
        Cli.run("assign", "-m", "PS", "--format", "markdown", survey).out().contains("P\\|2"));
  }

  @Test
  void oneCapacityServesEveryItem() {
    assertEquals(List.of("2/3", "1/3"), assign("ab,ab,ab", "--capacity", "2").json("matrix", 0));
    assertRefused(assign("ab,ab", "--capacity", "1.5"), "whole number");
    assertRefused(assign("ab,ab", "--capacity", "-1"), "whole number");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a,0\nb,2",
        "B: 2\nA: 0",
        "a 0\nb 2\nc 5",
        "Rooms\nfloor;room;seats\n3;a;0\n1;b;2",
        "item\tmax\na\t0\nb\t2"
      })
  void noOneGetsAnItemOfCapacityZero(String text) throws IOException {
    assertEquals(
        List.of(List.of("0", "1"), List.of("0", "1")),
        assign("ab,ab", "--capacity", file(text)).json("matrix"));
  }

  @Test
  void aFileOfCapacitiesGivesEachItemOne() throws IOException {
    assertRefused(
        assign("ab,ab", "--capacity", file("a,1\nbb,2")), "no capacity for 'b'. It has 'bb'");
    assertRefused(assign("ab,ab", "--capacity", file("a,1\nb,2\na,3")), "line 3: a second");
    assertRefused(assign("ab,ab", "--capacity", file("a,1\nb,two")), "line 2: a capacity");
    assertRefused(assign("ab,ab", "--capacity", file("a,1,3\nb,2,4")), "more than one column");
  }
}
