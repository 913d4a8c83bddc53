package allot.check;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks witnesses, proof records, certificates and other results against the definitions. It
 * shares no code with the searches, and never runs anything that a file names.
 */
public final class Checker {
  private static final int MAX_JSON_BYTES = 64 << 20;
  private static final byte[] GZIP = {0x1f, (byte) 0x8b};

  /**
   * A file in which nothing false was found.
   *
   * @param kind "certificate", or the kind that the JSON gives
   * @param subject the claim that the file is about, or an empty string
   * @param confirmed what the checker established by itself
   * @param trusted what the file says and the checker could not establish
   * @param unchecked the keys that were not looked at: free text, or keys it does not know
   */
  public record Passed(
      Path file,
      String kind,
      String subject,
      List<String> confirmed,
      List<String> trusted,
      List<String> unchecked) {}

  /** The file or folder at which checking stopped, and why. */
  public record Rejection(Path file, String reason) {}

  /**
   * The result of a run, which is a success if there is no rejection.
   *
   * @param skipped the files in folders that are neither JSON nor certificates
   */
  public record Report(List<Passed> passed, List<Path> skipped, @Nullable Rejection rejection) {}

  private final Certified certified = new Certified();

  private Checker() {}

  /**
   * Checks files, and folders with all that is below them, up to the first failure. Certificates
   * come first, so that they can confirm the sizes of records.
   *
   * @param progress is told of each file as it passes
   * @throws IOException if a path is missing or cannot be read
   * @throws IllegalArgumentException if there is no path
   */
  public static Report check(List<Path> paths, Consumer<Passed> progress) throws IOException {
    if (paths.isEmpty()) {
      throw new IllegalArgumentException("there is no path to check");
    }
    for (Path path : paths) {
      if (!Files.exists(path)) {
        throw new NoSuchFileException(path.toString());
      } else if (!Files.isDirectory(path) && !Files.isRegularFile(path)) {
        throw new FileSystemException(path.toString(), null, "it is not a plain file or a folder");
      }
    }
    Set<Path> certificates = new LinkedHashSet<>();
    Set<Path> others = new LinkedHashSet<>();
    List<Path> skipped = new ArrayList<>();
    for (Path path : paths) {
      boolean found = false;
      for (Path file : filesAt(path)) {
        boolean compressed = Files.isRegularFile(file) && compressed(file);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (compressed || file.equals(path) || name.endsWith(".json") || name.endsWith(".gz")) {
          (compressed ? certificates : others).add(file);
          found = true;
        } else {
          skipped.add(file);
        }
      }
      if (!found) {
        return new Report(List.of(), skipped, new Rejection(path, "it holds nothing to check"));
      }
    }
    Checker checker = new Checker();
    List<Passed> passed = new ArrayList<>();
    for (Path file : Stream.concat(certificates.stream(), others.stream()).toList()) {
      try {
        passed.add(certificates.contains(file) ? checker.certificate(file) : checker.json(file));
      } catch (Rejected e) {
        return new Report(passed, skipped, new Rejection(file, e.reason()));
      }
      progress.accept(passed.get(passed.size() - 1));
    }
    return new Report(passed, skipped, null);
  }

  /** Links to folders are followed only at the top. */
  private static List<Path> filesAt(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    Path real = path.toRealPath();
    try (Stream<Path> walk = Files.walk(real)) {
      return walk.filter(file -> !Files.isDirectory(file) || Files.isSymbolicLink(file))
          .map(file -> path.resolve(real.relativize(file)))
          .sorted()
          .toList();
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static boolean compressed(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return Arrays.equals(in.readNBytes(GZIP.length), GZIP);
    }
  }

  private Passed certificate(Path file) throws IOException {
    Notes notes = new Notes();
    Certificate.Proved proved = Certificate.check(file, notes);
    certified.add(proved);
    return new Passed(
        file, "certificate", proved.claim(), notes.confirmed(), notes.trusted(), List.of());
  }

  private Passed json(Path file) throws IOException {
    Rejected.unless(Files.isRegularFile(file), "it is not a plain file");
    Rejected.unless(Files.size(file) <= MAX_JSON_BYTES, "JSON may have at most 64 MB");
    Field root;
    try (InputStream in = Files.newInputStream(file)) {
      root = Field.parse(in);
    }
    Notes notes = new Notes();
    String kind =
        root.has("results") && !root.has("kind") ? "proof-records" : root.get("kind").text();
    if (root.has("kind")) {
      root.mustBeOfKind(kind);
    }
    switch (kind) {
      case "witness" -> Witness.check(root, certified, notes);
      case "proof-record" -> ProofRecord.check(root, certified, notes);
      case "proof-records" -> records(root.get("results"), notes);
      case "axioms" -> OneProfile.axioms(root, notes);
      case "decompose" -> OneProfile.decompose(root, notes);
      case "welfare" -> Welfare.check(root, notes);
      case "extreme" -> Extreme.check(root, notes);
      default -> throw root.get("kind").wrong("check does not know '" + kind + "'");
    }
    boolean claims = kind.equals("witness") || kind.equals("proof-record");
    String subject = claims ? root.get("claim").text() : "";
    return new Passed(file, kind, subject, notes.confirmed(), notes.trusted(), root.unread());
  }

  private void records(Field results, Notes notes) {
    results.require(!results.list().isEmpty(), "is empty");
    for (Field record : results.list()) {
      record.mustBeOfKind("proof-record");
      Notes own = new Notes();
      ProofRecord.check(record, certified, own);
      String claim = record.get("claim").text() + ": ";
      own.confirmed().forEach(fact -> notes.confirm(claim + fact));
      own.trusted().forEach(fact -> notes.trust(claim + fact));
    }
  }
}
