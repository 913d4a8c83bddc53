package allot.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Exact probabilities, with a row for each agent and a column for each item. For a standard profile
 * the matrix is doubly stochastic. Immutable.
 */
public final class Assignment {
  /** Gives one entry of a matrix. */
  @FunctionalInterface
  public interface Entries {
    BigFraction at(int agent, int item);
  }

  private final BigFraction[][] rows;

  private Assignment(BigFraction[][] rows) {
    this.rows = rows;
  }

  /** Returns the matrix of these entries. {@link #requireFeasible} checks their sums. */
  public static Assignment of(int agents, int items, Entries entries) {
    if (agents < 1 || items < 1) {
      throw new InputException("a matrix needs at least one row and one column");
    }
    BigFraction[][] rows = new BigFraction[agents][items];
    for (int agent = 0; agent < agents; agent++) {
      for (int item = 0; item < items; item++) {
        rows[agent][item] = entries.at(agent, item);
      }
    }
    return new Assignment(rows);
  }

  /** Returns the matrix with these rows. */
  public static Assignment of(BigFraction[][] rows) {
    int items = rows.length == 0 ? 0 : rows[0].length;
    for (int agent = 0; agent < rows.length; agent++) {
      if (rows[agent].length != items) {
        throw new InputException(
            "row %d has %d entries, but row 1 has %d"
                .formatted(agent + 1, rows[agent].length, items));
      }
    }
    return of(rows.length, items, (agent, item) -> rows[agent][item]);
  }

  /** Reads rows such as {@code 1/2 1/2; 1/2 1/2}, the form of {@link #toString}. */
  public static Assignment parse(String text) {
    return of(
        Arrays.stream(text.split(";", -1))
            .map(
                row ->
                    Arrays.stream(row.strip().split("\\s+", -1))
                        .map(Fractions::parse)
                        .toArray(BigFraction[]::new))
            .toArray(BigFraction[][]::new));
  }

  public int agentCount() {
    return rows.length;
  }

  public int itemCount() {
    return rows[0].length;
  }

  /** Returns the probability that the agent gets the item. */
  public BigFraction get(int agent, int item) {
    return rows[agent][item];
  }

  public List<BigFraction> row(int agent) {
    return List.of(rows[agent]);
  }

  /** Returns the probability that the agent gets some item. */
  public BigFraction rowSum(int agent) {
    BigFraction sum = BigFraction.ZERO;
    for (BigFraction entry : rows[agent]) {
      sum = sum.add(entry);
    }
    return sum;
  }

  /** Returns the probability that the agent gets no item. */
  public BigFraction chanceOfNothing(int agent) {
    return BigFraction.ONE.subtract(rowSum(agent));
  }

  /** Returns the expected number of copies of the item that are given out. */
  public BigFraction columnSum(int item) {
    BigFraction sum = BigFraction.ZERO;
    for (BigFraction[] row : rows) {
      sum = sum.add(row[item]);
    }
    return sum;
  }

  /**
   * Refuses a matrix that is not an assignment for the profile. For a standard profile all sums
   * must be 1; otherwise rows add up to at most 1, and columns to at most their capacity.
   */
  public void requireFeasible(Profile profile) {
    if (agentCount() != profile.agentCount() || itemCount() != profile.itemCount()) {
      throw new InputException(
          "the matrix is %d by %d, but the profile has %d agents and %d items"
              .formatted(agentCount(), itemCount(), profile.agentCount(), profile.itemCount()));
    }
    boolean tight = profile.isStandard();
    for (int agent = 0; agent < agentCount(); agent++) {
      for (int item = 0; item < itemCount(); item++) {
        int sign = rows[agent][item].signum();
        if (sign < 0 || (sign > 0 && profile.rankOf(agent, item) == Profile.UNLISTED)) {
          throw new InputException(
              "row %d, column %d is %s, %s"
                  .formatted(
                      agent + 1,
                      item + 1,
                      Fractions.text(rows[agent][item]),
                      sign < 0 ? "which is negative" : "but that agent does not list that item"));
        }
      }
      requireSum("row " + (agent + 1), rowSum(agent), 1, tight);
    }
    for (int item = 0; item < itemCount(); item++) {
      requireSum("column " + (item + 1), columnSum(item), profile.capacity(item), tight);
    }
  }

  private static void requireSum(String line, BigFraction sum, int limit, boolean tight) {
    int excess = sum.compareTo(BigFraction.of(limit));
    if (excess > 0 || (tight && excess < 0)) {
      throw new InputException(
          "%s adds up to %s, %s %d"
              .formatted(line, Fractions.text(sum), tight ? "not" : "more than", limit));
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assignment that && Arrays.deepEquals(rows, that.rows);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(rows);
  }

  @Override
  public String toString() {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(Fractions::text).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }
}
