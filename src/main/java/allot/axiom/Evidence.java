package allot.axiom;

import allot.model.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The grounds for a verdict.
 *
 * @param sentence the grounds in words
 * @param facts the grounds as data, under the keys of docs/formats.md. Agents and items go by name;
 *     other values are integers, booleans, fractions, assignments, and lists and maps of these
 * @param marked the entries of the assignment that a reader should look at
 */
public record Evidence(String sentence, Map<String, Object> facts, List<Cell> marked) {
  /** An entry of an assignment. */
  public record Cell(int agent, int item) {}

  @Internal
  public Evidence {
    facts = Collections.unmodifiableMap(new LinkedHashMap<>(facts));
    marked = List.copyOf(marked);
  }

  /** Starts evidence of a kind; the kind tells a checker which facts follow. */
  @Internal
  public static Builder of(String kind) {
    return new Builder().fact("kind", kind);
  }

  /** Collects facts in order. */
  @Internal
  public static final class Builder {
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final List<Cell> marked = new ArrayList<>();

    private Builder() {}

    public Builder fact(String key, Object value) {
      facts.put(key, value);
      return this;
    }

    public Builder mark(int agent, int item) {
      marked.add(new Cell(agent, item));
      return this;
    }

    public Evidence says(String sentence) {
      return new Evidence(sentence, facts, marked);
    }

    public Verdict holds(String sentence) {
      return new Verdict.Holds(says(sentence));
    }

    public Verdict fails(String sentence) {
      return new Verdict.Fails(says(sentence));
    }
  }
}
