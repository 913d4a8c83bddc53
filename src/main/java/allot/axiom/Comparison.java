package allot.axiom;

import allot.model.Fractions;
import allot.model.Internal;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * An agent's row beside a rival row, as she sees them.
 *
 * @param own her row's total for her best item, her two best, and so on
 * @param rival the same totals in the rival row
 * @param firstAhead the first index at which her total is larger, or {@link Strength#NEVER}
 * @param firstBehind the first index at which it is smaller, or {@link Strength#NEVER}
 */
@Internal
public record Comparison(
    Profile profile,
    int agent,
    List<BigFraction> own,
    List<BigFraction> rival,
    int firstAhead,
    int firstBehind) {
  /** The most items that a sentence lists. */
  static final int MAX_NAMED = 12;

  /** Compares two rows, each given as the probability of an item. */
  public static Comparison of(
      Profile profile,
      int agent,
      IntFunction<BigFraction> ownRow,
      IntFunction<BigFraction> rivalRow) {
    List<BigFraction> own = totals(profile, agent, ownRow);
    List<BigFraction> rival = totals(profile, agent, rivalRow);
    int firstAhead = Strength.NEVER;
    int firstBehind = Strength.NEVER;
    for (int rank = own.size() - 1; rank >= 0; rank--) {
      int lead = own.get(rank).compareTo(rival.get(rank));
      firstAhead = lead > 0 ? rank : firstAhead;
      firstBehind = lead < 0 ? rank : firstBehind;
    }
    return new Comparison(profile, agent, own, rival, firstAhead, firstBehind);
  }

  private static List<BigFraction> totals(
      Profile profile, int agent, IntFunction<BigFraction> row) {
    List<BigFraction> totals = new ArrayList<>();
    BigFraction total = BigFraction.ZERO;
    for (int rank = 0; rank < profile.listLength(agent); rank++) {
      total = total.add(row.apply(profile.itemAt(agent, rank)));
      totals.add(total);
    }
    return totals;
  }

  public boolean fails(Strength strength) {
    return strength.fails(firstAhead, firstBehind);
  }

  /** Starts the evidence of a failure with her name. */
  Evidence.Builder evidence(String kind) {
    return Evidence.of(kind).fact("agent", profile.agents().get(agent));
  }

  /** Marks, in one row, her items down to the first total that falls short. */
  void markShortfall(Evidence.Builder evidence, int row) {
    for (int rank = 0; rank <= firstBehind; rank++) {
      evidence.mark(row, profile.itemAt(agent, rank));
    }
  }

  /** Returns "Agent 1 gets one of {a, b} with probability 1/2". */
  String shortfall() {
    List<String> best = profile.rankingNames(agent).subList(0, firstBehind + 1);
    return "Agent %s gets %s with probability %s"
        .formatted(
            profile.agents().get(agent),
            best.size() == 1
                ? best.get(0)
                : best.size() <= MAX_NAMED
                    ? "one of {" + String.join(", ", best) + "}"
                    : "one of her " + best.size() + " best items",
            Fractions.text(own.get(firstBehind)));
  }

  /** Returns the rival's total where hers first falls short. */
  String rivalTotal() {
    return Fractions.text(rival.get(firstBehind));
  }
}
