package allot.cli;

import allot.evidence.Report;
import allot.format.Format;
import allot.format.MatrixTable;
import allot.mechanism.Mechanism;
import allot.mechanism.Sampler;
import allot.model.Matching;
import allot.model.Profile;
import java.security.SecureRandom;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "draw",
    description = "Draws one matching with exactly a mechanism's probabilities.")
final class DrawCommand implements Callable<Integer> {
  @Option(
      names = {"--mechanism", "-m"},
      required = true,
      paramLabel = "M",
      description = "A name, or a hybrid: RP+PS.")
  private String name;

  @Option(
      names = "--seed",
      paramLabel = "S",
      description = "A whole number that fixes the draw. Default: a new one, which is reported.")
  private @Nullable Long givenSeed;

  @Mixin private ProfileOptions input;
  @Mixin private MechanismOptions plugins;
  @Mixin private Output output;

  @Override
  public Integer call() {
    try (MechanismOptions loaded = plugins) {
      Mechanism mechanism = loaded.mechanisms().get(name);
      Profile profile = input.read(output);
      long seed = givenSeed == null ? new SecureRandom().nextLong() >>> 1 : givenSeed;
      Matching matching = Sampler.of(mechanism, profile).draw(Sampler.generator(seed));
      if (givenSeed == null) {
        output.note("To repeat this draw, give --seed " + seed);
      }
      if (output.format() == Format.JSON) {
        Map<String, Object> fields = Report.about("draw", profile);
        fields.put("mechanism", mechanism.name());
        fields.put("seed", Long.toString(seed));
        fields.put("matching", matching.names(profile.items()));
        output.json(fields);
      } else {
        output.print(MatrixTable.of(profile, matching, output.format()).render(output.format()));
      }
      return Main.DONE;
    }
  }
}
