package allot.mechanism;

import static org.junit.jupiter.api.Assertions.assertEquals;

import allot.Profiles;
import allot.Shapes;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Permutations;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;

/** Whoever follows the steps arrives at the mechanism's result. */
class ExplanationTest {
  @Provide
  Arbitrary<Profile> profiles() {
    return Arbitraries.oneOf(Shapes.upTo(5, 5), standard());
  }

  @Provide
  Arbitrary<Profile> standard() {
    return Profiles.standard(1, 5);
  }

  private static Explanation explain(String name, Profile profile, List<Integer> order) {
    return Explanation.of(Mechanisms.builtIn().get(name), profile, order);
  }

  private static void assertAddsUp(String name, Profile profile, List<Lottery.Ticket> tickets) {
    assertEquals(
        Reference.assign(name, profile),
        new Lottery(tickets).toAssignment(profile.itemCount()),
        name);
  }

  @Property(seed = "1", tries = 80)
  void eatingIntervalsAddUp(@ForAll("profiles") Profile profile) {
    List<Lottery.Ticket> tickets = new ArrayList<>();
    Stock stock = new Stock(profile);
    BigFraction time = BigFraction.ZERO;
    for (var interval : ((Explanation.Eating) explain("PS", profile, List.of())).intervals()) {
      assertEquals(time, interval.from());
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        assertEquals(stock.best(agent), interval.eating().itemOf(agent));
      }
      for (int item : interval.usedUp()) {
        stock = stock.without(item, profile.capacity(item));
      }
      tickets.add(new Lottery.Ticket(interval.to().subtract(time), interval.eating()));
      time = interval.to();
    }
    if (!time.equals(BigFraction.ONE)) {
      int[] none = new int[profile.agentCount()];
      Arrays.fill(none, Matching.NONE);
      tickets.add(new Lottery.Ticket(BigFraction.ONE.subtract(time), Matching.of(none)));
    }
    assertAddsUp("PS", profile, tickets);
  }

  @Property(seed = "1", tries = 50)
  void outcomesAddUp(@ForAll("profiles") Profile profile) {
    var all = (Explanation.Outcomes) explain("NB", profile, List.of());
    List<Lottery.Ticket> tickets = new ArrayList<>();
    for (Explanation.Outcome outcome : all.outcomes()) {
      tickets.add(
          new Lottery.Ticket(BigFraction.of(outcome.count(), all.orders()), outcome.matching()));
      int[] order = outcome.firstOrder().stream().mapToInt(Integer::intValue).toArray();
      assertEquals(Reference.run("NB", profile, order), outcome.matching());
    }
    assertAddsUp("NB", profile, tickets);
    for (String name : profile.isStandard() ? List.of("EB", "max", "min") : List.of("EB")) {
      var chances = (Explanation.Chances) explain(name, profile, List.of());
      assertAddsUp(name, profile, chances.lottery().tickets());
    }
  }

  @Property(seed = "1", tries = 60)
  void roundsLeadToTheMatching(@ForAll("standard") Profile profile, @ForAll long seed) {
    int[] order = Permutations.identity(profile.agentCount());
    Draws.shuffle(order, Sampler.generator(seed));
    for (String name : List.of("RP", "NB", "AB", "TTC", "YS", "YS1", "YS2R", "YS2G")) {
      var run = (Explanation.Run) explain(name, profile, Arrays.stream(order).boxed().toList());
      int[] held = new int[order.length];
      run.rounds().stream()
          .flatMap(List::stream)
          .filter(step -> step.action() != Step.Action.MISSES)
          .forEach(step -> held[step.agent()] = step.item());
      assertEquals(Reference.run(name, profile, order), run.matching(), name);
      assertEquals(run.matching(), Matching.of(held), name);
    }
  }

  @Test
  void aUsersRuleShowsItsQuestionsAndGifts() {
    Mechanism own = Mechanisms.mean("Own", Reference.disguised(Bidding.SERIAL_DICTATORSHIP));
    var run = (Explanation.Run) Explanation.of(own, Profile.parse("ab,ab"), List.of(1, 0));
    assertEquals(
        List.of(
            List.of(
                new Step(Step.Action.NAMES, 1, 0, Market.NONE, List.of(0, 1)),
                new Step(Step.Action.GETS, 1, 0, Market.NONE, List.of()),
                new Step(Step.Action.NAMES, 0, 1, Market.NONE, List.of(1)),
                new Step(Step.Action.GETS, 0, 1, Market.NONE, List.of()))),
        run.rounds());
  }
}
