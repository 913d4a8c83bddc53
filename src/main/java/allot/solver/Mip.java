package allot.solver;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A mixed-integer program that minimises, as plain data. No variable is negative. */
final class Mip {
  static final double UNBOUNDED = Double.POSITIVE_INFINITY;

  record Variable(double most, boolean whole, double cost) {}

  /** Bounds a sum of terms, each a variable's number and its coefficient. */
  record Constraint(double least, double most, Map<Integer, Double> terms) {
    Constraint add(int variable, double coefficient) {
      terms.merge(variable, coefficient, Double::sum);
      return this;
    }
  }

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private boolean tight;

  /** Adds a variable and returns its number. */
  int variable(double most, boolean whole, double cost) {
    variables.add(new Variable(most, whole, cost));
    return variables.size() - 1;
  }

  Constraint constraint(double least, double most) {
    Constraint constraint = new Constraint(least, most, new LinkedHashMap<>());
    constraints.add(constraint);
    return constraint;
  }

  /** Says that the linear relaxation has whole vertices, so that presolving is wasted. */
  void markTight() {
    tight = true;
  }

  boolean isTight() {
    return tight;
  }

  List<Variable> variables() {
    return variables;
  }

  List<Constraint> constraints() {
    return constraints;
  }
}
