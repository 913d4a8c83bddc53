package allot.format;

import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.model.Hashes;
import allot.model.InputException;
import allot.model.Internal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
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
      String name = freeName(record.conjecture().name(), identity(fresh));
      Path file = records.resolve(name + ".json");
      Saved saved = new Saved(new ArrayList<>(), new ArrayList<>());
      Witness witness = record.witness();
      if (witness != null) {
        saveWitness(witness, name, saved);
      }
      if (Files.exists(file) && !findings(fresh).containsAll(findings(stored(file)))) {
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
    if (Files.exists(file) && !standing(witness.fields()).containsAll(standing(stored(file)))) {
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

  /** Lists what a record establishes. */
  private static Set<String> findings(Map<?, ?> fields) {
    Set<String> findings = standing(object(fields.get("counterexample")));
    if (fields.get("unfinished") == null && !"undecided".equals(fields.get("verdict"))) {
      findings.add("finished");
    }
    for (Object entry : fields.get("sizes") instanceof List<?> sizes ? sizes : List.of()) {
      Map<?, ?> size = object(entry);
      if (!"undecided".equals(size.get("verdict"))) {
        findings.add("decided " + size.get("n"));
      }
      if (size.containsKey("violating")) {
        findings.add("counted " + size.get("n"));
      }
    }
    return findings;
  }

  private static Set<String> standing(Map<?, ?> witness) {
    Set<String> standing = new HashSet<>();
    if (!witness.isEmpty()) {
      standing.add("refuted");
    }
    for (String key : List.of("leastSize", "leastProfile")) {
      if (Boolean.TRUE.equals(witness.get(key))) {
        standing.add(key);
      }
    }
    return standing;
  }
}
