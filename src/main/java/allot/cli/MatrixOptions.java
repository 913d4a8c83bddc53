package allot.cli;

import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's assignment comes from: a mechanism or a file. */
final class MatrixOptions {
  @Option(
      names = {"--mechanism", "-m"},
      paramLabel = "M",
      description = "A name, or a hybrid: RP+PS.")
  private @Nullable String name;

  boolean isGiven() {
    return name != null;
  }

  /** Returns the mechanism, unless the assignment comes from a file. */
  Optional<Mechanism> mechanism(Mechanisms mechanisms) {
    return Optional.ofNullable(name).map(mechanisms::get);
  }

  /** Returns an assignment that is feasible for the profile. */
  Assignment assignment(Profile profile, Mechanisms mechanisms, Output output) {
    return mechanism(mechanisms)
        .orElseThrow(() -> new InputException("give --mechanism"))
        .assign(profile);
  }
}
