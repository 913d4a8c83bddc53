package allot.claim;

import allot.axiom.ProfileTest;
import allot.axiom.Verdict;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Parts joined by and, or, not and if. They are decided from the left, and only as needed. */
sealed interface Formula {
  /** What was found for one part. */
  record Finding(Leaf leaf, Verdict verdict) {}

  /** A truth value, and the findings that force it whatever the other parts are. */
  record Decision(boolean holds, List<Finding> grounds) {}

  String text();

  /** Returns the parts in the order of the text. */
  Stream<Part> parts();

  Decision decide(Profile profile, Outcomes outcomes);

  ProfileTest test(int n, Outcomes outcomes);

  /** One part, and its place among all the parts of the claim. */
  record Leaf(int index, Part part) implements Formula {
    @Override
    public String text() {
      return part.text();
    }

    @Override
    public Stream<Part> parts() {
      return Stream.of(part);
    }

    @Override
    public Decision decide(Profile profile, Outcomes outcomes) {
      Verdict verdict = part.check(profile, outcomes);
      return new Decision(verdict.holds(), List.of(new Finding(this, verdict)));
    }

    @Override
    public ProfileTest test(int n, Outcomes outcomes) {
      return part.test(n, outcomes);
    }
  }

  /** {@code not A}. */
  record Negation(Formula operand) implements Formula {
    @Override
    public String text() {
      return "not (" + operand.text() + ")";
    }

    @Override
    public Stream<Part> parts() {
      return operand.parts();
    }

    @Override
    public Decision decide(Profile profile, Outcomes outcomes) {
      Decision inner = operand.decide(profile, outcomes);
      return new Decision(!inner.holds, inner.grounds);
    }

    @Override
    public ProfileTest test(int n, Outcomes outcomes) {
      ProfileTest inner = operand.test(n, outcomes);
      return profile -> !inner.holds(profile);
    }
  }

  /** All of the operands, or else any of them. */
  record Junction(boolean all, List<Formula> operands) implements Formula {
    @Override
    public String text() {
      return operands.stream()
          .map(
              operand ->
                  operand instanceof Implication || (all && operand instanceof Junction)
                      ? "(" + operand.text() + ")"
                      : operand.text())
          .collect(Collectors.joining(all ? " and " : " or "));
    }

    @Override
    public Stream<Part> parts() {
      return operands.stream().flatMap(Formula::parts);
    }

    @Override
    public Decision decide(Profile profile, Outcomes outcomes) {
      List<Finding> grounds = new ArrayList<>();
      for (Formula operand : operands) {
        Decision decision = operand.decide(profile, outcomes);
        if (decision.holds != all) {
          return decision;
        }
        grounds.addAll(decision.grounds);
      }
      return new Decision(all, grounds);
    }

    @Override
    public ProfileTest test(int n, Outcomes outcomes) {
      ProfileTest[] tests =
          operands.stream().map(operand -> operand.test(n, outcomes)).toArray(ProfileTest[]::new);
      return profile -> {
        for (ProfileTest test : tests) {
          if (test.holds(profile) != all) {
            return !all;
          }
        }
        return all;
      };
    }
  }

  /** {@code if A then B}, which means {@code not A or B}. */
  record Implication(Formula premise, Formula conclusion) implements Formula {
    @Override
    public String text() {
      return "if " + side(premise) + " then " + side(conclusion);
    }

    private static String side(Formula side) {
      return side instanceof Implication ? "(" + side.text() + ")" : side.text();
    }

    private Formula meaning() {
      return new Junction(false, List.of(new Negation(premise), conclusion));
    }

    @Override
    public Stream<Part> parts() {
      return meaning().parts();
    }

    @Override
    public Decision decide(Profile profile, Outcomes outcomes) {
      return meaning().decide(profile, outcomes);
    }

    @Override
    public ProfileTest test(int n, Outcomes outcomes) {
      return meaning().test(n, outcomes);
    }
  }
}
