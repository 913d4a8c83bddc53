package allot.format;

import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.model.Hashes;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.Domain;
import allot.search.symmetry.SymmetryJob;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folders counterexamples/ and proofs-log/. A record is replaced only by one of the same claim
 * that says all that it says.
 */
@Internal
public final class RecordStore {
  /**
   * What saving did.
   *
   * @param kept the files that were left alone, because they say more
   */
  public record Saved(List<Path> written, List<Path> kept) {}

  private static final Object LOCK = new Object();

  private final Path witnesses;
  private final Path records;

  /** Opens the folders under a root, and refuses at once if they cannot be written. */
  public RecordStore(Path root) {
    witnesses = root.resolve("counterexamples").normalize();
    records = root.resolve("proofs-log").normalize();
    OutputFiles.requireWritable(records);
    OutputFiles.requireWritable(Files.exists(witnesses) ? witnesses : root);
  }

  public Saved save(ProofRecord record) {
    synchronized (LOCK) {
      String text = Json.write(record.fields());
      Map<?, ?> fresh = object(Json.read(text, "the new record"));
      Domain domain = record.result().domain();
      String ending = domain.equals(Domain.ALL) ? "" : "-" + domain.name().replace(':', '-');
      String name = freeName(record.conjecture().name() + ending, identity(fresh));
      Path file = records.resolve(name + ".json");
      Saved saved = new Saved(new ArrayList<>(), new ArrayList<>());
      Witness witness = record.witness();
      if (witness != null) {
        saveWitness(witness, name, saved);
      }
      if (Files.exists(file) && !supersedes(fresh, stored(file))) {
        saved.kept.add(file);
      } else {
        OutputFiles.write(file, text);
        saved.written.add(file);
      }
      return saved;
    }
  }

  private void saveWitness(Witness witness, String name, Saved saved) {
    Path file = witnesses.resolve(name + ".json");
    if (Files.exists(file) && !witnessSupersedes(witness.fields(), stored(file))) {
      saved.kept.add(file);
      return;
    }
    new TreeMap<>(WitnessForms.files(witness))
        .forEach(
            (extension, text) ->
                OutputFiles.write(witnesses.resolve(name + "." + extension), text));
    saved.written.add(file);
  }

  /** A name that another claim, another version or a stranger's file holds gets a suffix. */
  private String freeName(String wanted, String identity) {
    for (String name : List.of(wanted, wanted + "-" + Hashes.sha256(identity).substring(0, 8))) {
      if (List.of(records.resolve(name + ".json"), witnesses.resolve(name + ".json")).stream()
          .allMatch(file -> !Files.exists(file) || identity(stored(file)).equals(identity))) {
        return name;
      }
    }
    throw new InputException(
        "other files hold the name " + wanted + " in " + records + ". Choose another --out.");
  }

  private static Map<?, ?> stored(Path file) {
    try {
      return object(Json.read(TextFiles.read(file), file.toString()));
    } catch (InputException e) {
      return Map.of();
    }
  }

  private static Map<?, ?> object(@Nullable Object value) {
    return value instanceof Map<?, ?> map ? map : Map.of();
  }

  private static String identity(Map<?, ?> fields) {
    return fields.get("version")
        + "\n"
        + fields.get("claim")
        + "\n"
        + fields.get("domain")
        + "\n"
        + fields.get("plugins");
  }

  /** Returns whether a record establishes all that an older one does. */
  private static boolean supersedes(Map<?, ?> fresh, Map<?, ?> old) {
    Map<?, ?> witness = object(fresh.get("counterexample"));
    boolean finished = fresh.get("unfinished") == null;
    return witnessSupersedes(witness, object(old.get("counterexample")))
        && (finished || old.get("unfinished") != null)
        && sizes(old).stream().allMatch(size -> accountsFor(fresh, size, old));
  }

  /** Returns whether a record says as much of one size as an older record's entry. */
  private static boolean accountsFor(Map<?, ?> fresh, Map<?, ?> size, Map<?, ?> old) {
    Map<?, ?> same =
        sizes(fresh).stream()
            .filter(entry -> Objects.equals(entry.get("n"), size.get("n")))
            .findFirst()
            .orElse(Map.of());
    if ((size.containsKey("violating") && !same.containsKey("violating"))
        || (size.containsKey("violatingCases")
            && !same.containsKey("violatingCases")
            && !same.containsKey("violating"))) {
      return false;
    } else if ("holds".equals(size.get("verdict"))) {
      // A counterexample outweighs a verdict that rested on an assumption.
      return assumes(old)
          ? "holds".equals(same.get("verdict")) || fresh.get("counterexample") != null
          : "holds".equals(same.get("verdict"))
              && !(assumes(fresh) && number(size.get("n")).intValue() > SymmetryJob.MAX_EXHAUSTED);
    }
    // What a refuted size says is in the witness; an undecided one says only how far it came.
    return fresh.get("counterexample") != null
        || "holds".equals(same.get("verdict"))
        || Stream.of("covered", "samples")
            .allMatch(key -> number(same.get(key)).compareTo(number(size.get(key))) >= 0);
  }

  private static boolean witnessSupersedes(Map<?, ?> fresh, Map<?, ?> old) {
    if (fresh.isEmpty() || old.isEmpty()) {
      return old.isEmpty();
    }
    int bySize = number(fresh.get("n")).compareTo(number(old.get("n")));
    return bySize != 0
        ? bySize < 0
        : Stream.of("leastSize", "leastProfile")
            .allMatch(key -> isTrue(fresh.get(key)) || !isTrue(old.get(key)));
  }

  private static List<Map<?, ?>> sizes(Map<?, ?> fields) {
    return fields.get("sizes") instanceof List<?> sizes
        ? sizes.stream().<Map<?, ?>>map(RecordStore::object).toList()
        : List.of();
  }

  private static boolean assumes(Map<?, ?> fields) {
    return fields.get("assumed") instanceof List<?> assumed && !assumed.isEmpty();
  }

  private static boolean isTrue(@Nullable Object value) {
    return value instanceof Boolean truth && truth;
  }

  /** Reads a count; what is missing or malformed counts as none. */
  private static BigInteger number(@Nullable Object value) {
    String digits = String.valueOf(value);
    return digits.matches("[0-9]{1,1000}") ? new BigInteger(digits) : BigInteger.ZERO;
  }
}
