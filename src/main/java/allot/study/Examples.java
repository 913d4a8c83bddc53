package allot.study;

import allot.axiom.Axioms;
import allot.axiom.Comparison;
import allot.axiom.Strength;
import allot.axiom.Verdict;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Examples 3.1 and 3.2 of Lo and Wilson, computed afresh. What the paper prints is used only to
 * compare with.
 */
@Internal
public final class Examples {
  public static final List<String> NAMES = List.of("3.1", "3.2");

  /** A mechanism's matrix for a profile, and what the paper says of it. */
  public record Exhibit(
      String title, String mechanism, Profile profile, Assignment matrix, List<Point> points) {}

  /** A statement of the paper's, in our words, beside what was computed. */
  public record Point(String paper, String computed, boolean agrees) {}

  private Examples() {}

  public static List<Exhibit> of(String name) {
    return switch (name) {
      case "3.1" -> boston();
      case "3.2" -> yankeeSwap();
      default ->
          throw new InputException(
              "the paper's examples are 3.1 and 3.2, not " + Names.quote(name));
    };
  }

  private static List<Exhibit> boston() {
    Case envy = new Case("Envy", "NB", "abcd,abcd,acbd,bacd");
    envy.isPrintedAs("1/3 0 1/6 1/2; 1/3 0 1/6 1/2; 1/3 0 2/3 0; 0 1 0 0");
    envy.dominatesFirstTwo("Agent 3's row", item -> envy.matrix.get(2, item));
    envy.fails("weak-SD-envyfree");

    Case share = new Case("Proportionality", "NB", "abc,acb,bac");
    share.rowIs(0, "1/2 0 1/2", "Agent 1's row is (1/2, 0, 1/2).");
    share.fails("SD-proportional");

    Case truth = new Case("Manipulation", "NB", "abcd,abcd,abcd,bacd");
    truth.agentThreeGainsBy(envy);

    List<Case> cases = new ArrayList<>(List.of(envy, share, truth));
    // The paper's dominating matrix turns out to be that of PS, so it too is computed.
    Case better = new Case("The dominating matrix", "PS", "abcd,abcd,abdc,abdc");
    better.isPrintedAs("1/4 1/4 1/2 0; 1/4 1/4 1/2 0; 1/4 1/4 0 1/2; 1/4 1/4 0 1/2");
    for (String boston : List.of("NB", "AB")) {
      Case waste = new Case("Efficiency", boston, better.profile.toString());
      waste.isPrintedAs(
          "1/4 1/4 5/12 1/12; 1/4 1/4 5/12 1/12; 1/4 1/4 1/12 5/12; 1/4 1/4 1/12 5/12");
      waste.fails("SD-efficient");
      better.dominatesForAll(waste);
      cases.add(waste);
    }
    cases.add(better);
    return cases.stream().map(Case::exhibit).toList();
  }

  private static List<Exhibit> yankeeSwap() {
    List<Case> cases = new ArrayList<>();
    for (String variant : List.of("YS", "YS2R", "YS2")) {
      Case game = new Case("Efficiency and proportionality", variant, "abc,abc,bac");
      game.isPrintedAs("0 1/2 1/2; 0 1/2 1/2; 1 0 0");
      game.fails("expost-efficient");
      game.dominatesFirstTwo("The uniform row", item -> BigFraction.of(1, 3));
      game.fails("weak-SD-proportional");
      cases.add(game);
    }
    for (String variant : List.of("YS", "YSG")) {
      Case truth = new Case("Manipulation", variant, "abc,abc,abc");
      Case report = new Case("After the false report", variant, "abc,abc,bac");
      truth.agentThreeGainsBy(report);
      report.rowIs(
          2, "0 1 0", "The false report wins agent 3 her true second choice, b, for sure.");
      cases.addAll(List.of(truth, report));
    }
    return cases.stream().map(Case::exhibit).toList();
  }

  private static final class Case {
    final String title;
    final String mechanism;
    final Profile profile;
    final Assignment matrix;
    final List<Point> points = new ArrayList<>();

    Case(String title, String mechanism, String inline) {
      this.title = title;
      this.mechanism = mechanism;
      profile = Profile.parse(inline);
      matrix = Mechanisms.builtIn().get(mechanism).assign(profile);
    }

    Exhibit exhibit() {
      return new Exhibit(title, mechanism, profile, matrix, List.copyOf(points));
    }

    void isPrintedAs(String rows) {
      boolean same = matrix.equals(Assignment.parse(rows));
      points.add(
          new Point("The matrix is (" + rows + ").", same ? "" : "It is (" + matrix + ").", same));
    }

    void rowIs(int agent, String row, String paper) {
      boolean same = matrix.row(agent).equals(Assignment.parse(row).row(0));
      points.add(new Point(paper, same ? "" : "Her row is " + row(agent) + ".", same));
    }

    void fails(String axiom) {
      var property = Axioms.builtIn().get(axiom);
      Verdict verdict = property.check(Mechanisms.builtIn().get(mechanism), profile);
      points.add(
          new Point(
              "It is not " + property.adjective() + ".",
              verdict.evidence().sentence(),
              !verdict.holds()));
    }

    void dominatesFirstTwo(String rival, IntFunction<BigFraction> row) {
      boolean both = compare(0, row).fails(Strength.WEAK) && compare(1, row).fails(Strength.WEAK);
      points.add(
          new Point(
              rival + " dominates the rows of agents 1 and 2.", both ? "" : "It does not.", both));
    }

    void dominatesForAll(Case other) {
      boolean all =
          IntStream.range(0, profile.agentCount())
              .allMatch(
                  agent ->
                      other.compare(agent, item -> matrix.get(agent, item)).fails(Strength.WEAK));
      points.add(
          new Point(
              "It dominates that of " + other.mechanism + " for every agent.",
              all ? "" : "It does not.",
              all));
    }

    void agentThreeGainsBy(Case report) {
      Comparison rows = compare(2, item -> report.matrix.get(2, item));
      String gain =
          rows.fails(Strength.WEAK)
              ? "dominates her truthful row"
              : rows.fails(Strength.STRONG)
                  ? "is better for some utilities and worse for others"
                  : "is no better";
      points.add(
          new Point(
              "Agent 3 can gain by reporting %s, so %s is not strategyproof."
                  .formatted(String.join(" > ", report.profile.rankingNames(2)), mechanism),
              "That report gives her %s, which %s.".formatted(report.row(2), gain),
              rows.fails(Strength.STRONG)));
    }

    private Comparison compare(int agent, IntFunction<BigFraction> rival) {
      return Comparison.of(profile, agent, item -> matrix.get(agent, item), rival);
    }

    private String row(int agent) {
      return matrix.row(agent).stream()
          .map(Fractions::text)
          .collect(Collectors.joining(", ", "(", ")"));
    }
  }
}
