package allot.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms the result of the command welfare: each optimum, by its prices or its crowd. */
final class Welfare {
  private final Instance profile;
  private final Scores scores;

  private Welfare(Instance profile, Scores scores) {
    this.profile = profile;
    this.scores = scores;
  }

  static void check(Field file, Notes notes) {
    Instance profile = Instance.read(file);
    BigFraction[] byRank = file.get("scores").fractions(profile.m);
    for (int rank = 0; rank < profile.m; rank++) {
      BigFraction next = rank + 1 < profile.m ? byRank[rank + 1] : BigFraction.ZERO;
      file.get("scores").require(byRank[rank].compareTo(next) >= 0, "may not rise or be negative");
    }
    Welfare welfare = new Welfare(profile, Scores.of(profile, List.of(byRank)));
    BigFraction greatest = welfare.total(file.get("max"), score -> score, BigFraction.ZERO);
    notes.confirm("the greatest total is " + Exact.text(greatest) + ", by its prices");
    Field bonus = file.get("min").get("bonus");
    BigFraction served = bonus.fraction();
    bonus.require(served.compareTo(byRank[0].multiply(profile.n)) > 0, "is too small");
    BigFraction least = welfare.total(file.get("min"), BigFraction::negate, served);
    notes.confirm("the least total is " + Exact.text(least) + ", by its prices");
    BigFraction worstOff = Scores.least(welfare.utilities(file.get("egalitarian")));
    file.get("egalitarian").get("least").mustBe(worstOff);
    welfare.crowd(file.get("egalitarian").get("crowd"), worstOff);
    notes.confirm("no matching gives everyone more than " + Exact.text(worstOff));
    welfare.nash(file.get("nash"));
    notes.confirm("no matching has a greater product of scores than the one given");
    if (file.has("matrix") || file.has("mechanism") || file.has("assignment")) {
      welfare.assignment(
          file.get("assignment"), OneProfile.outcome(file, profile, notes), greatest);
      notes.confirm("its utilities and measures are as stated");
    }
  }

  private BigFraction[] utilities(Field optimum) {
    return scores.utilities(profile.matching(optimum.get("matching")));
  }

  /** The matching has the greatest total of signed score plus a bonus for each agent served. */
  private BigFraction total(Field optimum, UnaryOperator<BigFraction> signed, BigFraction bonus) {
    BigFraction total = Exact.sum(utilities(optimum));
    optimum.get("total").mustBe(total);
    BigFraction[] agents = prices(optimum.get("agentPrices"), profile.n, BigFraction.ZERO);
    BigFraction[] items = prices(optimum.get("itemPrices"), profile.m, BigFraction.ZERO);
    cover(optimum, agents, items, BigFraction::add, score -> signed.apply(score).add(bonus));
    BigFraction bound = Exact.sum(agents);
    for (int item = 0; item < profile.m; item++) {
      bound = bound.add(items[item].multiply(profile.seats[item]));
    }
    long served =
        Arrays.stream(profile.matching(optimum.get("matching"))).filter(x -> x >= 0).count();
    optimum.require(
        bound.compareTo(signed.apply(total).add(bonus.multiply(served))) == 0,
        "the prices do not add up to the matching's value");
    return total;
  }

  private void nash(Field optimum) {
    BigFraction product = Scores.product(utilities(optimum));
    optimum.get("product").mustBe(product);
    optimum.get("mean").mustRound(product, profile.n);
    if (product.signum() == 0) {
      crowd(optimum.get("crowd"), BigFraction.ZERO);
      return;
    }
    // No price of an agent can be 0 either: it must cover her positive score in the matching.
    BigFraction[] agents = prices(optimum.get("agentPrices"), profile.n, BigFraction.ZERO);
    BigFraction[] items = prices(optimum.get("itemPrices"), profile.m, BigFraction.ONE);
    cover(optimum, agents, items, BigFraction::multiply, score -> score);
    BigFraction bound = Scores.product(agents);
    for (int item = 0; item < profile.m; item++) {
      // Copies past n are never used, and one of them is enough to spoil a price above 1.
      bound = bound.multiply(items[item].pow(Math.min(profile.seats[item], profile.n + 1)));
    }
    optimum.require(bound.compareTo(product) == 0, "the prices do not multiply to the product");
  }

  private static BigFraction[] prices(Field field, int size, BigFraction least) {
    BigFraction[] prices = field.fractions(size);
    field.require(
        Exact.atLeast(prices, Exact.filled(size, least)), "must be at least " + Exact.text(least));
    return prices;
  }

  /** The prices of an agent and of any item that she lists, together, reach that pair's worth. */
  private void cover(
      Field optimum,
      BigFraction[] agents,
      BigFraction[] items,
      BinaryOperator<BigFraction> together,
      UnaryOperator<BigFraction> worth) {
    for (int agent = 0; agent < profile.n; agent++) {
      for (int item : profile.rankings[agent]) {
        BigFraction paid = together.apply(agents[agent], items[item]);
        optimum.require(
            paid.compareTo(worth.apply(scores.table[agent][item])) >= 0,
            "the prices fall short for some agent and item");
      }
    }
  }

  /** The agents outnumber the copies of all items that score more than the level for one. */
  private void crowd(Field field, BigFraction level) {
    int[] crowd = Instance.distinct(field, profile.agents);
    long copies =
        IntStream.range(0, profile.m)
            .filter(
                x -> Arrays.stream(crowd).anyMatch(i -> scores.table[i][x].compareTo(level) > 0))
            .mapToLong(item -> profile.seats[item])
            .sum();
    field.require(crowd.length > copies, "there are enough better items for these agents");
  }

  private void assignment(Field stated, Outcome outcome, BigFraction greatest) {
    BigFraction[] utilities = scores.utilities(outcome.matrix);
    stated.get("utilities").mustBe(utilities);
    stated.get("total").mustBe(Exact.sum(utilities));
    stated.get("least").mustBe(Scores.least(utilities));
    stated.get("product").mustBe(Scores.product(utilities));
    stated.get("mean").mustRound(Scores.product(utilities), profile.n);
    if (greatest.signum() == 0) {
      stated.get("util").require(stated.get("util").isNull(), "must be null");
    } else {
      stated.get("util").mustBe(Exact.sum(utilities).divide(greatest));
    }
  }
}
