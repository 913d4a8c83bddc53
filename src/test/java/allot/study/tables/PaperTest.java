package allot.study.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.format.Format;
import allot.format.tables.PaperReport;
import allot.model.Fractions;
import allot.search.sample.Impartial;
import allot.search.work.LocalRunner;
import allot.study.tables.CellCheck.Kind;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PaperTest {
  private static List<CellCheck> compare(Paper paper, int samples) {
    return paper.compare(paper.plan(samples, 1).run(LocalRunner.on(2)).tables());
  }

  private static void assertAllAgree(List<CellCheck> checks, int exact, int ranges, int sampled) {
    assertEquals(
        List.of(), checks.stream().filter(c -> !c.agrees()).map(CellCheck::published).toList());
    assertEquals(exact, checks.stream().filter(c -> c.kind() == Kind.EXACT).count());
    assertEquals(ranges, checks.stream().filter(c -> c.kind() == Kind.RANGE).count());
    assertEquals(sampled, checks.stream().filter(c -> c.kind() == Kind.SAMPLED).count());
  }

  @Test
  void theTablesUpToFourAgentsAgree() {
    Paper paper = Paper.tables(List.of(2, 3, 4, 5, 6, 7, 9, 10, 11, 12, 13, 14));
    assertAllAgree(compare(paper, 2), 756, 72, 0);
  }

  @Test
  void aFewSamplesAgreeWithTableSixteen() {
    assertAllAgree(compare(Paper.tables(List.of(16)), 200), 0, 0, 90);
  }

  @Test
  @Tag("long")
  void everyTableAgrees() {
    List<CellCheck> checks = compare(Paper.whole(), Paper.SAMPLES);
    assertAllAgree(checks, 864, 84, 90);
    assertEquals(49, checks.stream().filter(c -> c.kind() == Kind.RANGE && c.single()).count());
  }

  @Test
  void aWrongFigureOfAnyKindIsReported() {
    List<CellCheck> checks =
        compare(
            new Paper(
                List.of(
                    cell(2, 3, "PS", Measure.UTIL, "0.966023"),
                    cell(2, 3, "PS", Measure.EGAL, "2.430555"),
                    cell(2, 3, "max", Measure.UTIL, "0.999999"),
                    cell(2, 3, "max", Measure.EGAL, "2.111112"),
                    cell(16, 10, "RP", Measure.UTIL, "0.92"),
                    cell(16, 10, "max", Measure.UTIL, "0.9999"))),
            1000);
    assertEquals(6, checks.stream().filter(check -> !check.agrees()).count());
    String text = PaperReport.render(checks, Format.TEXT);
    assertTrue(text.contains("0 of 2 exact cells"), text);
    assertTrue(
        text.contains("max, Egal: the paper has 2.111112, allot 2.027778 to 2.111111"), text);
  }

  private static Paper.Cell cell(int table, int n, String name, Measure measure, String value) {
    return new Paper.Cell(table, Impartial.IC, n, name, measure, Fractions.parse(value));
  }
}
