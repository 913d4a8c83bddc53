package allot.cli;

import allot.format.MatrixFile;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.nio.file.Path;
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

  @Option(
      names = "--matrix",
      paramLabel = "FILE",
      description = "Rows of fractions or decimals, or the JSON or CSV of allot assign.")
  private @Nullable Path path;

  @Option(
      names = "--snap",
      description = "Read rounded decimals in --matrix as simple fractions: 0.333 as 1/3.")
  private boolean snap;

  /** Kept, because a pipe can be read only once. */
  private @Nullable MatrixFile file;

  boolean isGiven() {
    requireConsistent();
    return name != null || path != null;
  }

  private void requireConsistent() {
    if (name != null && path != null) {
      throw new InputException("give --mechanism or --matrix, not both");
    } else if (snap && path == null) {
      throw new InputException("--snap needs --matrix");
    }
  }

  /** Returns the mechanism, unless the assignment comes from a file. */
  Optional<Mechanism> mechanism(Mechanisms mechanisms) {
    requireConsistent();
    return Optional.ofNullable(name).map(mechanisms::get);
  }

  /** Returns the file, unless the assignment comes from a mechanism. */
  Optional<MatrixFile> file(Output output) {
    requireConsistent();
    if (file == null && path != null) {
      file = MatrixFile.read(path, output::note);
    }
    return Optional.ofNullable(file);
  }

  /** Returns an assignment that is feasible for the profile. */
  Assignment assignment(Profile profile, Mechanisms mechanisms, Output output) {
    return mechanism(mechanisms)
        .map(mechanism -> mechanism.assign(profile))
        .or(() -> file(output).map(matrix -> matrix.assignment(profile, snap)))
        .orElseThrow(() -> new InputException("give --mechanism M or --matrix FILE"));
  }
}
