package allot.format;

import allot.axiom.Axioms;
import allot.claim.Claim;
import allot.claim.Conjecture;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.stream.Stream;

/**
 * Finds conjectures by name: in a folder, then among the shipped ones, then as {@code
 * <mechanism>-<axiom>}.
 */
@Internal
public final class ConjectureShelf {
  private static final String SHIPPED = "allot/conjectures/";
  private static final String EXTENSION = ".toml";

  private final Mechanisms mechanisms;
  private final Axioms axioms;
  private final Map<String, Path> local = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<String, String> shipped = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Opens the shelf. The folder need not exist. */
  public ConjectureShelf(Path folder, Mechanisms mechanisms, Axioms axioms) {
    this.mechanisms = mechanisms;
    this.axioms = axioms;
    try {
      if (Files.isDirectory(folder)) {
        filesIn(folder).forEach(file -> local.put(stem(file), folder.resolve(file)));
      }
    } catch (IOException e) {
      throw new InputException("cannot read the folder " + folder + ": " + OutputFiles.cause(e), e);
    }
    shippedFiles().forEach(file -> shipped.put(stem(file), file));
  }

  /** Returns the names of the conjectures in the folder and of the shipped ones, sorted. */
  public List<String> names() {
    Map<String, Object> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    all.putAll(local);
    all.putAll(shipped);
    return List.copyOf(all.keySet());
  }

  /** Returns the conjecture of a name, or of a TOML file. */
  public Conjecture find(String name) {
    if (name.toLowerCase(Locale.ROOT).endsWith(EXTENSION) || Files.isRegularFile(Path.of(name))) {
      return read(Path.of(name));
    }
    Path file = local.get(name);
    if (file != null) {
      return read(file);
    }
    String resource = shipped.get(name);
    if (resource != null) {
      return ConjectureFile.parse(stem(resource), resource(resource), resource, this::claim);
    }
    return spelledOut(name);
  }

  /**
   * Returns the conjecture on the shelf that is named after a claim and makes it, or a bare one.
   */
  public Conjecture forClaim(Claim claim) {
    Conjecture bare = Conjecture.of(claim);
    if (local.containsKey(bare.name()) || shipped.containsKey(bare.name())) {
      Conjecture filed = find(bare.name());
      return filed.claim().text().equals(claim.text()) ? filed : bare;
    }
    return bare;
  }

  private Conjecture spelledOut(String name) {
    int dash = name.indexOf('-');
    String axiom = name.substring(dash + 1);
    if (dash > 0 && axioms.names().stream().anyMatch(axiom::equalsIgnoreCase)) {
      return forClaim(Claim.of(mechanisms.get(name.substring(0, dash)), axioms.get(axiom)));
    }
    List<String> known = new ArrayList<>(names());
    mechanisms.names().forEach(m -> axioms.names().forEach(a -> known.add(m + "-" + a)));
    throw Names.unknown("conjecture", name, known);
  }

  private Conjecture read(Path file) {
    String text = TextFiles.read(file);
    return ConjectureFile.parse(
        stem(String.valueOf(file.getFileName())), text, file.toString(), this::claim);
  }

  private Claim claim(String text) {
    return Claim.parse(text, mechanisms, axioms);
  }

  private static String stem(String file) {
    return file.replaceFirst("(?i)(?<=.)\\.toml$", "");
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> String.valueOf(file.getFileName()))
          .filter(file -> file.endsWith(EXTENSION))
          .toList();
    }
  }

  private static List<String> shippedFiles() {
    URL folder = ConjectureShelf.class.getResource("/" + SHIPPED);
    try {
      if (folder == null) {
        return List.of();
      }
      if (!(folder.openConnection() instanceof JarURLConnection jar)) {
        return filesIn(Path.of(folder.toURI()));
      }
      return jar.getJarFile().stream()
          .map(JarEntry::getName)
          .filter(entry -> entry.startsWith(SHIPPED) && entry.endsWith(EXTENSION))
          .map(entry -> entry.substring(SHIPPED.length()))
          .toList();
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("cannot list the shipped conjectures", e);
    }
  }

  private static String resource(String file) {
    try (InputStream in = ConjectureShelf.class.getResourceAsStream("/" + SHIPPED + file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
