package allot.cli;

import allot.model.Profile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The argument PROFILE, and how to read it. */
final class ProfileOptions {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROFILE",
      description = "A file, -, or inline: abc,abc,bac.")
  private @Nullable String source;

  boolean isGiven() {
    return source != null;
  }

  /** Reads the profile, and says on standard error how a file was read. */
  Profile read(Output output) {
    if (source == null) {
      throw new allot.model.InputException(
          "give a PROFILE: a file, -, or inline as in abc,abc,bac");
    }
    return Profile.parse(source);
  }
}
