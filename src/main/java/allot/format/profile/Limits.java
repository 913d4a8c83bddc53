package allot.format.profile;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Profile;

/** The sizes past which a file is refused, before anything of that size is built. */
final class Limits {
  /** The most agents, items or lines that a file may have. */
  static final int MAX_NAMES = 1_000_000;

  /** Room for the largest profile and some other columns. */
  private static final int MAX_CELLS = Profile.MAX_CELLS + 100_000;

  private static final String MARKS = ",;>|\t";

  private Limits() {}

  static void requireSize(long agents, long items, Source source) {
    require(agents, MAX_NAMES, "agents", source);
    require(items, MAX_NAMES, "items", source);
    try {
      Profile.requireSize(agents, items);
    } catch (InputException e) {
      throw source.error(String.valueOf(e.getMessage()));
    }
  }

  static void requireCells(long cells, Source source) {
    require(cells, MAX_CELLS, "cells or entries", source);
  }

  static void requireRows(long rows, Source source) {
    require(rows, MAX_NAMES, "lines", source);
  }

  /** Counts lines and separators in one quick pass, whatever the text's format. */
  static void requireText(String text, Source source) {
    int[] counts = counts(text);
    requireRows(counts['\n'], source);
    int marks = MARKS.chars().map(mark -> counts[mark]).reduce(0, Math::max);
    requireCells(marks, source);
    require(marks / (counts['\n'] + 1), MAX_NAMES, "entries on a line", source);
  }

  static int commas(String text) {
    return counts(text)[','];
  }

  private static int[] counts(String text) {
    int[] counts = new int[128];
    for (int at = 0; at < text.length(); at++) {
      counts[Math.min(text.charAt(at), counts.length - 1)]++;
    }
    return counts;
  }

  private static void require(long count, int limit, String things, Source source) {
    if (count > limit) {
      throw source.error("it is past the limit of " + Counts.text(limit) + " " + things);
    }
  }
}
