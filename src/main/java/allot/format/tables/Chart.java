package allot.format.tables;

import allot.format.OutputFiles;
import allot.format.tables.Series.Point;
import allot.mechanism.Mechanism;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.sample.Culture;
import allot.study.tables.Measure;
import allot.study.tables.MeasureTable;
import allot.study.tables.MeasureTable.Mean;
import allot.study.tables.Study;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * For each culture, welfare against n, and welfare against fairness at the largest n that has both.
 * Welfare is the first such measure of the study; fairness is #EF, or else the first.
 */
@Internal
public final class Chart {
  private static final int ERRORS_IN_BAR = 2;
  private static final int MAX_CULTURES = 12;

  private final Path file;
  private final boolean png;
  private final List<String> names;
  private final List<Culture> cultures;

  /**
   * Checks, before any work, that there will be something to draw and a place to put it.
   *
   * @param hidden the mechanisms to leave out
   */
  public Chart(Path file, List<Study> studies, List<Culture> cultures, List<String> hidden) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    this.file = file;
    this.cultures = List.copyOf(cultures);
    png = name.endsWith(".png");
    if ((!png && !name.endsWith(".svg")) || Files.isDirectory(file)) {
      throw new InputException("--plot takes a file that ends in .svg or .png, not " + file);
    }
    long sizes =
        studies.stream().filter(s -> welfare(s).isPresent()).map(Study::n).distinct().count();
    if (sizes < 2 && studies.stream().noneMatch(Chart::hasBoth)) {
      throw new InputException(
          "a chart needs Util, Egal or Nash, and either several sizes or a measure of fairness");
    }
    if (cultures.size() > MAX_CULTURES) {
      throw new InputException("a chart takes at most " + MAX_CULTURES + " cultures");
    }
    // Only those that every size has.
    names = new ArrayList<>(studies.get(0).mechanisms().stream().map(Mechanism::name).toList());
    studies.forEach(study -> names.retainAll(study.rows()));
    names.removeAll(hidden);
    if (png) {
      PngCanvas.requireAvailable();
    }
    OutputFiles.requireWritable(file.toAbsolutePath().resolveSibling(""));
  }

  private static Optional<Measure> welfare(Study study) {
    return study.measures().stream().filter(m -> m.group() == Measure.Group.WELFARE).findFirst();
  }

  private static Optional<Measure> fairness(Study study) {
    return study.measures().contains(Measure.PAIRS)
        ? Optional.of(Measure.PAIRS)
        : study.measures().stream().filter(Measure::isFairness).findFirst();
  }

  private static boolean hasBoth(Study study) {
    return welfare(study).isPresent() && fairness(study).isPresent();
  }

  public void write(List<MeasureTable> tables) {
    List<List<Panel>> rows = cultures.stream().map(culture -> panels(culture, tables)).toList();
    List<Panel> all = rows.stream().flatMap(List::stream).toList();
    int rowHeight = all.stream().mapToInt(Panel::height).max().orElseThrow();
    int width =
        rows.stream().mapToInt(row -> row.stream().mapToInt(Panel::width).sum()).max().orElse(0);
    String title = all.stream().map(Panel::title).collect(Collectors.joining("; "));
    int height = rowHeight * rows.size();
    Canvas canvas = png ? new PngCanvas(width, height) : new SvgCanvas(width, height, title);
    for (int row = 0; row < rows.size(); row++) {
      int x = 0;
      for (Panel panel : rows.get(row)) {
        panel.draw(canvas, x, row * rowHeight);
        x += panel.width();
      }
    }
    OutputFiles.write(file, canvas::writeTo);
  }

  private List<Panel> panels(Culture culture, List<MeasureTable> tables) {
    List<MeasureTable> scored =
        tables.stream()
            .filter(table -> table.culture().equals(culture) && welfare(table.study()).isPresent())
            .sorted(Comparator.comparingInt(table -> table.study().n()))
            .toList();
    List<Panel> panels = new ArrayList<>();
    if (scored.size() > 1) {
      panels.add(againstSize(scored));
    }
    scored.stream()
        .filter(table -> hasBoth(table.study()))
        .reduce((smaller, larger) -> larger)
        .ifPresent(table -> panels.add(againstFairness(table)));
    return panels;
  }

  private Panel againstSize(List<MeasureTable> tables) {
    MeasureTable first = tables.get(0);
    Measure welfare = welfare(first.study()).orElseThrow();
    return new Panel(
        "Welfare against n, " + first.culture().name(),
        note(tables),
        "n, the number of agents and of items",
        axisTitle(welfare),
        true,
        series(
            name ->
                tables.stream()
                    .map(
                        table -> {
                          Mean mean = table.mean(name, welfare);
                          return new Point(table.study().n(), value(mean), 0, bar(mean));
                        })
                    .toList()));
  }

  private Panel againstFairness(MeasureTable table) {
    Measure welfare = welfare(table.study()).orElseThrow();
    Measure fairness = fairness(table.study()).orElseThrow();
    return new Panel(
        "Welfare against fairness, %s, n = %d".formatted(table.culture().name(), table.study().n()),
        note(List.of(table)),
        axisTitle(fairness),
        axisTitle(welfare),
        false,
        series(
            name -> {
              Mean x = table.mean(name, fairness);
              Mean y = table.mean(name, welfare);
              return List.of(new Point(value(x), value(y), bar(x), bar(y)));
            }));
  }

  private List<Series> series(Function<String, List<Point>> points) {
    return names.stream()
        .map(name -> new Series(name, names.indexOf(name), points.apply(name)))
        .toList();
  }

  private static double value(Mean mean) {
    return mean.value().doubleValue();
  }

  private static double bar(Mean mean) {
    return ERRORS_IN_BAR * mean.standardError();
  }

  private static String axisTitle(Measure measure) {
    return measure.label() + ": " + measure.meaning();
  }

  private static String note(List<MeasureTable> tables) {
    MeasureTable last = tables.get(tables.size() - 1);
    MeasureTable.Sampling sampling = last.sampling();
    String scores = Wording.scores(last.study().scores());
    if (sampling == null) {
      return "Exact; " + scores;
    }
    int exact =
        tables.stream().filter(MeasureTable::exact).mapToInt(t -> t.study().n()).max().orElse(0);
    return "%s%s samples ± %d standard errors; %s"
        .formatted(
            exact == 0 ? "" : "Exact to n = " + exact + ", then ",
            Counts.text(sampling.samples()),
            ERRORS_IN_BAR,
            scores);
  }
}
