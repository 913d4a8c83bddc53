package allot.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.format.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** JSON that allot wrote, to be changed and checked. A place reads "sizes/0/n". */
record Sample(Path folder, Object json) {
  static Sample of(Path folder, Object... command) {
    Cli run = Cli.run(Stream.concat(Stream.of(command), Stream.of("--format", "json")).toArray());
    return new Sample(folder, run.json());
  }

  static Sample record(Path folder, String claim, Object... options) {
    Stream<Object> verify = Stream.of("verify", "--claim", claim, "--out", folder.resolve("out"));
    return of(folder, Stream.concat(verify, Stream.of(options)).toArray());
  }

  static Sample witness(Path folder, String claim) {
    return new Sample(folder, record(folder, claim, "--nmax", 4).at("counterexample"));
  }

  Object at(String place) {
    Object value = json;
    for (String step : place.split("/", -1)) {
      value =
          value instanceof List<?> list
              ? list.get(Integer.parseInt(step))
              : ((Map<?, ?>) value).get(step);
    }
    return value;
  }

  Sample with(String place, Object value) {
    return edit(place, old -> value);
  }

  /** Drops an entry of an array. */
  Sample without(String place, int index) {
    List<Object> rest = new ArrayList<>((List<?>) at(place));
    rest.remove(index);
    return with(place, rest);
  }

  Sample edit(String place, UnaryOperator<Object> change) {
    return new Sample(folder, edit(json, List.of(place.split("/", -1)), change));
  }

  private static Object edit(Object value, List<String> steps, UnaryOperator<Object> change) {
    if (steps.isEmpty()) {
      return change.apply(value);
    }
    List<String> rest = steps.subList(1, steps.size());
    if (value instanceof List<?> list) {
      List<Object> copy = new ArrayList<>(list);
      int index = Integer.parseInt(steps.get(0));
      copy.set(index, edit(copy.get(index), rest, change));
      return copy;
    }
    Map<Object, Object> copy = new LinkedHashMap<>((Map<?, ?>) value);
    copy.put(steps.get(0), edit(copy.get(steps.get(0)), rest, change));
    return copy;
  }

  private Path file() {
    try {
      return Files.writeString(folder.resolve("sample.json"), Json.write(json));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Cli check() {
    return Cli.run("check", file());
  }

  private boolean getsThrough() {
    try {
      return Checker.check(List.of(file()), passed -> {}).rejection() == null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the report. */
  String passes() {
    Cli run = check();
    assertEquals(0, run.exit(), () -> run.out() + run.err() + json);
    return run.out();
  }

  void passesWithNothingOnTrust() {
    String report = passes();
    assertTrue(report.contains("with nothing taken on trust"), report);
  }

  void isRejected(String reason) {
    Cli run = check();
    assertEquals(1, run.exit(), run.out() + run.err());
    assertTrue(run.out().contains(reason), run.out());
  }

  /** Changes each value in turn. Only names, free text and places that match may get through. */
  void rejectsEachChangeBut(String free) {
    passes();
    List<String> missed = new ArrayList<>();
    leaves(
        json,
        "",
        (place, value) -> {
          if (!place.matches("(.*/)?(name|agents|statement|explanation|command|" + free + ")(/.*)?")
              && with(place, changed(place, value)).getsThrough()) {
            missed.add(place + " = " + changed(place, value));
          }
        });
    assertEquals(List.of(), missed, json::toString);
  }

  private static void leaves(Object value, String place, BiConsumer<String, Object> visitor) {
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, member) -> leaves(member, place + "/" + key, visitor));
    } else if (value instanceof List<?> list) {
      for (int i = 0; i < list.size(); i++) {
        leaves(list.get(i), place + "/" + i, visitor);
      }
    } else {
      visitor.accept(place.substring(1), value);
    }
  }

  /** A nearby value of the same form, so that it is the mathematics that must notice. */
  private Object changed(String place, Object value) {
    if (place.equals("mechanism")) {
      return "prop";
    } else if (place.matches(".*/(agent|other)")) {
      // Her neighbour is often a twin, of whom the same is true.
      String agents = place.startsWith("counterexample") ? "counterexample/agents" : "agents";
      String last = String.valueOf(((List<?>) at(agents)).size());
      return value.equals(last) ? "1" : last;
    } else if (value instanceof Boolean truth) {
      return !truth;
    } else if (value instanceof Number number) {
      return number.intValue() + 1;
    }
    String text = String.valueOf(value);
    if (text.matches("-?[0-9]+")) {
      return String.valueOf(Long.parseLong(text) + 1);
    } else if (text.matches("[a-z]")) {
      return text.equals("a") ? "b" : "a";
    }
    return text + "1";
  }
}
