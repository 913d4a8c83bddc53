package allot.search;

/** What a search concluded about the sizes that it was asked to search. */
public enum Outcome {
  HOLDS,
  REFUTED,
  UNDECIDED
}
