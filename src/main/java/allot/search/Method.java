package allot.search;

/** How the profiles of one size are searched. Later releases may add methods. */
public enum Method {
  /** Whichever is likely to be faster at each n. */
  AUTO,
  /** One profile of each class under renaming of agents and items. */
  CLASSES,
  /** Partial rankings, refined until bounds settle the claim. */
  REFINE,
  /** Seeded samples, of which a counterexample is shrunk. It never shows that a claim holds. */
  RANDOM
}
