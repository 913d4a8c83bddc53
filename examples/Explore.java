import allot.axiom.Axioms;
import allot.claim.Claim;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.mechanism.PriorityRule;
import allot.model.Profile;
import allot.search.Search;
import allot.search.SearchResult;

/** Uses allot as a library: defines a rule, computes a matrix, and settles two claims. */
public class Explore {
  public static void main(String[] args) {
    PriorityRule lastGoesFirst =
        (market, order) -> {
          for (int turn = order.size() - 1; turn >= 0; turn--) {
            int agent = order.at(turn);
            market.give(agent, market.bestFreeItem(agent));
          }
        };
    Mechanism mine = Mechanisms.mean("Mine", lastGoesFirst);
    System.out.println(mine.assign(Profile.parse("abc,acb,bac")));

    Mechanisms catalogue = Mechanisms.builtIn().with(mine);
    for (String text : new String[] {"Mine is weak-SD-envyfree", "Mine is SD-envyfree"}) {
      SearchResult result = Search.of(Claim.parse(text, catalogue, Axioms.builtIn())).upTo(4).run();
      System.out.println(text + ": " + result.outcome());
      result.assumed().forEach(sentence -> System.out.println("  Assumed: " + sentence));
      result
          .counterexample()
          .ifPresent(
              found ->
                  System.out.println("  " + found.profile() + ": " + found.evidence().sentence()));
    }
  }
}
