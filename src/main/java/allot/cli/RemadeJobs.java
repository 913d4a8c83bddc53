package allot.cli;

import allot.axiom.Axioms;
import allot.claim.Claim;
import allot.mechanism.Mechanisms;
import allot.mechanism.plugin.PluginFile;
import allot.mechanism.plugin.Plugins;
import allot.model.UndecidedException;
import allot.search.Jobs;
import allot.search.extreme.ExtremeJob;
import allot.search.work.Job;
import allot.search.work.JobSource;
import allot.solver.Backend;
import allot.solver.Solver;
import allot.study.tables.TableJob;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The catalogue of all jobs, with the plug-ins and the solver that a command was given. */
final class RemadeJobs implements JobSource {
  private static final long serialVersionUID = 1L;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Code(String name, byte[] bytes) implements Serializable {}

  private record Settings(
      List<Code> files,
      List<String> externals,
      Duration timeout,
      Map<String, String> hashes,
      Backend backend,
      Duration solverLimit)
      implements Serializable {}

  private final Settings settings;
  // Set from the start on the machine that has the command; elsewhere, on first use.
  private transient @Nullable Mechanisms mechanisms;
  private transient @Nullable Plugins loaded;

  RemadeJobs(CommandSpec command, MechanismOptions plugins) {
    Solver solver = Solver.standard();
    for (CommandSpec mixin : command.mixins().values()) {
      solver = mixin.userObject() instanceof SolverOptions options ? options.solver() : solver;
    }
    mechanisms = plugins.mechanisms();
    settings =
        new Settings(
            plugins.files().stream().map(file -> new Code(file.name(), file.bytes())).toList(),
            List.copyOf(plugins.externals()),
            plugins.timeout(),
            Map.copyOf(plugins.hashes()),
            solver.backend(),
            solver.timeLimit());
  }

  @Override
  public Job<?> make(Map<String, String> recipe) {
    Axioms axioms = Axioms.builtIn(Solver.of(settings.backend, settings.solverLimit));
    return switch (recipe.getOrDefault("kind", "")) {
      case TableJob.EXACT, TableJob.SAMPLED -> TableJob.of(recipe, mechanisms());
      case "extreme" -> ExtremeJob.remake(recipe, mechanisms());
      default ->
          Jobs.remake(Claim.parse(recipe.getOrDefault("claim", ""), mechanisms(), axioms), recipe);
    };
  }

  private synchronized Mechanisms mechanisms() {
    if (mechanisms == null) {
      List<PluginFile> files =
          settings.files.stream().map(code -> new PluginFile(code.name, code.bytes)).toList();
      Plugins plugins = Plugins.load(files, settings.externals, settings.timeout, this::giveUp);
      if (!plugins.hashes().equals(settings.hashes)) {
        plugins.close();
        throw new UndecidedException("an executor has another version of an external program");
      }
      loaded = plugins;
      mechanisms = plugins.mechanisms();
    }
    return mechanisms;
  }

  /** A thread that is stuck in a plug-in ends only with its executor. */
  private void giveUp(UndecidedException fault) {
    System.err.println("allot: " + fault.getMessage());
    close();
    Runtime.getRuntime().halt(Main.UNDECIDED);
  }

  @Override
  public void close() {
    Plugins plugins = loaded;
    if (plugins != null) {
      plugins.close();
    }
  }
}
