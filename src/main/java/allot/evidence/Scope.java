package allot.evidence;

import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Internal;
import allot.search.SearchResult;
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
  /** Returns a result's scope, given the hashes of all plug-ins that were loaded. */
  public static Scope of(SearchResult result, Map<String, String> hashes) {
    Map<String, String> used = new TreeMap<>(hashes);
    used.keySet()
        .retainAll(
            Mechanisms.usersIn(result.claim().mechanisms()).stream().map(Mechanism::name).toList());
    return new Scope(result.domain().name(), used, result.assumed());
  }

  public Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("domain", domain);
    fields.put("plugins", new TreeMap<>(plugins));
    fields.put("assumed", assumed);
    return fields;
  }
}
