package allot.search;

import allot.claim.Claim;
import allot.model.InputException;
import allot.model.Internal;
import java.util.Map;
import java.util.TreeMap;

/** Writes and reads the entries from which a job about a claim can be made again. */
@Internal
public record Recipe(Map<String, String> entries) {
  public static Recipe of(String kind, Claim claim, int n) {
    return new Recipe(Map.of("kind", kind, "claim", claim.text())).with("n", n);
  }

  public Recipe with(String key, Object value) {
    Map<String, String> more = new TreeMap<>(entries);
    more.put(key, value.toString());
    return new Recipe(more);
  }

  public String text(String key) {
    String value = entries.get(key);
    if (value == null) {
      throw new InputException("a job's recipe lacks its " + key);
    }
    return value;
  }

  public long number(String key) {
    try {
      return Long.parseLong(text(key));
    } catch (NumberFormatException e) {
      throw new InputException("in a job's recipe, " + key + " is not a whole number", e);
    }
  }

  public int n() {
    return Math.toIntExact(number("n"));
  }
}
