package allot.format.profile;

import static allot.format.profile.Read.ROOMS;
import static allot.format.profile.Read.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurveyTest {
  @ParameterizedTest(name = "sample {index}")
  @MethodSource("allot.format.profile.Samples#rooms")
  void everyExportGivesOneProfileHoweverItIsSaved(String sample) {
    Read read = Read.of(sample);
    assertEquals(ROOMS, read.rankings());
    assertEquals(List.of("Attic", "Garden", "Loft, north"), read.profile().items());
    for (String saved :
        List.of(
            "\uFEFF" + sample,
            sample.replace("\n", "\r\n"),
            sample.replace("\n", "\r"),
            sample.stripTrailing(),
            "```\n" + sample + "```\n")) {
      assertEquals(read.profile(), Read.of(saved).profile());
    }
    assertEquals(read.profile(), Read.of(sample.getBytes(UTF_16), r -> r).profile());
    assertEquals(read.profile(), Read.of(sample.getBytes(UTF_16LE), r -> r).profile());
  }

  @Test
  void notesSayHowTheFileWasRead() {
    assertEquals(
        """
        Read file as CSV with semicolons, a column for each rank ('1st', '2nd', '3rd'): 3 agents, 3 items.
        Skipped 2 rows above the table.
        Agents are named by 'NAME'.
        Read 'ATTIC' as 'Attic', 'garden' as 'Garden'.\
        """,
        Read.of(Samples.TYPED_BY_HAND).notes());
    Read.of(Samples.QUALTRICS).assertNoted("Ignored 'Years in the house'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "abc,abc,bac",
        "a>b>c; a>b>c; b>a>c",
        "abc\nabc\nbac",
        "a b c\na b c\nb a c",
        "a,b,c\na,b,c\nb,a,c",
        "3\na,b,c\na,b,c\nb,a,c",
        "1,a,b,c\n2,a,b,c\n3,b,a,c",
        "1: a, b, c\n2: a, b, c\n3: b, a, c",
        "Title: draw\n1: a>b>c\n2: a>b>c\n3: b>a>c",
        "sep=|\n1|2|3\na|b|c\na|b|c\nb|a|c",
        "a,b,c\n1,2,3\n1,2,3\n2,1,3",
        "Resp,a,b,c\n1,1,2,3\n2,1,2,3\n3,2,1,3",
        "Rank [1],Rank [2],Rank [3]\na,b,c\na,b,c\nb,a,c",
        "Top choice,Second choice,Last choice\na,b,c\na,b,c\nb,a,c",
        "第一志愿,第二志愿,第三志愿\na,b,c\na,b,c\nb,a,c",
        "1st,2nd,3rd\na,b,c\n1st,2nd,3rd\na,b,c\nb,a,c",
        "id,a,b,c\n,-,-,-\n1,1,2,3\n2,1,2,3\n3,2,1,3",
        "[[\"a\",\"b\",\"c\"],[\"a\",\"b\",\"c\"],[\"b\",\"a\",\"c\"]]"
      })
  void plainFormsNeedNoOptions(String text) {
    assertEquals("1: a > b > c; 2: a > b > c; 3: b > a > c", Read.of(text).rankings());
  }

  @ParameterizedTest
  @ValueSource(strings = {"3,1,2\n1,3,2", "3 1 2\n1 3 2", "id,1,2,3\n1,3,1,2\n2,1,3,2"})
  void bareNumbersAreAmbiguousUntilTheLayoutIsGiven(String text) {
    assertRefused(text, "ambiguous", "--layout by-rank", "--layout by-item");
    assertEquals("312,132", Read.of(text, r -> r.layout(Layout.BY_RANK)).profile().toString());
    assertEquals("231,132", Read.of(text, r -> r.layout(Layout.BY_ITEM)).profile().toString());
  }

  @Test
  void numbersUnderRankHeadingsOrTooLargeForRanksAreItems() {
    assertEquals("312,132", Read.of("1st,2nd,3rd\n3,1,2\n1,3,2").profile().toString());
    assertEquals(List.of("9", "10", "200"), Read.of("200,9\n9,10.0").profile().items());
  }

  @Test
  void blanksAndStandInsAreNotItems() {
    Read read = Read.of("Who,1st,2nd,3rd\nAnn,x,y,z\nBo,x,NA,\nCy,y,,z\nDi,,,");
    assertEquals("Ann: x > y > z; Bo: x; Cy: y > z; Di: ", read.rankings());
    read.assertNoted("blank cells and 'NA' as no item");
    read.assertNoted("skipped on line 4");
    read.assertNoted("no item at all is listed by 'Di'");
  }

  @Test
  void anItemThatNoOneRanksIsKept() {
    Read read = Read.of("Q [x],Q [y],Q [z]\n1st,2nd,\n2nd,1st,");
    assertEquals(List.of("x", "y", "z"), read.profile().items());
    assertEquals("xy,yx", read.profile().toString());
  }

  @Test
  void twoQuestionsMustBeChosenBetween() {
    String text = "Name,Room [x],Room [y],Desk [u],Desk [v]\nAnn,1,2,2,1\nBo,2,1,2,1";
    assertRefused(text, "more than one place", "--columns 2-3");
    for (String choice : List.of("desk", "4-5", "u,v")) {
      assertEquals("Ann: v > u; Bo: v > u", Read.of(text, r -> r.columns(choice)).rankings());
    }
    assertRefused(() -> Read.of(text, r -> r.columns("Chair")), "no column 'Chair'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Item,Ann,Bo\nx,1,2\ny,2,1", "Rank,Ann,Bo\n1st,x,y\n2nd,y,x"})
  void aColumnForEachAgentNeedsTheOption(String text) {
    assertRefused(text, "--transpose");
    assertEquals("Ann: x > y; Bo: y > x", Read.of(text, ProfileReader::transpose).rankings());
  }

  @Test
  void aNameGivenTwiceIsRefusedUnlessAgentsAreNumbered() {
    String text = "Name,1st,2nd\nAnn,x,y\nAnn,y,x";
    assertRefused(text, "line 3", "'Ann' is also on line 2", "--names none");
    assertEquals("1: x > y; 2: y > x", Read.of(text, r -> r.names("none")).rankings());
  }

  @Test
  void aDoubtfulHeaderOrSeparatorCanBeSettled() {
    String text = "u,v\nx,y\ny,x";
    Read.of(text).assertNoted("--header 0");
    assertEquals(
        "uv,xy,yx", Read.of(text, r -> r.header(0).layout(Layout.BY_RANK)).profile().toString());
    assertRefused("Ann,x;y\nBo,y;x", "--separator");
    assertEquals(
        "Ann: x > y; Bo: y > x", Read.of("Ann,x;y\nBo,y;x", r -> r.separator(',')).rankings());
  }

  @Test
  void faultsAreNamedWithTheirPlace() {
    assertRefused("Name,1st,2nd,3rd\nAnn,x,y,X", "line 2", "'x' twice");
    assertRefused("Name,1st,2nd\nAnn,Loft, north,Attic", "line 2", "under no heading");
    assertRefused("Name,1st,2nd\nAnn,x,y\nBo,\"x,y", "line 3", "quotation mark");
    assertRefused("Name,1st,3rd\nAnn,x,y", "none for rank 2");
    assertRefused("Name,x,y\nAnn,1,2\nBo,2,1\nCy,maybe,1", "line 4", "'maybe' under 'x'");
    assertRefused("Name,x,y\nAnn,0,1\nBo,1,0", "line 2", "not a rank from 1 to 2");
    assertRefused("Name,Group,x,y\nAnn,1,1,2\nBo,2,2,1", "ties 'Group'", "--columns");
    assertRefused("Name,Item,Rank\nAnn,x,1\nAnn,y,2", "found no rankings");
    assertRefused("Name,1st,2nd\n", "no rankings follow");
    assertRefused(" \n", "empty");
  }

  @Test
  void linesThatCouldBeMisreadAreRefused() {
    assertRefused("Ann: x > y > z\nBo: y, x, z", "line 2", "several items");
    assertRefused("Ann: x < y\nBo: y < x", "best first");
    assertRefused("Ann x > y\nBo y > x", "put a colon");
    assertRefused("Ann: x > y\nBo: y > x\nx > y", "line 3");
    assertRefused("2: 1,2\n1: 2,1", "--layout preflib", "--layout lines");
    assertEquals(
        "12,12,21", Read.of("2: 1,2\n1: 2,1", r -> r.layout(Layout.PREFLIB)).profile().toString());
    assertEquals(
        "2: 1 > 2; 1: 2 > 1", Read.of("2: 1,2\n1: 2,1", r -> r.layout(Layout.LINES)).rankings());
  }

  @Test
  void aColonInAnItemNamesNoAgent() {
    assertEquals(
        "1: Film: A > Film: B; 2: Film: B > Film: A",
        Read.of("Film: A > Film: B\nFilm: B > Film: A").rankings());
  }

  @Test
  void likelySlipsGetAWarning() {
    Read.of("1st,2nd\nGarden,Attic\nAttic,Garden\nGardne,Attic").assertNoted("'Gardne' is listed");
    Read.of("1st,2nd\nx,y\ny,x\nEnd of report,").assertNoted("line 4 lists only 'End of report'");
  }
}
