package allot.mechanism;

import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The steps by which a reader can follow a mechanism by hand. */
@Internal
public sealed interface Explanation {
  /**
   * Explains a mechanism on a profile.
   *
   * @param order an order of all agents, for which a priority rule shows its rounds; or empty
   */
  static Explanation of(Mechanism mechanism, Profile profile, List<Integer> order) {
    return new Explainer(profile, order).explain(mechanism);
  }

  /** Probabilistic Serial, from one event to the next. */
  record Eating(List<Interval> intervals) implements Explanation {}

  /** A stretch of time in which no one changes item, and the items that run out at its end. */
  record Interval(BigFraction from, BigFraction to, Matching eating, List<Integer> usedUp) {}

  /** Probabilistic Rank, in order of round. */
  record Portions(List<Portion> portions) implements Explanation {}

  /** What an agent eats in a round, counted from 0, and what she still needs after it. */
  record Portion(int round, int agent, int item, BigFraction amount, BigFraction need) {}

  /** A priority rule's distinct matchings, the likeliest first. */
  record Outcomes(long orders, List<Outcome> outcomes) implements Explanation {}

  /** A matching, how many orders give it, and the first of those. */
  record Outcome(Matching matching, long count, List<Integer> firstOrder) {}

  /** The matchings of a mechanism that is a lottery, but not over orders. */
  record Chances(Lottery lottery) implements Explanation {}

  /** A priority rule under one order. */
  record Run(List<Integer> order, List<List<Step>> rounds, Matching matching)
      implements Explanation {}

  /** A hybrid. */
  record Mixture(List<Ingredient> parts) implements Explanation {}

  /** A part of a hybrid. */
  record Ingredient(BigFraction weight, String name, Explanation steps) {}

  /** A mechanism without steps. */
  record Remark(String sentence) implements Explanation {}
}
