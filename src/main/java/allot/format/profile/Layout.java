package allot.format.profile;

import java.util.Locale;

/** How a file arranges its rankings. It need be named only where the content leaves a doubt. */
public enum Layout {
  /** A column for each rank; the cells are items. */
  BY_RANK,
  /** A column for each item; the cells are ranks. */
  BY_ITEM,
  /** One column; each cell is a whole ranking. */
  ONE_CELL,
  /** A ranking on each line, as in {@code Name: a > b > c}. */
  LINES,
  /** PrefLib, current or legacy. */
  PREFLIB;

  /** Returns the value of {@code --layout}, such as by-rank. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
