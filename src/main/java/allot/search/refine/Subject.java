package allot.search.refine;

import allot.axiom.FairnessAxiom;
import allot.claim.AxiomClaim;
import allot.claim.Claim;
import allot.claim.Equality;
import allot.mechanism.Bidding;
import allot.mechanism.BuiltIn;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.ProbabilisticSerial;
import allot.model.Ranking;
import java.util.Optional;

/** A claim that refinement takes. */
sealed interface Subject {
  /** Past this n, a list of all stopped orders is too long to carry from node to node. */
  int MAX_UNMERGED = 7;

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
      return Equality.of(claim)
          .filter(
              sides ->
                  sides.left() instanceof MeanOverOrders && sides.right() instanceof MeanOverOrders)
          .map(sides -> new SameRow(sides.left(), sides.right()));
    }
    boolean eats = simple.mechanism() instanceof ProbabilisticSerial;
    if (simple.axiom() instanceof FairnessAxiom axiom
        && (eats || simple.mechanism() instanceof MeanOverOrders)) {
      return Optional.of(new Fairness(simple.mechanism(), axiom));
    }
    return eats && simple.axiom().name().equals("SD-efficient")
        ? Optional.of(new Efficiency())
        : Optional.empty();
  }

  /**
   * Returns the largest n for a mechanism. Merging twins' orders needs each run to treat agents
   * alike, and of a user's rule only the mean is tested; so those stop where merging would begin.
   */
  static int limitOf(Mechanism mechanism) {
    if (!BuiltIn.includes(mechanism)) {
      return MAX_UNMERGED;
    }
    return mechanism instanceof MeanOverOrders mean
        ? Math.min(mean.limit(), Ranking.MAX_ITEMS)
        : Ranking.MAX_ITEMS;
  }

  /** Returns how many agents the tree tells apart from the rest. */
  default int named() {
    return 1;
  }

  /** Returns how many cases a profile has, of which the tree examines one. */
  default int cases(int n) {
    return named() == 2 ? n * (n - 1) : n;
  }

  /** Returns new bounds from before the root, for one thread. */
  Bounds start(int n, Mode mode, Runnable poll);

  /** An envy or proportionality axiom, for PS or a priority rule. */
  record Fairness(Mechanism mechanism, FairnessAxiom axiom) implements Subject {
    @Override
    public int named() {
      return axiom.agentsInCase();
    }

    @Override
    public Bounds start(int n, Mode mode, Runnable poll) {
      return leadsOf(mechanism, leads -> leads.finding(axiom.strength()), named(), n, mode, poll);
    }
  }

  /** The equality of two priority rules. */
  record SameRow(Mechanism left, Mechanism right) implements Subject {
    @Override
    public Bounds start(int n, Mode mode, Runnable poll) {
      return EqualityBounds.start(
          judge -> leadsOf(left, judge, 1, n, mode, poll),
          judge -> leadsOf(right, judge, 1, n, mode, poll));
    }
  }

  /** The SD-efficiency of PS. */
  record Efficiency() implements Subject {
    @Override
    public int cases(int n) {
      return 1;
    }

    @Override
    public Bounds start(int n, Mode mode, Runnable poll) {
      return EatingEfficiency.start(n);
    }
  }

  private static Bounds leadsOf(
      Mechanism mechanism, Leads.Judge judge, int named, int n, Mode mode, Runnable poll) {
    if (!(mechanism instanceof MeanOverOrders mean)) {
      return EatingBounds.start(judge, named, n, mode == Mode.TUNED);
    }
    if (mode == Mode.TUNED && mean.rule() instanceof Bidding rule) {
      boolean adaptive = rule == Bidding.ADAPTIVE_BOSTON;
      if (rule == Bidding.SERIAL_DICTATORSHIP && n <= SerialBounds.LIMIT) {
        return SerialBounds.start(judge, named, n);
      } else if (rule != Bidding.SERIAL_DICTATORSHIP && n <= BostonBounds.limit(adaptive, named)) {
        return BostonBounds.start(adaptive, judge, named, n);
      }
    }
    boolean mergeTwins = mode == Mode.TWINS_MERGED || n > MAX_UNMERGED;
    return RuleBounds.start(mean.rule(), judge, named, n, mergeTwins, poll);
  }
}
