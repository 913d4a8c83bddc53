package allot.cli;

import allot.format.Escape;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.UndecidedException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The allot command. */
@Internal
@Command(
    name = "allot",
    description = "Settles claims about random assignment, in exact fractions.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    usageHelpWidth = 100,
    sortOptions = false,
    abbreviateSynopsis = true,
    versionProvider = Main.Version.class)
public final class Main {
  /** A verdict was reached, either way. */
  static final int DONE = 0;

  /** The verdict contradicts what was expected, or a check rejects. */
  static final int CONTRADICTED = 1;

  static final int BAD_INPUT = 2;
  static final int UNDECIDED = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          VerifyCommand.class,
          AssignCommand.class,
          AxiomsCommand.class,
          DecomposeCommand.class,
          WelfareCommand.class,
          DrawCommand.class,
          ExtremeCommand.class,
          ExamplesCommand.class,
          TablesCommand.class,
          AtlasCommand.class,
          CheckCommand.class,
          ExportCommand.class,
          MergeCommand.class,
          ListCommand.class,
          CompletionCommand.class);

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace on an error.")
  private boolean debug;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(new StandardOutput(), true, StandardCharsets.UTF_8);
    PrintWriter err =
        new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    Interruption.install(err);
    Interruption.exit(run(args, out, err));
  }

  /** Runs a command and returns its exit code. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    Main main = new Main();
    CommandLine line = new CommandLine(main);
    commandsFor(args).forEach(line::addSubcommand);
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((e, unused) -> usageError(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> main.report(e, err));
    int code;
    try {
      code = line.execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (Error e) {
      code = main.report(e, err);
    }
    if (out.checkError()) {
      err.println("allot: cannot write to standard output");
      code = code == DONE ? BAD_INPUT : code;
    }
    err.flush();
    return code;
  }

  /** Building only the command that was named keeps starts short. Completion needs them all. */
  private static List<Class<?>> commandsFor(String[] args) {
    for (Class<?> command : COMMANDS) {
      if (args.length > 0
          && command != CompletionCommand.class
          && command.getAnnotation(Command.class).name().equals(args[0])) {
        return List.of(command);
      }
    }
    return COMMANDS;
  }

  private static int usageError(ParameterException e, PrintWriter err) {
    err.println(
        "allot: " + Escape.line(String.valueOf(e.getMessage()).replaceFirst("^Error: ", "")));
    if (!CommandLine.UnmatchedArgumentException.printSuggestions(e, err)) {
      err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    }
    return BAD_INPUT;
  }

  private int report(Throwable failure, PrintWriter err) {
    if (debug) {
      failure.printStackTrace(err);
    }
    if (failure instanceof InputException || failure instanceof InvalidPathException) {
      print(failure.getMessage(), err);
      return BAD_INPUT;
    } else if (failure instanceof UndecidedException) {
      print("undecided: " + failure.getMessage(), err);
    } else if (failure instanceof OutOfMemoryError) {
      print("undecided: out of memory. Give Java more, as in JAVA_OPTS=-Xmx8g.", err);
    } else {
      print(
          "undecided: internal error: " + failure + ". Run again with --debug to report it.", err);
    }
    return UNDECIDED;
  }

  private static void print(@Nullable String message, PrintWriter err) {
    ("allot: " + message).lines().map(Escape::line).forEach(err::println);
  }

  /** A reader that has seen enough, as head does, is no error; a full disk is. */
  private static final class StandardOutput extends FileOutputStream {
    StandardOutput() {
      super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        super.write(bytes, offset, length);
      } catch (IOException e) {
        if (!String.valueOf(e.getMessage()).contains("pipe")) {
          throw e;
        }
      }
    }
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"allot " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }
}
