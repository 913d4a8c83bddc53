package allot.check;

import java.util.List;

/** Confirms the results of the commands axioms and decompose. */
final class OneProfile {
  private OneProfile() {}

  static Outcome outcome(Field file, Instance profile, Notes notes) {
    Mechanism mechanism =
        file.has("mechanism") ? ClaimText.readMechanism(file.get("mechanism")) : null;
    return Outcome.read(profile, file.get("matrix"), mechanism, notes);
  }

  static void axioms(Field file, Notes notes) {
    Outcome outcome = outcome(file, Instance.read(file), notes);
    file.get("axioms").require(!file.get("axioms").list().isEmpty(), "is empty");
    for (Field entry : file.get("axioms").list()) {
      Axiom axiom = Axiom.named(entry.get("name").text());
      if (entry.get("holds").isNull()) {
        entry.get("status").among(List.of("undefined", "undecided"));
        entry.require(!entry.has("evidence"), "has evidence, but no verdict");
        notes.trust(axiom + " is " + entry.get("status").text() + " here: no verdict is stated");
        continue;
      }
      boolean holds = entry.get("holds").bool();
      if (entry.has("status")) {
        entry.get("status").mustBe(holds ? "holds" : "fails");
      }
      new AxiomEvidence(axiom, outcome, entry.get("evidence"), notes).check("it", holds);
    }
  }

  static void decompose(Field file, Notes notes) {
    boolean efficient = file.get("efficient").bool();
    boolean ranked = efficient || file.has("mechanism") || file.has("profile");
    Outcome outcome = outcome(file, Instance.read(file, ranked), notes);
    if (file.get("lottery").isNull()) {
      file.get("lottery").require(efficient, "every assignment has a lottery");
      new AxiomEvidence(Axiom.EXPOST_EFFICIENT, outcome, file.get("evidence"), notes)
          .check("it", false);
      return;
    }
    new EfficiencyEvidence(outcome, file).lottery(efficient);
    notes.confirm(
        "the lottery of %d %smatchings adds up to it"
            .formatted(file.get("lottery").list().size(), efficient ? "Pareto-efficient " : ""));
    if (file.has("fewest")) {
      file.get("fewest").get("grounds").among(List.of("exact", "solver"));
      notes.trust("no such lottery is shorter (the file holds no proof of this)");
    }
  }
}
