package allot.search;

import allot.model.Internal;
import java.util.Locale;

/** What a search renames, so that one profile can stand for many. */
public enum Renaming {
  /** Every profile stands for itself. */
  NONE,
  /** Sound for anonymous mechanisms. */
  AGENTS,
  /** Sound for neutral mechanisms. */
  ITEMS,
  /** Sound for mechanisms that are anonymous and neutral. */
  BOTH;

  @Internal
  public static Renaming of(boolean agents, boolean items) {
    return agents ? (items ? BOTH : AGENTS) : (items ? ITEMS : NONE);
  }

  @Internal
  public static Renaming parse(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT));
  }

  @Internal
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean ofAgents() {
    return this == AGENTS || this == BOTH;
  }

  public boolean ofItems() {
    return this == ITEMS || this == BOTH;
  }

  @Internal
  public Renaming and(Renaming other) {
    return of(ofAgents() && other.ofAgents(), ofItems() && other.ofItems());
  }

  @Internal
  public Renaming or(Renaming other) {
    return of(ofAgents() || other.ofAgents(), ofItems() || other.ofItems());
  }
}
