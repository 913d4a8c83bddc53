package allot.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.fraction.BigFraction;

/** Matchings with positive weights that add up to 1. */
public record Lottery(List<Ticket> tickets) {
  /** A matching and its probability. */
  public record Ticket(BigFraction weight, Matching matching) {}

  public Lottery {
    tickets = List.copyOf(tickets);
    BigFraction total = BigFraction.ZERO;
    for (Ticket ticket : tickets) {
      if (ticket.weight().signum() <= 0) {
        throw new InputException("a lottery's weights must be positive");
      }
      total = total.add(ticket.weight());
    }
    if (!total.equals(BigFraction.ONE)) {
      throw new InputException(
          "a lottery's weights add up to " + Fractions.text(total) + ", not 1");
    }
  }

  /** Returns the probability with which each agent gets each of the items. */
  public Assignment toAssignment(int items) {
    BigFraction[][] rows = new BigFraction[tickets.get(0).matching().agentCount()][items];
    for (int agent = 0; agent < rows.length; agent++) {
      Arrays.fill(rows[agent], BigFraction.ZERO);
      for (Ticket ticket : tickets) {
        int item = ticket.matching().itemOf(agent);
        if (item != Matching.NONE) {
          rows[agent][item] = rows[agent][item].add(ticket.weight());
        }
      }
    }
    return Assignment.of(rows);
  }
}
