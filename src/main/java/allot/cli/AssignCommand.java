package allot.cli;

import allot.format.Format;
import allot.format.MatrixTable;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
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

  @Mixin private ProfileOptions input;
  @Mixin private MechanismOptions plugins;
  @Mixin private Output output;

  @Override
  public Integer call() {
    try (MechanismOptions loaded = plugins) {
      Mechanism mechanism = loaded.mechanisms().get(name);
      Profile profile = input.read(output);
      Assignment matrix = mechanism.assign(profile);
      if (output.format() == Format.JSON) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("mechanism", mechanism.name());
        fields.put("agents", profile.agents());
        fields.put("items", profile.items());
        fields.put("profile", profile);
        fields.put("matrix", matrix);
        fields.put("exact", true);
        output.json(fields);
      } else {
        output.print(MatrixTable.of(profile, matrix, List.of()).render(output.format()));
      }
      return Main.DONE;
    }
  }
}
