package allot.cli;

import allot.format.work.ShardSet;
import allot.model.InputException;
import allot.model.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Stack;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.Spec;

/** Runs the shards' command again, with its jobs answered from their files. */
@Command(
    name = "merge",
    description = "Puts the shards of a job array together, and gives the result.",
    footer =
        "%nIt also takes the options of the shards' command that say how to run or where to write.",
    preprocessor = MergeCommand.PassOn.class)
@SuppressWarnings("UnusedVariable") // The options are passed on as they were typed.
final class MergeCommand implements Callable<Integer> {
  private static final List<String> SHARDED = List.of("verify", "tables", "extreme", "atlas");

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE|DIR",
      description = "Shard files, or folders of them. Default: shards/ under --out.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Where results go. Default: here.")
  private @Nullable Path out;

  @Mixin private MechanismOptions plugins;
  @Mixin private Output output;

  private final List<String> passedOn = new ArrayList<>();

  /** Sets unknown options aside, with their values, for the shards' command. */
  static final class PassOn implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // picocli's own type, with the first word on top.
    public boolean preprocess(
        Stack<String> words, CommandSpec command, ArgSpec unused, Map<String, Object> info) {
      List<String> passedOn = ((MergeCommand) command.userObject()).passedOn;
      for (int at = words.size() - 1; at >= 0 && !words.get(at).equals("--"); at--) {
        String word = words.get(at);
        if (word.startsWith("--") && command.findOption(word.split("=", 2)[0]) == null) {
          passedOn.add(words.remove(at));
          boolean whole = word.contains("=") || word.equals("--no-checkpoint");
          if (!whole && at > 0 && !words.get(at - 1).startsWith("--")) {
            passedOn.add(words.remove(--at));
          }
        }
      }
      return false;
    }
  }

  @Override
  public Integer call() throws Exception {
    Path usual = out == null ? Path.of(ShardSet.FOLDER) : out.resolve(ShardSet.FOLDER);
    ShardSet shards = ShardSet.read(paths.isEmpty() ? List.of(usual) : paths);
    List<String> recorded = shards.run().command();
    requireHarmless(recorded);
    ParseResult own = spec.commandLine().getParseResult();
    CommandLine line = commandLine(recorded.get(0));
    CommandSpec command = line.getCommandSpec();
    // For a command without --out, it only says where the shards are.
    boolean writes = command.findOption("--out") != null;
    List<String> words =
        CommandWords.options(
            own,
            option -> !option.inherited() && (writes || !option.longestName().equals("--out")));
    words.addAll(passedOn);
    words.addAll(recorded.subList(1, recorded.size()));
    try {
      line.parseArgs(words.toArray(String[]::new));
    } catch (ParameterException e) {
      throw new ParameterException(spec.commandLine(), e.getMessage(), e);
    }
    requirePlugins(shards, line.getParseResult());
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof RunOptions running) {
        running.merge(shards);
        return (Integer) ((Callable<?>) line.getCommand()).call();
      }
    }
    throw new InputException(command.name() + " has no shards");
  }

  private static void requirePlugins(ShardSet shards, ParseResult parsed) {
    if (!shards.run().plugins().isEmpty()
        && !parsed.hasMatchedOption("--plugin")
        && !parsed.hasMatchedOption("--external")) {
      throw new InputException(
          "the shards ran plug-ins (%s). Give merge the same --plugin or --external options."
              .formatted(String.join(", ", new TreeSet<>(shards.run().plugins().keySet()))));
    }
  }

  /** A file says what to compute. It may not start code or choose where to write. */
  private void requireHarmless(List<String> recorded) {
    try {
      String[] options = recorded.subList(1, recorded.size()).toArray(String[]::new);
      if (SHARDED.contains(recorded.get(0))
          && CommandWords.question(commandLine(recorded.get(0)).parseArgs(options))
              .equals(recorded)) {
        return;
      }
    } catch (ParameterException e) {
      // Refused below, like any other command that no shard run records.
    }
    throw new InputException(
        "nothing was merged: the shards hold a command that no shard run writes: "
            + Names.quote(String.join(" ", recorded)));
  }

  private CommandLine commandLine(String name) {
    String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
    try {
      return new CommandLine(Class.forName("allot.cli." + type))
          .setOut(spec.commandLine().getOut())
          .setErr(spec.commandLine().getErr())
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true);
    } catch (ClassNotFoundException e) {
      throw new InputException("there is no command " + name, e);
    }
  }
}
