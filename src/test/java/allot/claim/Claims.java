package allot.claim;

import java.util.SplittableRandom;

/** Random texts of the claim language, with spare brackets and other spellings. */
final class Claims {
  private static final String[] MECHANISMS = {
    "RP",
    "ps",
    "AB",
    "NB",
    "YSG",
    "prop",
    "max",
    "RP+PS",
    "(1/3*RSD + 2/3*PS)",
    // Its denominators do not fit longs.
    "0.0000000000000001*RP+0.9999999999999999*PS"
  };

  private final SplittableRandom random;

  Claims(long seed) {
    random = new SplittableRandom(seed);
  }

  String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  String claim(int depth) {
    return switch (random.nextInt(depth == 0 ? 3 : 8)) {
      case 0 ->
          pick(MECHANISMS)
              + pick(" is ", " IS NOT ")
              + pick("SD-envyfree", "sd-efficient", "weak-SD-proportional", "symmetric");
      case 1 ->
          pick(MECHANISMS)
              + pick(" equals ", " dominates ", " weakly dominates ")
              + pick(MECHANISMS);
      case 2 ->
          term(2, true) + pick("<", "<=", " = ", "==", "!=", " ≥ ", ">=", ">") + term(2, true);
      case 3 -> "not " + claim(depth - 1);
      case 4 -> "(" + claim(depth - 1) + ")";
      case 5 -> "(if " + claim(depth - 1) + " then " + claim(depth - 1) + ")";
      default -> claim(depth - 1) + pick(" and ", " or ") + claim(depth - 1);
    };
  }

  /** Never divides by zero. */
  String term(int depth, boolean nash) {
    return switch (random.nextInt(depth == 0 ? 3 : 8)) {
      case 0 -> pick("0", "1", "9/10", ".5", "2.", "123456789012345678901/7");
      case 1, 2 ->
          measure(nash, pick("", "", ",plurality", ", 5, 1/3", ", 999999999999, 1", ", Borda"));
      case 3 -> "-" + term(depth - 1, nash);
      case 4 -> "(" + term(depth - 1, false) + pick("+", " - ") + term(depth - 1, false) + ")";
      case 5 -> term(depth - 1, nash) + " * " + term(depth - 1, nash);
      case 6 -> term(depth - 1, nash) + pick(" / ", "/-") + measure(nash, "");
      default -> "(" + term(depth - 1, nash) + ")";
    };
  }

  private String measure(boolean nash, String scores) {
    return pick("Util", "egal", "Total", nash ? "Nash" : "Util")
        + "("
        + pick(MECHANISMS)
        + scores
        + ")";
  }
}
