package allot.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command as words again, the same however its options were ordered and spelt. */
final class CommandWords {
  private CommandWords() {}

  /**
   * Returns the command's name and what it is asked to compute. Left out is whatever starts code,
   * names a place to write, or says how to run or print.
   */
  static List<String> question(ParseResult parsed) {
    CommandSpec command = parsed.commandSpec();
    List<String> words = new ArrayList<>(List.of(command.name()));
    words.addAll(options(parsed, option -> !isCircumstance(option, command)));
    if (!parsed.matchedPositionals().isEmpty()) {
      words.add("--");
      parsed.matchedPositionalsSet().forEach(arg -> words.addAll(arg.originalStringValues()));
    }
    return words;
  }

  static List<String> options(ParseResult parsed, Predicate<OptionSpec> wanted) {
    List<OptionSpec> options = new ArrayList<>(parsed.matchedOptionsSet());
    options.removeIf(wanted.negate());
    options.sort(Comparator.comparing(OptionSpec::longestName));
    List<String> words = new ArrayList<>();
    for (OptionSpec option : options) {
      if (option.arity().max() > 0) {
        option.originalStringValues().forEach(text -> words.add(option.longestName() + "=" + text));
      } else if (Boolean.TRUE.equals(option.getValue())) {
        words.add(option.longestName());
      }
    }
    return words;
  }

  private static boolean isCircumstance(OptionSpec option, CommandSpec command) {
    return option.inherited()
        || isPath(option)
        || belongsTo(RunOptions.class, option, command)
        || belongsTo(MechanismOptions.class, option, command)
        || belongsTo(Output.class, option, command);
  }

  private static boolean isPath(ArgSpec arg) {
    return arg.type() == Path.class || List.of(arg.auxiliaryTypes()).contains(Path.class);
  }

  private static boolean belongsTo(Class<?> mixin, OptionSpec option, CommandSpec command) {
    return command.mixins().values().stream()
        .anyMatch(
            part ->
                mixin.isInstance(part.userObject())
                    && part.findOption(option.longestName()) != null);
  }
}
