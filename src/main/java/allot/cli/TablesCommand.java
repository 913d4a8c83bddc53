package allot.cli;

import allot.format.Format;
import allot.format.tables.Chart;
import allot.format.tables.PaperReport;
import allot.format.tables.TableReport;
import allot.measure.Scores;
import allot.mechanism.Mechanism;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.UndecidedException;
import allot.search.Renaming;
import allot.search.sample.Culture;
import allot.search.sample.Impartial;
import allot.search.symmetry.Symmetries;
import allot.search.work.Runner;
import allot.study.tables.CellCheck;
import allot.study.tables.Measure;
import allot.study.tables.MeasureTable;
import allot.study.tables.Paper;
import allot.study.tables.Plan;
import allot.study.tables.Study;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "tables",
    description = "Compares mechanisms by mean welfare and fairness, exactly or from samples.",
    footer = {
      "",
      "Examples:",
      "  allot tables --paper",
      "  allot tables --n 4 --culture IC,IANC --mechanism RP,PS,RP+PS",
      "  allot tables --n 10..50:5 --samples 1000 --plot welfare.svg"
    })
final class TablesCommand implements Callable<Integer> {
  /** An exact table that is expected to take longer than this needs --force. */
  private static final double PATIENCE_SECONDS = 12 * 3600;

  /** These two would squeeze the others into a strip of a chart. */
  private static final List<String> YARDSTICKS = List.of("max", "prop");

  @Option(names = "--paper", description = "Compute Lo and Wilson's tables and compare each cell.")
  private boolean paper;

  @Option(
      names = "--table",
      split = ",",
      paramLabel = "K",
      description = "With --paper: which tables, as in 2,9 or 2..7. Default: 2..16.")
  private @Nullable List<String> numbers;

  @Option(
      names = "--n",
      split = ",",
      paramLabel = "N",
      description = "The sizes, as in 4 or 3..5 or 10..50:5.")
  private @Nullable List<String> sizes;

  @Option(
      names = "--culture",
      split = ",",
      paramLabel = "C",
      description = "IC (default), IAC or IANC; with --samples also mallows:PHI or single-peaked.")
  private @Nullable List<String> cultureNames;

  @Option(
      names = "--mechanism",
      split = ",",
      paramLabel = "M",
      description = "Default: the paper's ten, and your own.")
  private @Nullable List<String> mechanismNames;

  @Option(
      names = "--measure",
      split = ",",
      paramLabel = "X",
      description =
          "Util, Egal, Nash, Eff, ExPost, %%EF, #EF, w%%EF, w#EF, %%Prop, #Prop, w%%Prop, w#Prop;"
              + " or welfare, fairness, all. Default: all but ExPost; past n = 8, Util.")
  private @Nullable List<String> measureNames;

  @Option(
      names = "--scores",
      paramLabel = "S",
      description = "borda (default), plurality, or numbers such as 4,2,1.")
  private String scores = "borda";

  @Option(
      names = "--tie-breaks",
      description = "Add the least and greatest values over all Borda-optimal matchings.")
  private boolean tieBreaks;

  @Option(
      names = "--samples",
      paramLabel = "K",
      description = "Estimate from K random profiles. With --paper: for Table 16, default 10000.")
  private @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "S", description = "Of the samples. Default: 1.")
  private long seed = 1;

  @Option(names = "--plot", paramLabel = "FILE", description = "Draw a chart, as .svg or .png.")
  private @Nullable Path plot;

  @Option(names = "--force", description = "Start an exact table however long it would take.")
  private boolean force;

  // RunOptions reads it by name.
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where checkpoints/ and shards/ go. Default: the current folder.")
  @SuppressWarnings("UnusedVariable")
  private @Nullable Path out;

  @Spec private CommandSpec spec;
  @Mixin private Output output;
  @Mixin private final MechanismOptions plugins = new MechanismOptions();
  @Mixin private RunOptions running;

  @Override
  public Integer call() {
    try (plugins) {
      return paper ? paperTables() : ownTables();
    }
  }

  private int paperTables() {
    refuse(
        "does not go with --paper, whose tables are fixed",
        "--n",
        "--culture",
        "--mechanism",
        "--measure",
        "--scores",
        "--tie-breaks");
    Paper published =
        numbers == null ? Paper.whole() : Paper.tables(WholeNumbers.parse("--table", numbers));
    Plan plan = published.plan(samples == null ? Paper.SAMPLES : samples, seed);
    Chart chart = chart(plan, List.of(Impartial.IC));
    return running.execute(
        output,
        plugins,
        runner -> finish(plan, runner, chart, tables -> report(published.compare(tables))),
        plan::run);
  }

  private int report(List<CellCheck> checks) {
    output.print(PaperReport.render(checks, output.format()));
    if (output.format() == Format.CSV) {
      PaperReport.summary(checks).lines().forEach(output::note);
    }
    return checks.stream().allMatch(CellCheck::agrees) ? Main.DONE : Main.CONTRADICTED;
  }

  private int ownTables() {
    if (sizes == null) {
      throw new InputException("tables needs --paper, or sizes such as --n 4");
    }
    refuse("goes with --paper", "--table");
    if (samples == null) {
      refuse("goes with --samples", "--seed");
    }
    List<Mechanism> mechanisms = mechanisms();
    List<Study> studies =
        WholeNumbers.parse("--n", sizes).stream().map(n -> study(n, mechanisms)).toList();
    // What is refused even with every symmetry is refused before any is tested.
    Chart chart = chart(affordable(plan(studies, true)), cultures());
    return running.execute(
        output,
        plugins,
        runner -> {
          Symmetries symmetries = new Symmetries(mechanisms, runner);
          Plan plan = testedPlan(studies, symmetries);
          List<String> assumed = symmetries.failures().isEmpty() ? symmetries.assumed() : List.of();
          return finish(plan, runner, chart, tables -> report(tables, assumed));
        },
        runner -> testedPlan(studies, new Symmetries(mechanisms, runner)).run(runner));
  }

  private int report(List<MeasureTable> tables, List<String> assumed) {
    output.print(TableReport.render(tables, assumed, output.format()));
    if (output.format() == Format.CSV) {
      assumed.forEach(sentence -> output.note("Assumed: " + sentence));
    }
    return Main.DONE;
  }

  private Study study(int n, List<Mechanism> mechanisms) {
    List<Measure> measures =
        measureNames == null ? Study.usualMeasures(n) : Measure.parse(measureNames);
    return new Study(n, mechanisms, measures, Scores.parse(scores), tieBreaks);
  }

  private Plan plan(List<Study> studies, boolean symmetric) {
    Plan plan = new Plan();
    for (Study study : studies) {
      if (samples == null) {
        plan.exact(study, cultures(), symmetric);
      } else {
        for (Culture culture : cultures()) {
          plan.sampled(study, culture, samples, seed);
        }
      }
    }
    return plan;
  }

  /** One profile stands for its class only if every mechanism passes both symmetry tests. */
  private Plan testedPlan(List<Study> studies, Symmetries symmetries) {
    if (samples != null || symmetries.at(studies.get(studies.size() - 1).n()) == Renaming.BOTH) {
      return plan(studies, true);
    }
    symmetries.failures().forEach(failure -> output.note(failure.sentence()));
    output.note("So every profile is measured, and not one of each class.");
    return affordable(plan(studies, false));
  }

  private Plan affordable(Plan plan) {
    if (!force) {
      plan.slowerThan(PATIENCE_SECONDS * running.threads()).ifPresent(this::refuseAsTooSlow);
    }
    return plan;
  }

  private List<Culture> cultures() {
    if (cultureNames != null && cultureNames.isEmpty()) {
      throw new InputException("--culture needs a name, such as IC");
    }
    return cultureNames == null
        ? List.of(Impartial.IC)
        : cultureNames.stream().map(Culture::parse).distinct().toList();
  }

  private List<Mechanism> mechanisms() {
    Map<String, Mechanism> byName = new LinkedHashMap<>();
    for (String name : Objects.requireNonNullElse(mechanismNames, Paper.MECHANISMS)) {
      Mechanism mechanism = plugins.mechanisms().get(name);
      byName.put(mechanism.name(), mechanism);
    }
    if (mechanismNames == null) {
      plugins.mechanisms().added().forEach(own -> byName.put(own.name(), own));
    }
    return List.copyOf(byName.values());
  }

  private void refuse(String reason, String... options) {
    for (String option : options) {
      if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
        throw new InputException(option + " " + reason);
      }
    }
  }

  private void refuseAsTooSlow(Plan.Cost cost) {
    throw new InputException(
        """
        the exact table for n = %d measures %s profiles: about %s on %d thread%s.
        Estimate it with --samples 10000, or ask for less with --mechanism and --measure.
        To compute it anyway add --force: --shard splits the work, and --checkpoint keeps it."""
            .formatted(
                cost.n(),
                Counts.text(cost.profiles()),
                Durations.text(cost.seconds() / running.threads()),
                running.threads(),
                running.threads() == 1 ? "" : "s"));
  }

  private @Nullable Chart chart(Plan plan, List<Culture> cultures) {
    List<String> hidden = mechanismNames == null ? YARDSTICKS : List.of();
    return plot == null ? null : new Chart(plot, plan.studies(), cultures, hidden);
  }

  /** Runs a plan and reports it. If it is cut short, the tables that were finished are reported. */
  private int finish(
      Plan plan, Runner runner, @Nullable Chart chart, ToIntFunction<List<MeasureTable>> report) {
    Plan.Result result = plan.run(runner);
    int exit = result.tables().isEmpty() ? Main.UNDECIDED : report.applyAsInt(result.tables());
    if (!result.complete()) {
      throw new UndecidedException(
          runner.whyIncomplete()
              + (result.tables().isEmpty()
                  ? " before any table was finished"
                  : "; only the finished tables are shown"));
    }
    if (chart != null) {
      chart.write(result.tables());
      output.note("Wrote " + plot);
    }
    return exit;
  }
}
