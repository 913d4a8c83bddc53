package allot.claim;

import allot.axiom.Axioms;
import allot.claim.Tokens.Token;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads claims by recursive descent; docs/claims.md has the grammar. */
final class ClaimParser {
  /** After a closing bracket, these show that it held a mechanism or a number, not a claim. */
  private static final List<String> INSIDE_PART =
      List.of(
          "is",
          "equals",
          "dominates",
          "weakly",
          "+",
          "-",
          "*",
          "/",
          "<",
          "<=",
          "=",
          "!=",
          ">=",
          ">");

  private final Tokens tokens;
  private final TermParser terms;
  private final Axioms axioms;
  private int parts;

  private ClaimParser(Tokens tokens, Mechanisms mechanisms, Axioms axioms) {
    this.tokens = tokens;
    this.terms = new TermParser(tokens, mechanisms);
    this.axioms = axioms;
  }

  static Claim parse(String text, Mechanisms mechanisms, Axioms axioms) {
    Formula formula = new ClaimParser(new Tokens("the claim", text), mechanisms, axioms).whole();
    // Records hold the standard spelling, so it too must be within the limits.
    new ClaimParser(new Tokens("the claim's standard spelling", formula.text()), mechanisms, axioms)
        .whole();
    return formula instanceof Formula.Leaf leaf && leaf.part() instanceof AxiomPart part
        ? part.claim()
        : new CompoundClaim(formula);
  }

  private Formula whole() {
    Formula formula = claim();
    if (!tokens.peek().isEnd()) {
      throw tokens.expected("'and', 'or' or the end");
    }
    return formula;
  }

  private Formula claim() {
    if (tokens.peek().is("if")) {
      return tokens.nested(this::implication);
    }
    return junction(false, () -> junction(true, this::negation));
  }

  private Formula implication() {
    Formula premise = claim();
    tokens.require("then");
    return new Formula.Implication(premise, claim());
  }

  private Formula junction(boolean all, Supplier<Formula> operand) {
    List<Formula> operands = new ArrayList<>();
    do {
      Formula next = operand.get();
      if (next instanceof Formula.Junction inner && inner.all() == all) {
        operands.addAll(inner.operands());
      } else {
        operands.add(next);
      }
    } while (tokens.take(all ? "and" : "or"));
    return operands.size() == 1 ? operands.get(0) : new Formula.Junction(all, operands);
  }

  private Formula negation() {
    if (tokens.peek().is("not")) {
      return new Formula.Negation(tokens.nested(this::negation));
    }
    if (tokens.peek().is("if")) {
      throw tokens.error(tokens.peek(), "put brackets around this 'if ... then ...'");
    }
    if (tokens.peek().is("(") && !tokens.afterBrackets().isAny(INSIDE_PART)) {
      return tokens.bracketed(this::claim);
    }
    if (tokens.peek().isEnd()) {
      throw tokens.expected("a claim such as 'AB is SD-envyfree'");
    }
    return terms.atMechanism() ? aboutMechanism() : leaf(inequality());
  }

  private Formula aboutMechanism() {
    Mechanism mechanism = terms.mechanism();
    if (tokens.take("is")) {
      boolean negated = tokens.take("not");
      Token name = tokens.nextHyphenated("an axiom");
      Formula part =
          leaf(
              new AxiomPart(
                  new AxiomClaim(mechanism, tokens.at(name, () -> axioms.get(name.text())))));
      return negated ? new Formula.Negation(part) : part;
    }
    return leaf(new Relation(mechanism, verb(), terms.mechanism()));
  }

  private Relation.Verb verb() {
    if (tokens.take("equals")) {
      return Relation.Verb.EQUALS;
    }
    if (tokens.take("dominates")) {
      return Relation.Verb.DOMINATES;
    }
    if (!tokens.take("weakly")) {
      throw tokens.expected("'is', 'equals', 'dominates' or 'weakly dominates'");
    }
    tokens.require("dominates");
    return Relation.Verb.WEAKLY_DOMINATES;
  }

  private Part inequality() {
    Term left = terms.sum();
    for (Inequality.Sign sign : Inequality.Sign.values()) {
      if (tokens.take(sign.symbol)) {
        return new Inequality(left, sign, terms.sum());
      }
    }
    throw tokens.expected("one of <, <=, =, !=, >=, >");
  }

  private Formula leaf(Part part) {
    return new Formula.Leaf(parts++, part);
  }
}
