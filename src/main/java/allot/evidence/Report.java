package allot.evidence;

import allot.model.Internal;
import allot.model.Profile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The head of a result about one profile, with which a checker can read the rest. */
@Internal
public final class Report {
  public static final int VERSION = 1;

  private Report() {}

  /** Returns the opening keys of docs/formats.md, in a map that takes more. */
  public static Map<String, Object> about(String kind, Profile profile) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("kind", kind);
    fields.put("version", VERSION);
    fields.put("agents", profile.agents());
    fields.put("items", profile.items());
    List<Integer> capacities =
        IntStream.range(0, profile.itemCount()).mapToObj(profile::capacity).toList();
    if (capacities.stream().anyMatch(capacity -> capacity != 1)) {
      fields.put("capacities", capacities);
    }
    fields.put("profile", profile);
    return fields;
  }
}
