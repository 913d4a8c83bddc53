package allot.evidence;

import allot.model.Internal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a record speaks of, and what it rests on.
 *
 * @param domain the profiles that were searched: {@code all}, or a restriction
 * @param plugins for each user's mechanism in the claim, a hash of its code
 * @param assumed what the search took for granted, in words
 */
@Internal
public record Scope(String domain, Map<String, String> plugins, List<String> assumed) {
  /** Built-in mechanisms on all profiles. */
  public static final Scope PLAIN = new Scope("all", Map.of(), List.of());

  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("domain", domain);
    fields.put("plugins", new TreeMap<>(plugins));
    fields.put("assumed", assumed);
    return fields;
  }
}
