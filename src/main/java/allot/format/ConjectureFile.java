package allot.format;

import allot.claim.Claim;
import allot.claim.Conjecture;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a conjecture from TOML. An unknown key is refused, so that a slip cannot pass unseen. */
@Internal
public final class ConjectureFile {
  private static final int VERSION = 1;
  private static final int MAX_LENGTH = 100_000;
  private static final List<String> KEYS =
      List.of("version", "claim", "statement", "source", "expect", "refuted-at", "nmax", "related");

  private ConjectureFile() {}

  /**
   * Reads a file's text.
   *
   * @param name the conjecture's name: the file's, without its extension
   * @param place names the file in an error
   */
  public static Conjecture parse(
      String name, String text, String place, Function<String, Claim> claims) {
    if (text.length() > MAX_LENGTH) {
      throw new InputException(
          place + ": a conjecture file may have at most " + MAX_LENGTH + " characters");
    }
    Object table;
    // Text copied from a web page has no-break spaces, which TOML does not count as spaces.
    try (JsonParser parser =
        new TomlFactory().createParser(text.replaceAll("\r\n?", "\n").replace('\u00A0', ' '))) {
      parser.nextToken();
      table = Json.read(parser);
    } catch (JsonProcessingException e) {
      throw Json.syntaxError(e, place, "TOML");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      return conjecture(name, table, claims);
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  private static Conjecture conjecture(
      String name, @Nullable Object value, Function<String, Claim> claims) {
    if (value instanceof Map<?, ?> map && number(map, "version", VERSION) > VERSION) {
      throw new InputException("version " + map.get("version") + " needs a later release of allot");
    }
    Map<?, ?> table = table(value, KEYS);
    Claim claim = claims.apply(text(table, "claim", null));
    List<Conjecture.Related> related = new ArrayList<>();
    Object entries = table.containsKey("related") ? table.get("related") : List.of();
    for (Object entry : entries instanceof List<?> list ? list : List.of("not a list")) {
      Map<?, ?> other = table(entry, List.of("name", "note"));
      related.add(
          new Conjecture.Related(text(other, "name", null), text(other, "note", "See also")));
    }
    return new Conjecture(
        name,
        claim,
        text(table, "statement", claim.statement()),
        table.containsKey("source") ? text(table, "source", null) : null,
        expectation(table),
        number(table, "nmax", Conjecture.DEFAULT_NMAX),
        related);
  }

  private static Conjecture.@Nullable Expectation expectation(Map<?, ?> table) {
    String expect = table.containsKey("expect") ? text(table, "expect", null) : null;
    if (expect != null && !List.of("holds", "refuted").contains(expect)) {
      throw new InputException(
          "expect must be \"holds\" or \"refuted\", not " + Names.quote(expect));
    }
    if (table.containsKey("refuted-at") && !"refuted".equals(expect)) {
      throw new InputException("refuted-at needs expect = \"refuted\"");
    }
    return expect == null
        ? null
        : new Conjecture.Expectation(expect.equals("holds"), number(table, "refuted-at", 0));
  }

  private static Map<?, ?> table(@Nullable Object value, List<String> keys) {
    if (!(value instanceof Map<?, ?> table)) {
      throw new InputException("write each related claim as [[related]], with a name and a note");
    }
    for (Object key : table.keySet()) {
      if (!keys.contains(key.toString())) {
        throw new InputException(
            "unknown key "
                + Names.quote(key.toString())
                + ". The keys here are "
                + String.join(", ", keys)
                + ".");
      }
    }
    return table;
  }

  private static String text(Map<?, ?> table, String key, @Nullable String fallback) {
    Object value = table.containsKey(key) ? table.get(key) : fallback;
    if (!(value instanceof String text)) {
      throw new InputException(
          value == null ? "the key '" + key + "' is missing" : key + " must be text in quotes");
    }
    return text.strip();
  }

  private static int number(Map<?, ?> table, String key, int fallback) {
    if (!table.containsKey(key)) {
      return fallback;
    }
    if (!(table.get(key) instanceof Integer number) || number < 1) {
      throw new InputException(key + " must be a whole number from 1 up, without quotes");
    }
    return number;
  }
}
