package allot.check;

import java.util.Arrays;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Replays the cases that rule out every Pareto improvement, and so show ex-ante efficiency. */
final class CaseTree {
  private static final int MAX_DEPTH = 1_000;
  private static final int UNDECIDED = 0;
  private static final int FIXED = -1;

  private final Outcome outcome;
  private final Instance profile;
  private final Field tree;
  private final Iterator<Field> steps;

  /** For each agent: UNDECIDED, FIXED, or the k at which she is assumed to gain. */
  private final int[] assumed;

  private CaseTree(Outcome outcome, Field tree) {
    this.outcome = outcome;
    this.profile = outcome.profile;
    this.tree = tree;
    steps = tree.list().iterator();
    assumed = new int[profile.n];
  }

  static void check(Outcome outcome, Field tree) {
    tree.require(outcome.profile.standard(), "is defined only on standard profiles");
    CaseTree replay = new CaseTree(outcome, tree);
    replay.node(0);
    tree.require(!replay.steps.hasNext(), "there are steps after the last case");
  }

  private void node(int depth) {
    if (Arrays.stream(assumed).allMatch(k -> k == FIXED)) {
      return;
    }
    OutOfReach.unless(depth <= MAX_DEPTH, "check follows cases to a depth of " + MAX_DEPTH);
    tree.require(steps.hasNext(), "a case is missing");
    Field step = steps.next();
    if (!step.has("split")) {
      leaf(step);
      return;
    }
    int agent = step.get("split").among(profile.agents);
    step.require(assumed[agent] == UNDECIDED, "she is split twice");
    // Her first sum to rise does so by an item that some row can give up, and was below 1.
    BigFraction[] sums = outcome.sums(agent);
    for (int k = 1; sums[k - 1].compareTo(BigFraction.ONE) < 0; k++) {
      int item = profile.rankings[agent][k - 1];
      if (IntStream.range(0, profile.n)
          .anyMatch(i -> assumed[i] != FIXED && outcome.mayGet(i, item))) {
        assumed[agent] = k;
        node(depth + 1);
      }
    }
    assumed[agent] = FIXED;
    node(depth + 1);
    assumed[agent] = UNDECIDED;
  }

  private void leaf(Field step) {
    Field weights = step.get("weights");
    weights.require(!weights.keys().isEmpty(), "is empty");
    BigFraction[][] worth = Exact.zeros(profile.n, profile.m);
    for (String name : weights.keys()) {
      int agent = profile.agents.indexOf(name);
      BigFraction weight = weights.get(name).fraction();
      weights.get(name).require(agent >= 0 && assumed[agent] > 0, "is not assumed to gain");
      weights.get(name).require(weight.signum() > 0, "is not positive");
      for (int rank = 0; rank < assumed[agent]; rank++) {
        worth[agent][profile.rankings[agent][rank]] = weight;
      }
    }
    BigFraction[] prices = step.get("prices").fractions(profile.m);
    for (int agent = 0; agent < profile.n; agent++) {
      step.require(
          assumed[agent] == FIXED || outcome.holdsOnlyBest(agent, worth[agent], prices),
          "an agent holds an item that is not her best at these prices");
    }
  }
}
