package allot.format.profile;

import allot.format.Escape;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes PrefLib's current layout. Equal rankings share a line, in order of first appearance. What
 * that layout loses (the agents' order and names, and capacities) goes under extra header keys,
 * which other tools skip and our reader restores.
 */
@Internal
public final class PrefLibWriter {
  static final String AGENT_LINES = "AGENT LINES";
  static final String AGENT_NAME = "AGENT NAME";
  static final String CAPACITIES = "CAPACITIES";

  /** PrefLib requires dates, and a rerun must give the same bytes: this is the first release's. */
  private static final String DATE = "2026-12-21";

  private PrefLibWriter() {}

  /** Returns the narrowest type that fits: soc, or soi if some ranking leaves an item out. */
  public static String extension(Profile profile) {
    return IntStream.range(0, profile.agentCount())
            .allMatch(agent -> profile.listLength(agent) == profile.itemCount())
        ? "soc"
        : "soi";
  }

  /** Returns the file's text. In its header, the file's name gets the {@link #extension}. */
  public static String write(Profile profile, String fileName, String title, String description) {
    Map<String, List<Integer>> lines = agentsByRanking(profile);
    String type = extension(profile);
    StringBuilder out = new StringBuilder();
    key(out, "FILE NAME", fileName.replaceFirst("(?i)\\.[st]o[ci]$", "") + "." + type);
    key(out, "TITLE", title);
    key(out, "DESCRIPTION", description);
    key(out, "DATA TYPE", type);
    key(out, "MODIFICATION TYPE", "synthetic");
    key(out, "RELATES TO", "");
    key(out, "RELATED FILES", "");
    key(out, "PUBLICATION DATE", DATE);
    key(out, "MODIFICATION DATE", DATE);
    key(out, "NUMBER ALTERNATIVES", Integer.toString(profile.itemCount()));
    key(out, "NUMBER VOTERS", Integer.toString(profile.agentCount()));
    key(out, "NUMBER UNIQUE ORDERS", Integer.toString(lines.size()));
    names(out, "ALTERNATIVE NAME", profile.items());
    extraKeys(out, profile, new ArrayList<>(lines.values()));
    lines.forEach(
        (ranking, agents) -> out.append(agents.size()).append(": ").append(ranking).append('\n'));
    return out.toString();
  }

  private static Map<String, List<Integer>> agentsByRanking(Profile profile) {
    Map<String, List<Integer>> lines = new LinkedHashMap<>();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      if (profile.listLength(agent) == 0) {
        throw new InputException(
            "PrefLib has no empty rankings, and agent %s lists nothing"
                .formatted(Names.quote(profile.agents().get(agent))));
      }
      String ranking = commas(Arrays.stream(profile.ranking(agent)).map(item -> item + 1));
      lines.computeIfAbsent(ranking, unused -> new ArrayList<>()).add(agent);
    }
    return lines;
  }

  private static void extraKeys(StringBuilder out, Profile profile, List<List<Integer>> lines) {
    int[] lineOf = new int[profile.agentCount()];
    for (int line = 0; line < lines.size(); line++) {
      for (int agent : lines.get(line)) {
        lineOf[agent] = line + 1;
      }
    }
    if (IntStream.range(1, lineOf.length).anyMatch(agent -> lineOf[agent] < lineOf[agent - 1])) {
      key(out, AGENT_LINES, commas(Arrays.stream(lineOf)));
    }
    if (!profile.agents().equals(Names.agents(profile.agentCount()))) {
      names(out, AGENT_NAME, profile.agents());
    }
    if (IntStream.range(0, profile.itemCount()).anyMatch(item -> profile.capacity(item) != 1)) {
      key(out, CAPACITIES, commas(IntStream.range(0, profile.itemCount()).map(profile::capacity)));
    }
  }

  private static void names(StringBuilder out, String key, List<String> names) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      String written = Escape.line(name).strip();
      if (written.isEmpty() || !seen.add(written)) {
        throw new InputException(
            "PrefLib needs names that are distinct and not blank, unlike " + Names.quote(name));
      }
      key(out, key + " " + seen.size(), written);
    }
  }

  private static void key(StringBuilder out, String key, String value) {
    out.append("# ").append(key).append(": ").append(Escape.line(value).strip()).append('\n');
  }

  private static String commas(IntStream numbers) {
    return numbers.mapToObj(Integer::toString).collect(Collectors.joining(","));
  }
}
