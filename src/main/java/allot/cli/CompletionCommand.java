package allot.cli;

import allot.axiom.Axioms;
import allot.format.ConjectureShelf;
import allot.mechanism.Mechanisms;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh.",
    footer = "%nTo use it, put this line in ~/.bashrc or ~/.zshrc:%n  source <(allot completion)")
final class CompletionCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    CommandLine root = spec.root().commandLine();
    for (CommandLine line : root.getSubcommands().values()) {
      CommandSpec command = line.getCommandSpec();
      for (OptionSpec option : List.copyOf(command.options())) {
        // Files' names go into the script, so only plain words are kept.
        List<String> values = valuesOf(option).filter(word -> word.matches("[\\w.-]+")).toList();
        if (!values.isEmpty()) {
          command.remove(option).addOption(option.toBuilder().completionCandidates(values).build());
        }
      }
    }
    spec.commandLine().getOut().print(AutoComplete.bash("allot", root));
    spec.commandLine().getOut().flush();
    return Main.DONE;
  }

  private static Stream<String> valuesOf(OptionSpec option) {
    Mechanisms mechanisms = Mechanisms.builtIn();
    if (option.longestName().equals("--mechanism")) {
      return mechanisms.names().stream();
    } else if (option.longestName().equals("--conjecture")) {
      return new ConjectureShelf(Path.of("conjectures"), mechanisms, Axioms.builtIn())
          .names().stream();
    } else if (option.type().isEnum() && !option.longestName().equals("--culture")) {
      return Stream.of(option.type().getEnumConstants())
          .map(value -> value.toString().toLowerCase(Locale.ROOT));
    }
    return Stream.empty();
  }
}
