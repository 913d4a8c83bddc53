package allot.format;

import allot.mechanism.Estimate;
import allot.model.Counts;
import allot.model.Internal;
import allot.model.Matching;
import allot.model.Profile;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** An estimated matrix. No form of it can be taken for an exact one. */
@Internal
public record EstimateForms(Profile profile, Estimate estimate) {
  /** Returns the keys of docs/shapes.md. */
  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("matrix", matrix(this::chance));
    fields.put("standardErrors", matrix(this::error));
    if (!profile.isStandard()) {
      fields.put("nothing", agents().mapToObj(agent -> chance(agent, Matching.NONE)).toList());
      fields.put("nothingErrors", agents().mapToObj(agent -> error(agent, Matching.NONE)).toList());
    }
    fields.put("exact", false);
    fields.put("samples", estimate.samples());
    fields.put("seed", Long.toString(estimate.seed()));
    return fields;
  }

  /** Returns a table, under a line that calls it an estimate. In CSV, the header does that. */
  public String render(MatrixTable.Layout layout, Format format) {
    boolean asGrid =
        format == Format.CSV
            ? layout == MatrixTable.Layout.GRID
            : layout.isGrid(profile, this::grid);
    String caption =
        "Estimate from %s samples (seed %d), with standard errors. Not exact.\n"
            .formatted(Counts.text(estimate.samples()), estimate.seed());
    String table = (asGrid ? grid() : list()).render(format);
    return switch (format) {
      case CSV -> table;
      case LATEX -> "% " + caption + table;
      default -> caption + "\n" + table;
    };
  }

  private Table grid() {
    return MatrixTable.grid(
        profile,
        !profile.isStandard(),
        (agent, item) -> Table.Cell.number(chance(agent, item) + " ± " + error(agent, item)));
  }

  private Table list() {
    Table table = new Table(List.of("agent", "item", "estimate", "standard error"));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      for (int item : MatrixTable.prospects(profile, agent, true)) {
        if (estimate.chance(agent, item) > 0) {
          table.add(
              List.of(
                  Table.Cell.text(profile.agents().get(agent)),
                  Table.Cell.text(MatrixTable.nameOf(profile, item)),
                  Table.Cell.number(chance(agent, item)),
                  Table.Cell.number(error(agent, item))));
        }
      }
    }
    return table;
  }

  private IntStream agents() {
    return IntStream.range(0, profile.agentCount());
  }

  private List<List<String>> matrix(BiFunction<Integer, Integer, String> cell) {
    return agents()
        .mapToObj(
            agent ->
                IntStream.range(0, profile.itemCount())
                    .mapToObj(item -> cell.apply(agent, item))
                    .toList())
        .toList();
  }

  private String chance(int agent, int item) {
    return decimal(estimate.chance(agent, item), RoundingMode.HALF_UP);
  }

  private String error(int agent, int item) {
    return decimal(estimate.standardError(agent, item), RoundingMode.UP);
  }

  /** Has enough places to show a single sample. */
  private String decimal(double value, RoundingMode rounding) {
    int places = Math.max(3, Long.toString(estimate.samples() - 1).length());
    return value == 0 ? "0" : BigDecimal.valueOf(value).setScale(places, rounding).toPlainString();
  }
}
