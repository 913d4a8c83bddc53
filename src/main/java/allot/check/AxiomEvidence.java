package allot.check;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Confirms the evidence that an outcome meets or fails an axiom, exactly as it is stated. */
final class AxiomEvidence {
  private final Axiom axiom;
  private final Outcome outcome;
  private final Instance profile;
  private final Field evidence;
  private final Notes notes;

  AxiomEvidence(Axiom axiom, Outcome outcome, Field evidence, Notes notes) {
    this.axiom = axiom;
    this.outcome = outcome;
    this.profile = outcome.profile;
    this.evidence = evidence;
    this.notes = notes;
  }

  /** The subject names the outcome in the report. */
  void check(String subject, boolean holds) {
    notes.attempt(
        subject + (holds ? " is " : " is not ") + axiom + notes.here(),
        holds ? this::success : this::failure);
  }

  private void success() {
    Field kind = evidence.get("kind");
    EfficiencyEvidence efficiency = new EfficiencyEvidence(outcome, evidence);
    switch (kind.text()) {
      case "compared" -> evidence.require(axiom.holds(outcome), "it is not " + axiom);
      case "item-order" -> {
        shows(kind, Axiom.SD_EFFICIENT, Axiom.EXPOST_EFFICIENT);
        efficiency.itemOrder();
      }
      case "efficient-lottery" -> {
        shows(kind, Axiom.EXPOST_EFFICIENT);
        efficiency.lottery(true);
      }
      case "rank-prices" -> {
        shows(kind, Axiom.RANK_EFFICIENT);
        efficiency.rankPrices();
      }
      case "case-tree" -> {
        shows(kind, Axiom.EXANTE_EFFICIENT);
        CaseTree.check(outcome, evidence.get("steps"));
      }
      default -> shows(kind);
    }
  }

  private void shows(Field kind, Axiom... shown) {
    kind.require(
        List.of(shown).contains(axiom),
        "'" + kind.text() + "' does not show that " + axiom + " holds");
  }

  private void failure() {
    Field kind = evidence.get("kind");
    kind.require(kind.text().equals(axiom.toString()), "is not evidence against " + axiom);
    EfficiencyEvidence efficiency = new EfficiencyEvidence(outcome, evidence);
    switch (axiom) {
      case SD_ENVYFREE, WEAK_SD_ENVYFREE, LEX_ENVYFREE, SYMMETRIC -> pair();
      case SD_PROPORTIONAL, WEAK_SD_PROPORTIONAL -> share();
      case SD_STRATEGYPROOF, WEAK_SD_STRATEGYPROOF -> manipulation();
      case ANONYMOUS, NEUTRAL -> renaming();
      case SD_EFFICIENT -> efficiency.trade();
      case EXPOST_EFFICIENT -> efficiency.cellWeights();
      case EXANTE_EFFICIENT -> efficiency.paretoImprovement();
      case RANK_EFFICIENT -> efficiency.rankImprovement();
    }
  }

  private void pair() {
    int agent = evidence.get("agent").among(profile.agents);
    int other = evidence.get("other").among(profile.agents);
    if (axiom == Axiom.SYMMETRIC) {
      evidence.require(
          Arrays.equals(profile.rankings[agent], profile.rankings[other]),
          "they do not rank alike");
      evidence.require(
          !Exact.same(outcome.matrix[agent], outcome.matrix[other]), "their rows are equal");
      return;
    }
    BigFraction[] own = outcome.sums(agent);
    BigFraction[] others = outcome.sums(agent, other);
    evidence.require(!axiom.content(own, others), "she does not envy the other agent");
    if (axiom == Axiom.SD_ENVYFREE) {
      int k = behindAt(own, others);
      evidence.get("sum").mustBe(own[k]);
      evidence.get("otherSum").mustBe(others[k]);
    } else if (axiom == Axiom.WEAK_SD_ENVYFREE) {
      evidence.get("sums").mustBe(own);
      evidence.get("otherSums").mustBe(others);
    } else {
      int first = 0;
      while (own[first].compareTo(others[first]) == 0) {
        first++;
      }
      evidence.get("item").mustBe(profile.items.get(profile.rankings[agent][first]));
    }
  }

  private void share() {
    int agent = evidence.get("agent").among(profile.agents);
    BigFraction[] own = outcome.sums(agent);
    BigFraction[] share = outcome.shareSums(agent);
    evidence.require(!axiom.content(own, share), "she has her share");
    if (axiom == Axiom.SD_PROPORTIONAL) {
      evidence.get("sum").mustBe(own[behindAt(own, share)]);
    } else {
      evidence.get("sums").mustBe(own);
    }
  }

  /** The stated k, counted from 0. */
  private int behindAt(BigFraction[] own, BigFraction[] others) {
    int k = evidence.get("k").integer(1, own.length) - 1;
    evidence.get("k").require(own[k].compareTo(others[k]) < 0, "her sum is not the smaller there");
    return k;
  }

  private void manipulation() {
    int agent = evidence.get("agent").among(profile.agents);
    Instance reported =
        profile.withReport(agent, Instance.distinct(evidence.get("report"), profile.items));
    evidence.get("report").require(reported.standard() || !profile.standard(), "lacks an item");
    evidence
        .get("report")
        .require(!Arrays.deepEquals(reported.rankings, profile.rankings), "is true");
    evidence.get("row").mustBe(outcome.matrix[agent]);
    Field stated = evidence.get("reportRow");
    BigFraction[] row = reported.row(agent, stated);
    notes.attempt(
        "her row under the false report is that of " + outcome.mechanism(),
        () -> stated.mustBe(outcome.mechanism().matrix(reported)[agent]));
    BigFraction[] sums = profile.sums(agent, row);
    evidence.require(!axiom.content(outcome.sums(agent), sums), "the false report does not pay");
    if (axiom == Axiom.SD_STRATEGYPROOF) {
      behindAt(outcome.sums(agent), sums);
    }
  }

  private void renaming() {
    int[] renaming =
        Instance.permutation(
            evidence.get("renaming"), axiom == Axiom.ANONYMOUS ? profile.agents : profile.items);
    Instance renamed = axiom.rename(profile, renaming);
    Field stated = evidence.get("renamedProfile");
    stated.require(
        Arrays.deepEquals(profile.with(stated).rankings, renamed.rankings),
        "is not the profile after the renaming");
    Outcome after =
        Outcome.read(renamed, evidence.get("renamedMatrix"), outcome.mechanism(), notes);
    evidence.require(
        !axiom.follows(outcome.matrix, renaming, after.matrix), "the matrix follows the renaming");
  }
}
