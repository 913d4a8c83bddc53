package allot.measure;

import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** The exact welfare of an assignment, for a profile of any shape. Immutable. */
public final class Welfare {
  private final Profile profile;
  private final Scores scores;
  private final List<BigFraction> utilities;

  private Welfare(Profile profile, Scores scores, List<BigFraction> utilities) {
    this.profile = profile;
    this.scores = scores;
    this.utilities = List.copyOf(utilities);
  }

  /** Measures an assignment that has a row for each agent and a column for each item. */
  public static Welfare of(Profile profile, Assignment assignment, Scores scores) {
    if (assignment.agentCount() != profile.agentCount()
        || assignment.itemCount() != profile.itemCount()) {
      throw new InputException("the matrix needs a row for each agent and a column for each item");
    }
    List<BigFraction> utilities = new ArrayList<>();
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      BigFraction utility = BigFraction.ZERO;
      for (int rank = 0; rank < profile.listLength(agent); rank++) {
        BigFraction chance = assignment.get(agent, profile.itemAt(agent, rank));
        if (chance.signum() != 0) {
          utility = utility.add(chance.multiply(scores.at(rank, profile.itemCount())));
        }
      }
      utilities.add(utility);
    }
    return new Welfare(profile, scores, utilities);
  }

  /** Returns each agent's expected score. */
  public List<BigFraction> utilities() {
    return utilities;
  }

  /** Returns the sum of the utilities. */
  public BigFraction total() {
    return utilities.stream().reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** Returns the total as a share of the best matching's total, or 1 if that is 0. */
  public BigFraction utilitarian() {
    BigFraction best = Optimum.greatest(profile, scores);
    return best.signum() == 0 ? BigFraction.ONE : total().divide(best);
  }

  /** Returns the least utility. */
  public BigFraction egalitarian() {
    return Collections.min(utilities);
  }

  /** Returns the geometric mean of the utilities; its {@link Root#power} is their product. */
  public Root nash() {
    return new Root(
        utilities.stream().reduce(BigFraction.ONE, BigFraction::multiply), utilities.size());
  }
}
