package allot.cli;

import allot.claim.Claim;
import allot.evidence.Scope;
import allot.format.Escape;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.mechanism.plugin.ExternalCommand;
import allot.mechanism.plugin.PluginFile;
import allot.mechanism.plugin.Plugins;
import allot.model.UndecidedException;
import allot.search.SearchResult;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The mechanisms that a command may name. These options are the only way in which users' code gets
 * to run. Close it when the command ends.
 */
final class MechanismOptions implements AutoCloseable {
  @Option(
      names = "--plugin",
      paramLabel = "FILE",
      description = "Your own mechanisms: a .java file or a jar. It runs as your code.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--external",
      paramLabel = "NAME=COMMAND",
      description = "A mechanism that a program computes, as in 'Mine=python3 rule.py'.")
  private List<String> externals = new ArrayList<>();

  @Option(
      names = "--plugin-timeout",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "How long your mechanism may take for one profile. Default: 30s.")
  private Duration timeout = Duration.ofSeconds(30);

  private @Nullable List<PluginFile> files;
  private volatile @Nullable Plugins loaded;
  private @Nullable PrintStream displacedOut;

  Mechanisms mechanisms() {
    return isEmpty() ? Mechanisms.builtIn() : plugins().mechanisms();
  }

  /** Returns, for each of the user's mechanisms, a hash of its code. */
  Map<String, String> hashes() {
    return isEmpty() ? Map.of() : plugins().hashes();
  }

  List<PluginFile> files() {
    if (files == null) {
      files = paths.stream().map(PluginFile::read).toList();
    }
    return files;
  }

  List<String> externals() {
    return externals;
  }

  Duration timeout() {
    return timeout;
  }

  /** Returns the options that some mechanisms need, each after a space, with no absolute path. */
  String optionsFor(List<Mechanism> mechanisms) {
    List<String> names = Mechanisms.usersIn(mechanisms).stream().map(Mechanism::name).toList();
    StringBuilder options = new StringBuilder();
    names.stream()
        .map(name -> plugins().fileOf(name))
        .filter(index -> index >= 0)
        .distinct()
        .map(index -> ExternalCommand.portable(paths.get(index).toString()))
        .forEach(file -> options.append(" --plugin ").append(Escape.shell(file)));
    externals.stream()
        .map(ExternalCommand::parse)
        .filter(command -> names.contains(command.name()))
        .forEach(
            command -> options.append(" --external ").append(Escape.shell(command.portable())));
    return options.toString();
  }

  /** Returns the start of the command that verifies a claim with the same mechanisms. */
  String commandFor(Claim claim) {
    return "allot verify --claim " + Escape.shell(claim.text()) + optionsFor(claim.mechanisms());
  }

  /** Returns what a result rests on, or throws the failure of a plug-in that it used. */
  Scope scopeOf(SearchResult result) {
    Scope scope = Scope.of(result, hashes());
    // Nothing that a faulty plug-in said earlier deserves a record. But Ctrl-C ends external
    // programs too, through no fault of theirs.
    if (result.failure().isPresent()
        && !scope.plugins().isEmpty()
        && !Interruption.watch().requested()) {
      throw result.failure().get();
    }
    return scope;
  }

  private boolean isEmpty() {
    return paths.isEmpty() && externals.isEmpty();
  }

  private Plugins plugins() {
    Plugins plugins = loaded;
    if (plugins == null) {
      if (displacedOut == null) {
        // Results have a stream of their own, which what a plug-in prints must not reach.
        displacedOut = System.out;
        System.setOut(System.err);
      }
      plugins = Plugins.load(files(), externals, timeout, this::abort);
      loaded = plugins;
    }
    return plugins;
  }

  /** A thread that is stuck in a plug-in ends only with the program. */
  private void abort(UndecidedException fault) {
    System.err.println("allot: undecided: " + Escape.line(String.valueOf(fault.getMessage())));
    unload();
    Interruption.exit(Main.UNDECIDED);
  }

  private void unload() {
    Plugins plugins = loaded;
    if (plugins != null) {
      plugins.close();
    }
  }

  @Override
  public void close() {
    unload();
    if (displacedOut != null) {
      System.setOut(displacedOut);
      displacedOut = null;
    }
  }
}
