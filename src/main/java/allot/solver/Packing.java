package allot.solver;

import allot.model.Lottery;
import allot.model.Matching;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The linear program that fits as much weight of matchings as it can under a matrix. They form a
 * lottery for it exactly if that weight is 1. A matching helps if its cells cost less than {@link
 * #par}.
 */
final class Packing {
  private final Support support;
  private final Simplex simplex;
  private final List<Matching> entered = new ArrayList<>();
  private final int[] ones;

  Packing(Support support) {
    this.support = support;
    simplex = new Simplex(support.masses());
    ones = new int[support.n()];
    Arrays.fill(ones, 1);
  }

  /** Returns a cost for each cell, none negative. */
  BigInteger[] costs() {
    return simplex.duals();
  }

  BigInteger par() {
    return simplex.scale();
  }

  /** Returns the cost of the matrix itself, times the support's denominator. */
  BigInteger matrixCost() {
    return simplex.objective();
  }

  boolean isEmpty() {
    return entered.isEmpty();
  }

  boolean isFull() {
    return matrixCost().equals(par().multiply(support.one()));
  }

  /** Takes in a matching that helps. */
  void add(Matching matching) {
    simplex.enter(entered.size(), 1, support.cells(matching), ones);
    entered.add(matching);
    simplex.settleSlacks();
  }

  /** Takes in matchings of a list until none helps. */
  void addAll(List<Matching> matchings, Deadline deadline) {
    while (!isFull()) {
      deadline.check();
      BigInteger[] costs = costs();
      BigInteger least = par();
      Matching cheapest = null;
      for (Matching matching : matchings) {
        BigInteger cost = support.cost(matching, costs);
        if (cost.compareTo(least) < 0) {
          least = cost;
          cheapest = matching;
        }
      }
      if (cheapest == null) {
        return;
      }
      add(cheapest);
    }
  }

  /** Returns the lottery of a full packing. Its matchings are linearly independent. */
  Lottery lottery() {
    Map<Matching, BigInteger> masses = new HashMap<>();
    for (int row = 0; row < support.size(); row++) {
      if (simplex.label(row) != Simplex.SLACK && simplex.value(row).signum() > 0) {
        masses.put(entered.get(simplex.label(row)), simplex.value(row));
      }
    }
    return Birkhoff.lottery(masses, matrixCost());
  }
}
