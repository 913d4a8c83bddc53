package allot.cli;

import allot.evidence.Report;
import allot.format.Format;
import allot.format.Table;
import allot.measure.Root;
import allot.measure.Scores;
import allot.measure.Welfare;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.Lottery;
import allot.model.Profile;
import allot.solver.OptimalMatchings;
import allot.solver.OptimalMatchings.Best;
import allot.solver.Solver;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "welfare",
    description = "Finds the matchings of best and worst welfare, with proofs.")
final class WelfareCommand implements Callable<Integer> {
  private static final int PLACES = 6;

  /** A longer fraction is rounded for people; CSV and JSON keep it. */
  private static final int MAX_FRACTION = 16;

  @Mixin private ProfileOptions input;

  @Option(
      names = "--scores",
      paramLabel = "SCORES",
      description = "borda (default), plurality, or a score for each rank: 5,3,1.")
  private String scoring = "borda";

  @Mixin private MatrixOptions source;
  @Mixin private MechanismOptions plugins;
  @Mixin private SolverOptions solverOptions;
  @Mixin private Output output;

  /** The assignment to compare, and the mechanism that made it. */
  private record Given(Optional<String> mechanism, Assignment matrix, Welfare welfare) {}

  private record Optima(Best max, Best min, BigFraction bonus, Best egalitarian, Best nash) {}

  @Override
  public Integer call() {
    try (MechanismOptions loaded = plugins) {
      Scores scores = Scores.parse(scoring);
      Solver solver = solverOptions.solver();
      Optional<String> mechanism = source.mechanism(loaded.mechanisms()).map(Mechanism::name);
      Profile profile = input.read(output);
      Optional<Given> given = Optional.empty();
      if (source.isGiven()) {
        Assignment matrix = source.assignment(profile, loaded.mechanisms(), output);
        given = Optional.of(new Given(mechanism, matrix, Welfare.of(profile, matrix, scores)));
      }
      int m = profile.itemCount();
      List<BigFraction> byRank = IntStream.range(0, m).mapToObj(r -> scores.at(r, m)).toList();
      OptimalMatchings best = new OptimalMatchings(profile, byRank, solver);
      Optima optima =
          new Optima(best.greatest(), best.least(), best.bonus(), best.egalitarian(), best.nash());
      if (output.format() == Format.JSON) {
        output.json(fields(profile, byRank, optima, given));
      } else {
        print(profile, scores, optima, given);
      }
      return Main.DONE;
    }
  }

  private static Map<String, Object> fields(
      Profile profile, List<BigFraction> scores, Optima optima, Optional<Given> given) {
    Map<String, Object> min = fields(profile, "total", optima.min);
    min.put("bonus", optima.bonus);
    Map<String, Object> nash = fields(profile, "product", optima.nash);
    nash.put("mean", new Root(optima.nash.value(), profile.agentCount()).decimal(PLACES));
    Map<String, Object> fields = Report.about("welfare", profile);
    fields.put("scores", scores);
    fields.put("max", fields(profile, "total", optima.max));
    fields.put("min", min);
    fields.put("egalitarian", fields(profile, "least", optima.egalitarian));
    fields.put("nash", nash);
    given.ifPresent(
        assignment -> {
          assignment.mechanism.ifPresent(name -> fields.put("mechanism", name));
          fields.put("matrix", assignment.matrix);
          fields.put("assignment", fields(assignment.welfare, optima.max.value()));
        });
    return fields;
  }

  private static Map<String, Object> fields(Profile profile, String key, Best best) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(key, best.value());
    fields.put("matching", best.matching().names(profile.items()));
    if (best.proof() instanceof OptimalMatchings.Prices prices) {
      fields.put("agentPrices", prices.agents());
      fields.put("itemPrices", prices.items());
    } else if (best.proof() instanceof OptimalMatchings.Crowd crowd) {
      fields.put("crowd", crowd.agents().stream().map(profile.agents()::get).toList());
    }
    return fields;
  }

  private static Map<String, @Nullable Object> fields(Welfare welfare, BigFraction greatest) {
    Root nash = welfare.nash();
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("utilities", welfare.utilities());
    fields.put("total", welfare.total());
    fields.put("util", greatest.signum() == 0 ? null : welfare.total().divide(greatest));
    fields.put("least", welfare.egalitarian());
    fields.put("product", nash.power());
    fields.put("mean", nash.decimal(PLACES));
    return fields;
  }

  private void print(Profile profile, Scores scores, Optima optima, Optional<Given> given) {
    Map<String, Best> rows = new LinkedHashMap<>();
    rows.put("greatest total", optima.max);
    rows.put("least total", optima.min);
    rows.put("best egalitarian", optima.egalitarian);
    rows.put("best Nash", optima.nash);
    BigFraction greatest = optima.max.value();
    Table table = new Table(List.of("outcome", "total", "Util", "Egal", "Nash", "matching"));
    rows.forEach(
        (name, best) -> {
          Assignment matrix =
              new Lottery(List.of(new Lottery.Ticket(BigFraction.ONE, best.matching())))
                  .toAssignment(profile.itemCount());
          String matching = MatchingText.of(best.matching(), profile);
          table.add(row(name, Welfare.of(profile, matrix, scores), greatest, matching));
        });
    given.ifPresent(
        own -> table.add(row(own.mechanism.orElse("matrix"), own.welfare, greatest, "")));
    output.print(table.render(output.format()));
    if (output.format() == Format.TEXT) {
      output.print(
          "\nScores: %s. Util is the share of the greatest total, Egal the least score, and Nash\n"
                  .formatted(scores)
              + "the geometric mean. Each optimum is proved exactly; --format json has the proofs.\n");
    }
  }

  private List<Table.Cell> row(
      String name, Welfare welfare, BigFraction greatest, String matching) {
    return List.of(
        Table.Cell.text(name),
        cell(welfare.total()),
        greatest.signum() == 0 ? Table.Cell.text("") : cell(welfare.total().divide(greatest)),
        cell(welfare.egalitarian()),
        Table.Cell.number(welfare.nash().decimal(PLACES).toPlainString()),
        Table.Cell.text(matching));
  }

  private Table.Cell cell(BigFraction value) {
    return output.format() == Format.CSV || Fractions.text(value).length() <= MAX_FRACTION
        ? Table.Cell.of(value)
        : Table.Cell.number(Fractions.decimal(value, PLACES));
  }
}
