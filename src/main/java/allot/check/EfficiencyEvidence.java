package allot.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms the evidence for and against the efficiency axioms, and lotteries. */
final class EfficiencyEvidence {
  private final Outcome outcome;
  private final Instance profile;
  private final Field evidence;

  EfficiencyEvidence(Outcome outcome, Field evidence) {
    this.outcome = outcome;
    this.profile = outcome.profile;
    this.evidence = evidence;
  }

  void itemOrder() {
    Field stated = evidence.get("order");
    int[] order = Instance.permutation(stated, profile.items);
    int[] place = new int[profile.m];
    IntStream.range(0, profile.m).forEach(i -> place[order[i]] = i);
    for (int agent = 0; agent < profile.n; agent++) {
      int latest = -1;
      for (int item : profile.rankings[agent]) {
        stated.require(
            !outcome.mayGet(agent, item) || latest < place[item],
            "an agent who may get an item prefers a later one");
        latest = Math.max(latest, place[item]);
      }
    }
    evidence.require(!Efficiency.wasteful(outcome), "the matrix wastes an item");
  }

  /** A cycle of trades, or the use of a spare item. */
  void trade() {
    boolean cycle = evidence.has("cycle");
    List<Field> moves = cycle ? evidence.get("cycle").list() : List.of(evidence.get("waste"));
    evidence.require(!moves.isEmpty(), "the cycle is empty");
    int[][] change = new int[profile.n][profile.m];
    for (int i = 0; i < moves.size(); i++) {
      Field move = moves.get(i);
      int agent = move.get("agent").among(profile.agents);
      int gets = move.get("gets").among(profile.items);
      change[agent][gets]++;
      if (cycle || move.has("gives")) {
        int gives = move.get("gives").among(profile.items);
        move.require(outcome.mayGet(agent, gives), "she never has what she gives");
        move.require(profile.rank(agent, gets) < profile.rank(agent, gives), "she does not gain");
        change[agent][gives]--;
      }
      move.require(
          !cycle || moves.get((i + 1) % moves.size()).get("gives").among(profile.items) == gets,
          "the next agent does not give what this one gets");
    }
    // Each move is a gain, so an assignment that differs by a share of them dominates.
    Field stated = evidence.get("dominating");
    BigFraction[][] after = profile.assignment(stated);
    int agent = moves.get(0).get("agent").among(profile.agents);
    int item = IntStream.range(0, profile.m).filter(x -> change[agent][x] > 0).min().orElseThrow();
    BigFraction share =
        after[agent][item].subtract(outcome.matrix[agent][item]).divide(change[agent][item]);
    stated.require(share.signum() > 0, "is not the matrix after the trade");
    for (int i = 0; i < profile.n; i++) {
      for (int x = 0; x < profile.m; x++) {
        stated.require(
            after[i][x].compareTo(outcome.matrix[i][x].add(share.multiply(change[i][x]))) == 0,
            "is not the matrix after the trade");
      }
    }
  }

  void lottery(boolean efficient) {
    Field lottery = evidence.get("lottery");
    BigFraction[][] mean = Exact.zeros(profile.n, profile.m);
    BigFraction total = BigFraction.ZERO;
    for (Field entry : lottery.list()) {
      BigFraction weight = entry.get("weight").fraction();
      entry.require(weight.signum() > 0, "the weight is not positive");
      total = total.add(weight);
      int[] matching = profile.matching(entry.get("matching"));
      for (int agent = 0; agent < profile.n; agent++) {
        if (matching[agent] != PriorityRule.NONE) {
          mean[agent][matching[agent]] = mean[agent][matching[agent]].add(weight);
        }
      }
      entry.require(!efficient || paretoEfficient(matching), "is not Pareto-efficient");
    }
    lottery.require(total.compareTo(BigFraction.ONE) == 0, "the weights do not add up to 1");
    lottery.require(Exact.same(mean, outcome.matrix), "does not add up to the matrix");
  }

  private boolean paretoEfficient(int[] matching) {
    BigFraction[][] matrix = Exact.zeros(profile.n, profile.m);
    IntStream.range(0, profile.n)
        .filter(agent -> matching[agent] != PriorityRule.NONE)
        .forEach(agent -> matrix[agent][matching[agent]] = BigFraction.ONE);
    return Efficiency.sd(new Outcome(profile, matrix, null));
  }

  void cellWeights() {
    BigFraction[][] weights = evidence.get("weights").matrix(profile.n, profile.m);
    BigFraction score = Exact.sum(new Scores(profile, weights).utilities(outcome.matrix));
    evidence.get("score").mustBe(score);
    evidence.get("grounds").among(List.of("exact", "solver"));
    Field stated = evidence.get("bound");
    BigFraction bound = stated.fraction();
    stated.require(bound.compareTo(score) < 0, "is not below the score");
    for (List<Integer> matching : Efficiency.efficientMatchings(profile)) {
      int[] items = matching.stream().mapToInt(Integer::intValue).toArray();
      stated.require(
          Exact.sum(new Scores(profile, weights).utilities(items)).compareTo(bound) <= 0,
          "a Pareto-efficient matching weighs more");
    }
  }

  void paretoImprovement() {
    BigFraction[][] better = standard().assignment(evidence.get("improvement"));
    BigFraction[][] utilities = evidence.get("utilities").matrix(profile.n, profile.m);
    for (int agent = 0; agent < profile.n; agent++) {
      BigFraction[] own = utilities[agent];
      falls(
          evidence.get("utilities"),
          Arrays.stream(profile.rankings[agent]).mapToObj(item -> own[item]).toList());
    }
    Scores scores = new Scores(profile, utilities);
    evidence.require(
        Exact.above(scores.utilities(better), scores.utilities(outcome.matrix)),
        "it is no Pareto improvement under these utilities");
  }

  void rankPrices() {
    List<BigFraction> byRank = List.of(evidence.get("scores").fractions(standard().m));
    falls(evidence.get("scores"), byRank);
    BigFraction[] prices = evidence.get("prices").fractions(profile.m);
    BigFraction[][] scores = Scores.of(profile, byRank).table;
    for (int agent = 0; agent < profile.n; agent++) {
      evidence.require(
          outcome.holdsOnlyBest(agent, scores[agent], prices),
          "an agent holds an item that is not her best at these prices");
    }
  }

  void rankImprovement() {
    BigFraction[] before = rankSums(outcome.matrix);
    BigFraction[] after = rankSums(profile.assignment(evidence.get("dominating")));
    evidence.get("sums").mustBe(before);
    evidence.get("dominatingSums").mustBe(after);
    evidence.require(Exact.above(after, before), "the other assignment does not dominate by rank");
  }

  private BigFraction[] rankSums(BigFraction[][] matrix) {
    BigFraction[] totals = Exact.filled(standard().m, BigFraction.ZERO);
    for (int agent = 0; agent < profile.n; agent++) {
      BigFraction[] sums = profile.sums(agent, matrix[agent]);
      Arrays.setAll(totals, k -> totals[k].add(sums[k]));
    }
    return totals;
  }

  private static void falls(Field field, List<BigFraction> values) {
    for (int i = 1; i < values.size(); i++) {
      field.require(values.get(i).compareTo(values.get(i - 1)) < 0, "must fall strictly by rank");
    }
  }

  private Instance standard() {
    evidence.require(profile.standard(), "is defined only on standard profiles");
    return profile;
  }
}
