package allot.cli;

import allot.mechanism.Mechanisms;
import java.util.Map;
import picocli.CommandLine.Command;

/** The mechanisms that a command may name. Close it when the command ends. */
@Command
final class MechanismOptions implements AutoCloseable {
  Mechanisms mechanisms() {
    return Mechanisms.builtIn();
  }

  /** Returns, for each of the user's mechanisms, a hash of its code. */
  Map<String, String> hashes() {
    return Map.of();
  }

  @Override
  public void close() {}
}
