package allot.cli;

import allot.evidence.Report;
import allot.format.EstimateForms;
import allot.format.ExplanationJson;
import allot.format.ExplanationText;
import allot.format.Format;
import allot.format.MatrixTable;
import allot.mechanism.Estimate;
import allot.mechanism.Explanation;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "assign", description = "Computes a mechanism's matrix for a profile.")
final class AssignCommand implements Callable<Integer> {
  @Option(
      names = {"--mechanism", "-m"},
      required = true,
      paramLabel = "M",
      description = "A name, or a hybrid: RP+PS.")
  private String name;

  @Option(
      names = "--explain",
      description = "Show the steps: who eats what when, or a priority rule's outcomes.")
  private boolean explain;

  @Option(
      names = "--order",
      split = ",",
      paramLabel = "AGENT",
      description = "Show a priority rule's rounds under this order, as in 2,1,3.")
  private List<String> order = new ArrayList<>();

  @Option(
      names = "--samples",
      paramLabel = "K",
      description = "Estimate a priority rule or EB from K runs, at any size.")
  private @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "S", description = "Fixes the samples. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--show",
      paramLabel = "HOW",
      description = "grid, list (the chances that are not zero), or auto (default).")
  private MatrixTable.Layout layout = MatrixTable.Layout.AUTO;

  @Mixin private ProfileOptions input;
  @Mixin private MechanismOptions plugins;
  @Mixin private Output output;

  @Override
  public Integer call() {
    boolean steps = explain || !order.isEmpty();
    if (steps && samples != null) {
      throw new InputException("--explain and --order show exact steps, so leave out --samples");
    }
    if (steps && output.format() != Format.TEXT && output.format() != Format.JSON) {
      throw new InputException("--explain and --order write text or json");
    }
    if (seed != null && samples == null) {
      throw new InputException("--seed goes with --samples. For one matching, use 'allot draw'.");
    }
    try (MechanismOptions loaded = plugins) {
      Mechanism mechanism = loaded.mechanisms().get(name);
      Profile profile = input.read(output);
      if (samples != null && Estimate.appliesTo(mechanism)) {
        estimate(mechanism, profile, samples);
      } else if (steps) {
        explain(mechanism, profile);
      } else {
        print(mechanism, profile, mechanism.assign(profile), null);
        if (samples != null) {
          output.note(mechanism.name() + " needs no samples: this result is exact.");
        }
      }
      return Main.DONE;
    }
  }

  private void estimate(Mechanism mechanism, Profile profile, long runs) {
    EstimateForms forms =
        new EstimateForms(
            profile, Estimate.of(mechanism, profile, runs, Objects.requireNonNullElse(seed, 1L)));
    if (output.format() == Format.JSON) {
      Map<String, Object> fields = head(mechanism, profile);
      fields.putAll(forms.fields());
      output.json(fields);
    } else {
      output.print(forms.render(layout, output.format()));
    }
  }

  private void explain(Mechanism mechanism, Profile profile) {
    Explanation steps = Explanation.of(mechanism, profile, readOrder(profile));
    boolean exact = Estimate.isNeedless(mechanism, profile);
    if (!exact) {
      output.note("The mean over all orders is past its exact limit, so no matrix is shown.");
    }
    print(mechanism, profile, exact ? mechanism.assign(profile) : null, steps);
  }

  /** Agents go by name, or all by their place in the profile. */
  private List<Integer> readOrder(Profile profile) {
    List<String> given = order.stream().map(String::strip).toList();
    List<String> places = Names.agents(profile.agentCount());
    List<String> known =
        !profile.agents().containsAll(given) && places.containsAll(given)
            ? places
            : profile.agents();
    List<Integer> agents = new ArrayList<>();
    for (String agent : given) {
      int index = known.indexOf(agent);
      if (index < 0 || agents.contains(index)) {
        throw new InputException(
            "--order names %s%s"
                .formatted(Names.quote(agent), index < 0 ? ", who is not an agent" : " twice"));
      }
      agents.add(index);
    }
    for (String agent : given.isEmpty() ? given : known) {
      if (!given.contains(agent)) {
        throw new InputException("--order leaves out agent " + Names.quote(agent));
      }
    }
    return agents;
  }

  private void print(
      Mechanism mechanism,
      Profile profile,
      @Nullable Assignment matrix,
      @Nullable Explanation steps) {
    if (output.format() == Format.JSON) {
      Map<String, Object> fields = head(mechanism, profile);
      if (matrix != null) {
        fields.put("matrix", matrix);
        if (!profile.isStandard()) {
          fields.put(
              "nothing",
              IntStream.range(0, profile.agentCount()).mapToObj(matrix::chanceOfNothing).toList());
        }
      }
      fields.put("exact", true);
      if (steps != null) {
        fields.put("steps", new ExplanationJson(profile).of(steps));
      }
      output.json(fields);
      return;
    }
    if (matrix != null) {
      output.print(MatrixTable.render(profile, matrix, layout, output.format()));
    }
    if (steps != null) {
      output.print((matrix == null ? "" : "\n") + new ExplanationText(profile).of(steps));
    }
  }

  private static Map<String, Object> head(Mechanism mechanism, Profile profile) {
    Map<String, Object> fields = Report.about("assign", profile);
    fields.put("mechanism", mechanism.name());
    return fields;
  }
}
