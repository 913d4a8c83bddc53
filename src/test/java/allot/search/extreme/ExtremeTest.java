package allot.search.extreme;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Cli;
import allot.claim.Expression;
import allot.format.ExtremeForms;
import allot.measure.Root;
import allot.mechanism.Mechanisms;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.Domain;
import allot.search.Renaming;
import allot.search.work.LocalRunner;
import allot.search.work.Progress;
import allot.search.work.Stop;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtremeTest {
  /** Serial dictatorship in the order 1, 2, 3 is not anonymous. */
  private static final Mechanisms MECHANISMS =
      Mechanisms.builtIn()
          .with(
              Mechanisms.mean(
                  "Fixed",
                  (market, order) -> {
                    for (int agent = 0; agent < order.size(); agent++) {
                      market.give(agent, market.bestFreeItem(agent));
                    }
                  }));

  @ParameterizedTest
  @CsvSource({
    "MINIMIZE, Util(RP), all",
    "MAXIMIZE, Util(RP), all",
    "MINIMIZE, Egal(NB) - Egal(PS), all",
    "MAXIMIZE, -Nash(PS) / Nash(YSG), all",
    "MINIMIZE, Nash(AB), types:2",
    "MAXIMIZE, Total(RP) - Total(PS), single-peaked",
    "MINIMIZE, Util(Fixed), all",
    "MAXIMIZE, Egal(Fixed+PS) - Egal(RP), all"
  })
  void agreesWithEvaluatingEveryProfile(Goal goal, String text, String name) {
    Expression expression = Expression.parse(text, MECHANISMS);
    Domain domain = Domain.parse(name);
    Ranking[] all = Ranking.all(3);
    Extreme.Point best = null;
    for (int code = 0; code < 216; code++) {
      Profile profile =
          Ranking.toProfile(new Ranking[] {all[code / 36], all[code / 6 % 6], all[code % 6]});
      if (domain.contains(profile)) {
        Root value = expression.at(profile);
        int order = best == null ? 0 : value.power().compareTo(best.value().power());
        if (best == null || order == (goal == Goal.MINIMIZE ? -1 : 1)) {
          best = new Extreme.Point(value, BigInteger.ONE, profile);
        } else if (order == 0) {
          best = new Extreme.Point(value, best.attained().add(BigInteger.ONE), best.profile());
        }
      }
    }
    for (boolean symmetry : List.of(true, false)) {
      Extreme found =
          Extreme.find(
              new Extreme.Question(goal, expression, domain, 3, symmetry), LocalRunner.on(2));
      assertEquals(best, found.point());
      assertEquals(symmetry && text.contains("Fixed") ? 1 : 0, found.asymmetries().size());
    }
  }

  @Test
  void aJobIsRemadeFromItsRecipeAndItsResultFromText() {
    Expression expression = Expression.parse("nash(rsd)/nash(ps)", MECHANISMS);
    ExtremeJob job = new ExtremeJob(Goal.MAXIMIZE, expression, Domain.ALL, Renaming.BOTH, 4);
    ExtremeJob remade = ExtremeJob.remake(job.recipe(), MECHANISMS);
    ExtremeJob.Result result = LocalRunner.on(1).run(job).result();
    assertEquals(job.recipe(), remade.recipe());
    assertEquals(result, LocalRunner.on(3).run(remade).result());
    assertEquals(result, remade.decode(job.encode(result)));
    assertEquals(job.empty(), remade.decode(job.encode(job.empty())));
  }

  @Test
  void aStoppedSearchIsUndecided() {
    Stop stop = new Stop();
    stop.request("the time limit was reached");
    Expression expression = Expression.parse("Util(RP)", MECHANISMS);
    Extreme found =
        Extreme.find(
            new Extreme.Question(Goal.MINIMIZE, expression, Domain.ALL, 6, true),
            new LocalRunner(1, stop, Progress.SILENT));
    assertEquals("the time limit was reached", found.unfinished());
    assertTrue(ExtremeForms.text(found).contains("is UNDECIDED"));
  }

  @Test
  void theCommandGivesTheValueTheProfileAndTheMatrices() {
    Cli run = Cli.run("extreme", "--minimize", "Egal(PS)-Egal(prop)", "--n", 3, "--format", "json");
    assertEquals(0, run.exit());
    assertEquals("0", run.json("value"));
    assertEquals("216", run.json("covered"));
    assertEquals(List.of("a", "b", "c"), run.json("profile", 2));
    assertEquals(List.of("1/3", "1/3", "1/3"), run.json("matrices", "prop", 0));
    Cli root = Cli.run("extreme", "--minimize", "Nash(min)", "--n", 2, "--format", "json");
    assertEquals(List.of(2, "1"), List.of(root.json("degree"), root.json("value")));
    assertNull(root.json("unfinished"));
    assertTrue(
        Cli.run("extreme", "--maximize", "Total(RP)", "--n", 3)
            .out()
            .startsWith(
                """
                The greatest value of Total(RP) at n = 3 is 9

                  It has that value on 48 of the 216 profiles. The least of them is abc,bac,cab:
                """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--n 3 | give one of",
        "--n 3 --minimize 1 --maximize 1 | give one of",
        "--n 8 --minimize Util(RP) | --n must be from 1 to 7",
        "--n 3 --minimize Util(RP)>1 | column 9",
        "--n 3 --minimize 1/(Util(RP)-1) | is 0 on the profile",
        "--n 3 --minimize Util(RP) --format csv | not csv"
      })
  void refusesBadInput(String arguments, String message) {
    Cli run = Cli.run((Object[]) ("extreme " + arguments).split(" "));
    assertEquals(2, run.exit());
    assertTrue(run.err().contains(message), run.err());
  }
}
