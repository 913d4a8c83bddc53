package allot.study.tables;

import org.apache.commons.numbers.fraction.BigFraction;

/** Takes one profile's value for each cell of a study. No value is negative. */
interface Sink {
  /** The decimals kept where a value must be rounded: a root, or a term of a sampled sum. */
  int PLACES = 10;

  long SCALE = 10_000_000_000L;

  void add(int cell, long numerator, long denominator);

  void add(int cell, BigFraction value);
}
