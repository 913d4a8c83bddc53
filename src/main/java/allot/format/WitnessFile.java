package allot.format;

import allot.axiom.Evidence;
import allot.evidence.Scope;
import allot.evidence.Witness;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import allot.search.Counterexample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Reads a witness back, from its own file or a proof record's. It checks the form, not the claim.
 */
@Internal
public final class WitnessFile {
  private WitnessFile() {}

  public static Witness read(Path file) {
    Object document = Json.read(TextFiles.read(file), file.toString());
    try {
      Map<?, ?> fields = as(Map.class, document, "the file");
      if ("proof-record".equals(fields.get("kind"))) {
        if (fields.get("counterexample") == null) {
          throw new InputException("this record holds no counterexample");
        }
        fields = as(Map.class, fields.get("counterexample"), "counterexample");
      }
      return witness(fields);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static Witness witness(Map<?, ?> fields) {
    if (!"witness".equals(fields.get("kind"))) {
      throw new InputException(
          "this is not a witness. 'allot verify' writes those to counterexamples/.");
    }
    if (field(Integer.class, fields, "version") != Witness.VERSION) {
      throw new InputException(
          "version " + fields.get("version") + " needs a later release of allot");
    }
    Profile profile = profile(fields);
    List<String> mechanisms = texts(fields.get("mechanisms"), "mechanisms");
    Map<String, Assignment> matrices = new LinkedHashMap<>();
    for (String name : mechanisms) {
      Object rows =
          mechanisms.size() == 1 ? fields.get("matrix") : object(fields, "matrices").get(name);
      Assignment matrix = matrix(rows, "matrix", profile);
      matrix.requireFeasible(profile);
      matrices.put(name, matrix);
    }
    Map<String, String> plugins = new LinkedHashMap<>();
    object(fields, "plugins")
        .forEach((name, hash) -> plugins.put(name, as(String.class, hash, "plugins")));
    Optional<Counterexample.Shrunk> shrunk =
        Optional.ofNullable(fields.get("shrunk"))
            .map(unused -> object(fields, "shrunk"))
            .map(
                how ->
                    new Counterexample.Shrunk(
                        field(Integer.class, how, "from"),
                        field(Boolean.class, how, "irreducible")));
    return new Witness(
        field(String.class, fields, "name"),
        field(String.class, fields, "claim"),
        field(String.class, fields, "statement"),
        new Scope(
            field(String.class, fields, "domain"),
            plugins,
            texts(fields.get("assumed"), "assumed")),
        profile,
        matrices,
        new Evidence(
            field(String.class, fields, "explanation"),
            object(fields, "violation"),
            marked(fields)),
        field(Boolean.class, fields, "leastSize"),
        field(Boolean.class, fields, "leastProfile"),
        field(String.class, fields, "command"),
        shrunk);
  }

  private static Profile profile(Map<?, ?> fields) {
    List<String> items = texts(fields.get("items"), "items");
    List<?> lists = field(List.class, fields, "profile");
    int[][] rankings = new int[lists.size()][];
    for (int agent = 0; agent < rankings.length; agent++) {
      List<String> names = texts(lists.get(agent), "profile");
      for (String name : names) {
        if (!items.contains(name)) {
          throw new InputException(
              "'profile' ranks " + Names.quote(name) + ", which is not in 'items'");
        }
      }
      rankings[agent] = names.stream().mapToInt(items::indexOf).toArray();
    }
    Profile profile = Profile.of(texts(fields.get("agents"), "agents"), items, rankings);
    profile.requireStandard("a witness");
    return profile;
  }

  /** Reads a row of fractions for each agent. */
  static Assignment matrix(@Nullable Object value, String key, Profile profile) {
    List<?> rows = as(List.class, value, key);
    Assignment matrix =
        Assignment.of(
            rows.stream()
                .map(
                    row ->
                        texts(row, key).stream().map(Fractions::parse).toArray(BigFraction[]::new))
                .toArray(BigFraction[][]::new));
    if (matrix.agentCount() != profile.agentCount() || matrix.itemCount() != profile.itemCount()) {
      throw new InputException(
          "'" + key + "' needs a row for each agent and a column for each item");
    }
    return matrix;
  }

  private static List<Evidence.Cell> marked(Map<?, ?> fields) {
    List<Evidence.Cell> cells = new ArrayList<>();
    for (Object entry : field(List.class, fields, "marked")) {
      List<?> pair = as(List.class, entry, "marked");
      if (pair.size() != 2) {
        throw new InputException("each entry of 'marked' is a row and a column");
      }
      cells.add(
          new Evidence.Cell(
              as(Integer.class, pair.get(0), "marked"), as(Integer.class, pair.get(1), "marked")));
    }
    return cells;
  }

  private static Map<String, Object> object(Map<?, ?> fields, String key) {
    Map<?, ?> map = field(Map.class, fields, key);
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach((name, value) -> copy.put(name.toString(), value));
    return copy;
  }

  private static List<String> texts(@Nullable Object value, String key) {
    List<?> list = as(List.class, value, key);
    return list.stream().map(entry -> as(String.class, entry, key)).toList();
  }

  private static <T> T field(Class<T> type, Map<?, ?> fields, String key) {
    return as(type, fields.get(key), key);
  }

  private static <T> T as(Class<T> type, @Nullable Object value, String key) {
    if (value == null || !type.isInstance(value)) {
      throw new InputException(
          "'"
              + key
              + (value == null ? "' is missing" : "' has the wrong form; see docs/formats.md"));
    }
    return type.cast(value);
  }
}
