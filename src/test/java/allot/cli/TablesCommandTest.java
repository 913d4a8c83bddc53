package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesCommandTest {
  @TempDir Path folder;

  private Cli tables(String words, Object... more) {
    return Cli.run(
        Stream.of(List.of("tables", "--out", folder), List.of(words.split(" ", -1)), List.of(more))
            .flatMap(List::stream)
            .toArray());
  }

  @Test
  void jsonHoldsExactFractionsButForNash() {
    Cli run = tables("--n 3 --mechanism ps --measure egal,nash --format json");
    assertEquals("216", run.json("tables", 0, "population"));
    assertEquals("175/72", run.json("tables", 0, "cells", 0, "fraction"));
    assertNull(run.json("tables", 0, "cells", 1, "fraction"));
  }

  @Test
  void csvStartsWithTheFiveColumnsOfThePublishedFile() {
    assertEquals(
        """
        culture,n,mechanism,measure,value,scores,exact,fraction,standard_error,samples,seed
        IC,3,YS,ExPost,0.750000,borda,true,3/4,,,
        IC,3,RP,ExPost,1.000000,borda,true,1,,,
        """,
        tables("--n 3 --mechanism YS,RP,rsd --measure ExPost --format csv").out());
  }

  @Test
  void oneMeasureAtSeveralSizesMakesOneTable() {
    assertEquals(
        """
        IC: Util, plurality scores
        Exact means over all profiles.

        mechanism      n = 2      n = 3
        NB          1.000000   1.000000
        prop        0.750000   0.518519
        """,
        tables("--n 2..3 --mechanism NB,prop --measure Util --scores plurality").out());
  }

  @Test
  void estimatesAreMarkedAndDependOnlyOnTheSeed() {
    String words = "--n 6,10 --culture IAC,mallows:0.5 --mechanism RP,YSG --samples 250";
    Cli run = tables(words, "--threads", 1);
    assertTrue(run.out().contains("Estimates ± standard error from 250 profiles, seed 1."));
    assertTrue(run.out().contains("250 profiles with one lottery each"));
    assertEquals(run.out(), tables(words, "--threads", 3).out());
    String csv = tables(words, "--format", "csv").out();
    assertNotEquals(
        csv.replaceAll(",1\n", "\n"),
        tables(words, "--format", "csv", "--seed", 2).out().replaceAll(",2\n", "\n"));
  }

  @Test
  void theComparisonEndsWithItsCounts() {
    Cli run = tables("--paper --table 2,9");
    assertEquals(0, run.exit());
    assertTrue(run.out().contains("108 of 108 exact cells agree to six decimals."), run.out());
    assertTrue(run.out().endsWith("No differences.\n"));
    assertEquals(List.of(), tables("--paper --table 2 --format json").json("differences"));
    assertTrue(
        tables("--paper --table 2 --format csv")
            .out()
            .contains("IC,3,max,Egal,,2,2.027778,range,true,2.027778,2.111111,\n"));
  }

  @Test
  void finishedTablesSurviveATimeLimit() {
    Cli run = tables("--n 2,6 --mechanism PS --measure Egal --force --time-limit 1s");
    assertEquals(3, run.exit());
    assertTrue(run.out().contains("n = 2") && !run.out().contains("n = 6"), run.out());
    assertTrue(run.err().contains("only the finished tables are shown"), run.err());
  }

  @Test
  void aChartIsWrittenBesideTheTable() throws Exception {
    Path chart = folder.resolve("new/chart.svg");
    assertEquals(tables("--n 2,3").out(), tables("--n 2,3 --plot", chart).out());
    assertTrue(Files.readString(chart).contains(">YS2G</text>"));
  }

  @Test
  void aDictatorshipIsMeasuredOnEveryProfile() {
    Cli run = tables("--n 3 --plugin examples/Dictatorship.java --measure Egal --format json");
    assertTrue(run.err().contains("every profile is measured"), run.err());
    assertEquals("17/9", run.json("tables", 0, "cells", 10, "fraction"));
  }

  @Test
  void aSymmetryThatWasOnlySampledIsStated() {
    Cli run = tables("--n 4 --plugin examples/Snake.java --mechanism Snake --measure Util");
    assertTrue(run.out().contains("These tables assume:\n  Snake is anonymous"), run.out());
  }

  @Test
  void shardsMergeIntoTheSameTables() {
    String words = "--n 3,4 --mechanism PS,YS --culture IAC";
    tables(words, "--shard", "2/2");
    Object file = tables(words, "--shard", "1/2").out().lines().findFirst().orElseThrow();
    Path shards = Path.of(file.toString().replaceFirst(".* Wrote ", "")).resolveSibling("");
    assertEquals(tables(words).out(), Cli.run("merge", shards, "--out", folder).out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 6 --threads 1|274,382,326,290 profiles: about",
        "--n 7|over 10^18 classes",
        "--n 1|from 2 to 1000",
        "--n 5..3|rising ranges",
        "--n 99999999999|rising ranges",
        "--culture IC|needs --paper",
        "--paper --n 3|--n does not go with --paper",
        "--paper --table 17|Tables 2 to 16",
        "--n 3 --table 2|--table goes with --paper",
        "--n 3 --seed 2|--seed goes with --samples",
        "--n 3 --samples 1|from 2 to",
        "--n 3 --culture mallows:0.5|--samples",
        "--n 201 --culture IANC --samples 9|up to 200",
        "--n 3 --measure Utl|Util",
        "--n 3 --scores 2000000|Scale them down",
        "--n 9 --samples 9 --tie-breaks|up to 8",
        "--n 3,20 --samples 9 --measure Eff --mechanism PS+YS|--measure Util",
        "--n 20 --samples 9 --scores plurality --mechanism max|Leave it out",
        "--n 3 --plot chart.pdf|.svg or .png",
        "--n 3 --measure Eff --plot chart.svg|a chart needs"
      })
  void whatCannotBeDoneIsRefusedBeforeAnyWork(String words, String cause) {
    Cli run = tables(words);
    assertEquals(2, run.exit(), run.err());
    assertEquals("", run.out());
    assertTrue(run.err().contains(cause), run.err());
  }
}
