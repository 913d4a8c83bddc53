package allot.cli;

import allot.format.ExampleForms;
import allot.format.Format;
import allot.study.Examples;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "examples",
    description = "Computes the paper's Examples 3.1 and 3.2, and compares.")
final class ExamplesCommand implements Callable<Integer> {
  @Parameters(arity = "0..1", paramLabel = "3.1|3.2", description = "Default: both.")
  private @Nullable String name;

  @Mixin private Output output;

  @Override
  public Integer call() {
    output.allow(Format.TEXT, Format.JSON, Format.MARKDOWN, Format.LATEX);
    Map<String, List<Examples.Exhibit>> examples = new LinkedHashMap<>();
    for (String each : name == null ? Examples.NAMES : List.of(name)) {
      examples.put(each, Examples.of(each));
    }
    output.print(ExampleForms.render(examples, output.format()));
    return Main.DONE;
  }
}
