package allot.solver;

import allot.model.Assignment;
import allot.model.Lottery;
import org.apache.commons.numbers.fraction.BigFraction;

/** A lottery over Pareto-efficient matchings that adds up to a matrix, or why there is none. */
public sealed interface Decomposition {
  /** There is one. */
  record Found(Lottery lottery) implements Decomposition {}

  /**
   * There is none: the matrix weighs more than every efficient matching.
   *
   * @param weights a weight for each cell
   * @param score the weight of the matrix
   * @param bound less than the score; no efficient matching weighs more
   * @param exact false if the bound rests on a solver's word that its answer was optimal
   */
  record Impossible(Assignment weights, BigFraction score, BigFraction bound, boolean exact)
      implements Decomposition {}
}
