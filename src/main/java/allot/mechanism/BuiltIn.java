package allot.mechanism;

import allot.model.Internal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The catalogue of allot's own mechanisms, all of which are anonymous and neutral.
 *
 * @param limit the most agents for which it is exact, in words
 */
@Internal
public record BuiltIn(Mechanism mechanism, String title, String limit) {
  private static final Pattern YANKEE_SWAP = Pattern.compile("YS(?:([0-9]{1,6})(R)?)?(G)?");

  private static final List<BuiltIn> ALL =
      List.of(
          new BuiltIn(new Proportional(), "The proportional rule", "any"),
          new BuiltIn(new ProbabilisticSerial(), "Probabilistic Serial", "any"),
          new BuiltIn(new ProbabilisticRank(), "Probabilistic Rank", "any"),
          mean("RP", Bidding.SERIAL_DICTATORSHIP, "Random Priority"),
          mean("NB", Bidding.NAIVE_BOSTON, "Naive Boston"),
          mean("AB", Bidding.ADAPTIVE_BOSTON, "Adaptive Boston"),
          new BuiltIn(new EagerBoston(), "Eager Boston", "" + MeanOverOrders.MAX_MERGED),
          mean("TTC", new TopTradingCycles(), "Top Trading Cycles from a random endowment"),
          yankeeSwap(YankeeSwap.UNLIMITED, false, false),
          yankeeSwap(YankeeSwap.UNLIMITED, false, true),
          yankeeSwap(2, false, false),
          yankeeSwap(2, false, true),
          yankeeSwap(2, true, false),
          yankeeSwap(2, true, true),
          new BuiltIn(new BordaExtreme(true), "The greatest-Borda rule", "" + BordaExtreme.LIMIT),
          new BuiltIn(new BordaExtreme(false), "The least-Borda rule", "" + BordaExtreme.LIMIT));

  /** Returns those with a name of their own; Yankee Swap takes other steal limits too. */
  public static List<BuiltIn> all() {
    return ALL;
  }

  /** Finds one by name, in any letter case. */
  public static Optional<BuiltIn> find(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    Matcher swap = YANKEE_SWAP.matcher(upper);
    if (swap.matches()) {
      int limit = swap.group(1) == null ? YankeeSwap.UNLIMITED : Integer.parseInt(swap.group(1));
      return Optional.of(yankeeSwap(limit, swap.group(2) != null, swap.group(3) != null));
    }
    String own = upper.equals("RSD") ? "RP" : upper;
    return ALL.stream().filter(entry -> entry.mechanism.name().equalsIgnoreCase(own)).findFirst();
  }

  /** Returns whether a mechanism is one of these, or a hybrid of them. */
  public static boolean includes(Mechanism mechanism) {
    return mechanism instanceof Hybrid hybrid
        ? hybrid.parts().stream().allMatch(part -> includes(part.mechanism()))
        : find(mechanism.name()).filter(entry -> entry.mechanism.equals(mechanism)).isPresent();
  }

  /** Returns a mechanism's name in words, or its plain name if it has no other. */
  public static String titleOf(Mechanism mechanism) {
    return find(mechanism.name())
        .filter(entry -> entry.mechanism.equals(mechanism))
        .map(BuiltIn::title)
        .orElse(mechanism.name());
  }

  private static BuiltIn mean(String name, PriorityRule rule, String title) {
    MeanOverOrders mean = new MeanOverOrders(name, rule);
    return new BuiltIn(mean, title, Integer.toString(mean.limit()));
  }

  private static BuiltIn yankeeSwap(int limit, boolean eachRound, boolean thenTrade) {
    YankeeSwap rule = new YankeeSwap(limit, eachRound, thenTrade);
    String steals =
        limit == YankeeSwap.UNLIMITED
            ? ""
            : " (steal limit " + limit + (eachRound ? " in each round)" : ")");
    return mean(rule.name(), rule, "Yankee Swap" + steals + (thenTrade ? " with trading" : ""));
  }
}
