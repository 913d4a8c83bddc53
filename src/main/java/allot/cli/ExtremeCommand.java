package allot.cli;

import allot.claim.Expression;
import allot.format.ExtremeForms;
import allot.format.Format;
import allot.model.InputException;
import allot.search.extreme.Extreme;
import allot.search.extreme.Goal;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "extreme",
    description = "Finds the least or greatest value of a welfare expression over all profiles.")
final class ExtremeCommand implements Callable<Integer> {
  @Option(names = "--minimize", paramLabel = "EXPR", description = "As in 'Util(RP)'.")
  private @Nullable String minimize;

  @Option(names = "--maximize", paramLabel = "EXPR", description = "As in 'Nash(PS) / Nash(RP)'.")
  private @Nullable String maximize;

  @Option(names = "--n", required = true, paramLabel = "N", description = "Agents, and items.")
  private int n;

  @Option(
      names = "--no-symmetry",
      description = "Test every profile, and assume no mechanism anonymous or neutral.")
  private boolean noSymmetry;

  @Mixin private DomainOptions domains;
  @Mixin private MechanismOptions plugins;
  @Mixin private RunOptions running;
  @Mixin private Output output;

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON);
    if ((minimize == null) == (maximize == null)) {
      throw new InputException(
          "give one of --minimize and --maximize, as in --minimize 'Util(RP)'");
    }
    try (MechanismOptions loaded = plugins) {
      Extreme.Question question =
          new Extreme.Question(
              minimize != null ? Goal.MINIMIZE : Goal.MAXIMIZE,
              Expression.parse(Objects.requireNonNullElse(minimize, maximize), loaded.mechanisms()),
              domains.domain(),
              n,
              !noSymmetry);
      return running.execute(
          output,
          loaded,
          runner -> report(Extreme.find(question, runner), loaded.hashes()),
          runner -> Extreme.find(question, runner));
    }
  }

  private int report(Extreme extreme, Map<String, String> hashes) {
    if (output.format() == Format.JSON) {
      output.json(ExtremeForms.fields(extreme, hashes));
      extreme.asymmetries().forEach(failure -> output.note(failure.sentence()));
    } else {
      output.print(ExtremeForms.text(extreme));
    }
    return extreme.unfinished() == null ? Main.DONE : Main.UNDECIDED;
  }
}
