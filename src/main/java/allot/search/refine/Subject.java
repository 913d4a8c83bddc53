package allot.search.refine;

import allot.axiom.FairnessAxiom;
import allot.axiom.Strength;
import allot.claim.AxiomClaim;
import allot.claim.Claim;
import allot.mechanism.Bidding;
import allot.mechanism.BuiltIn;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.ProbabilisticSerial;
import allot.model.Ranking;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A claim that refinement takes.
 *
 * @param fairness the axiom, or null for SD-efficiency
 */
record Subject(Mechanism mechanism, @Nullable FairnessAxiom fairness) {
  /** Past this n, a list of all stopped orders is too long to carry from node to node. */
  private static final int MAX_UNMERGED = 7;

  /** Which bounds to use. All give the same counts. */
  enum Mode {
    /** The fastest that apply. */
    TUNED,
    /** Those that a certificate's checker recomputes. */
    PLAIN,
    /** The plain bounds, from one of the orders that differ by twins alone. */
    TWINS_MERGED
  }

  static Optional<Subject> of(Claim claim) {
    if (!(claim instanceof AxiomClaim simple)) {
      return Optional.empty();
    }
    boolean eats = simple.mechanism() instanceof ProbabilisticSerial;
    if (simple.axiom() instanceof FairnessAxiom fairness
        && (eats || simple.mechanism() instanceof MeanOverOrders)) {
      return Optional.of(new Subject(simple.mechanism(), fairness));
    }
    return eats && simple.axiom().name().equals("SD-efficient")
        ? Optional.of(new Subject(simple.mechanism(), null))
        : Optional.empty();
  }

  /**
   * Returns the largest n. Merging twins' orders needs each run to treat agents alike, and of a
   * user's rule only the mean is tested; so those stop where merging would begin.
   */
  int limit() {
    if (!BuiltIn.includes(mechanism)) {
      return MAX_UNMERGED;
    }
    return mechanism instanceof MeanOverOrders mean
        ? Math.min(mean.limit(), Ranking.MAX_ITEMS)
        : Ranking.MAX_ITEMS;
  }

  /** Returns how many agents the tree tells apart from the rest. */
  int named() {
    return fairness == null ? 1 : fairness.agentsInCase();
  }

  /** Returns new bounds from before the root, for one thread. */
  Bounds start(int n, Mode mode, Runnable poll) {
    if (fairness == null) {
      return EatingEfficiency.start(n);
    }
    Strength strength = fairness.strength();
    if (!(mechanism instanceof MeanOverOrders mean)) {
      return EatingBounds.start(strength, named(), n, mode == Mode.TUNED);
    }
    if (mode == Mode.TUNED && mean.rule() instanceof Bidding rule) {
      if (rule == Bidding.SERIAL_DICTATORSHIP && n <= SerialBounds.LIMIT) {
        return SerialBounds.start(strength, named(), n);
      } else if (rule != Bidding.SERIAL_DICTATORSHIP && n <= BostonBounds.LIMIT) {
        return BostonBounds.start(rule == Bidding.ADAPTIVE_BOSTON, strength, named(), n);
      }
    }
    boolean mergeTwins = mode == Mode.TWINS_MERGED || n > MAX_UNMERGED;
    return RuleBounds.start(mean.rule(), strength, named(), n, mergeTwins, poll);
  }
}
