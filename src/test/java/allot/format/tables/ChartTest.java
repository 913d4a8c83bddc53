package allot.format.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.format.Format;
import allot.measure.Scores;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import allot.search.work.LocalRunner;
import allot.study.tables.Measure;
import allot.study.tables.MeasureTable;
import allot.study.tables.Plan;
import allot.study.tables.Study;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ChartTest {
  private static final String AWKWARD = "=<b>&\"a_%|";
  private static final List<Culture> IC = List.of(Impartial.IC);

  private static List<MeasureTable> tables() {
    Mechanism awkward =
        Mechanisms.mean(
            AWKWARD,
            (market, order) -> {
              for (int turn = 0; turn < order.size(); turn++) {
                market.give(order.at(turn), market.bestFreeItem(order.at(turn)));
              }
            });
    List<Mechanism> mechanisms = List.of(awkward, Mechanisms.builtIn().get("RP"));
    Plan plan = new Plan();
    for (int n = 3; n <= 4; n++) {
      Study study = new Study(n, mechanisms, Measure.twelve(), Scores.borda(), false);
      plan.sampled(study, Impartial.IC, 50, 1);
    }
    return plan.run(LocalRunner.on(1)).tables();
  }

  private static Path draw(Path file) {
    List<MeasureTable> tables = tables();
    new Chart(file, tables.stream().map(MeasureTable::study).toList(), IC, List.of()).write(tables);
    return file;
  }

  @Test
  void aNameStaysTextInBothPanels(@TempDir Path folder) throws Exception {
    NodeList nodes =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(draw(folder.resolve("chart.svg")).toFile())
            .getElementsByTagName("text");
    List<String> texts =
        IntStream.range(0, nodes.getLength())
            .mapToObj(i -> nodes.item(i).getTextContent())
            .toList();
    assertEquals(2, Collections.frequency(texts, AWKWARD));
    assertTrue(texts.contains("Welfare against n, IC"));
    assertTrue(texts.contains("Welfare against fairness, IC, n = 4"));
  }

  @Test
  void aNameStaysTextInTables() {
    List<MeasureTable> tables = tables();
    assertTrue(
        TableReport.render(tables, List.of(), Format.CSV)
            .contains("IC,3,\"'=<b>&\"\"a_%|\",Util,"));
    assertTrue(
        TableReport.render(tables, List.of(), Format.MARKDOWN).contains("| =\\<b>\\&\"a\\_%\\| |"));
    assertTrue(
        TableReport.render(tables, List.of(), Format.LATEX).contains("a\\_\\%\\textbar{} & $0."));
  }

  @Test
  void aPngShowsTheSecondSeriesInBlue(@TempDir Path folder) throws Exception {
    BufferedImage image = ImageIO.read(draw(folder.resolve("chart.PNG")).toFile());
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    assertTrue(Arrays.stream(pixels).filter(pixel -> pixel == 0xFF0072B2).count() > 100);
  }

  @Test
  void ticksAreRoundAndEqualValuesStillGetAnAxis() {
    BigDecimal fine = new BigDecimal("0.000001");
    assertEquals(
        "[0.93, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99]",
        Axis.around(DoubleStream.of(0.929, 0.989), fine, 0, 100).ticks().toString());
    assertEquals(50, Axis.around(DoubleStream.of(1, 1), fine, 0, 100).place(1), 1e-9);
  }
}
