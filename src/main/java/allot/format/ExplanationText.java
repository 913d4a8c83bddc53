package allot.format;

import allot.mechanism.Explanation;
import allot.mechanism.Step;
import allot.model.Counts;
import allot.model.Fractions;
import allot.model.Internal;
import allot.model.Lottery;
import allot.model.Matching;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** A mechanism's steps for a terminal. */
@Internal
public record ExplanationText(Profile profile) {
  public String of(Explanation steps) {
    if (steps instanceof Explanation.Eating eating) {
      return eating(eating.intervals());
    } else if (steps instanceof Explanation.Portions ranks) {
      return portions(ranks.portions());
    } else if (steps instanceof Explanation.Outcomes all) {
      return outcomes(all);
    } else if (steps instanceof Explanation.Chances chances) {
      Table table = matchings("probability");
      for (Lottery.Ticket ticket : chances.lottery().tickets()) {
        table.add(row(ticket.matching(), Table.Cell.of(ticket.weight())));
      }
      return "Each outcome, with an item under each agent:\n\n" + table.render(Format.TEXT);
    } else if (steps instanceof Explanation.Run run) {
      return run(run);
    } else if (steps instanceof Explanation.Mixture mixture) {
      return mixture.parts().stream()
          .map(
              part ->
                  "%s, with weight %s. %s"
                      .formatted(part.name(), Fractions.text(part.weight()), of(part.steps())))
          .collect(Collectors.joining("\n"));
    }
    return ((Explanation.Remark) steps).sentence() + "\n";
  }

  private String eating(List<Explanation.Interval> intervals) {
    StringBuilder out = new StringBuilder("Who eats what:\n");
    for (Explanation.Interval interval : intervals) {
      out.append(
          "\nFrom %s to %s (%s each)\n"
              .formatted(
                  Fractions.text(interval.from()),
                  Fractions.text(interval.to()),
                  Fractions.text(interval.to().subtract(interval.from()))));
      Map<Integer, List<Integer>> eaters = new TreeMap<>();
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        eaters.computeIfAbsent(interval.eating().itemOf(agent), k -> new ArrayList<>()).add(agent);
      }
      eaters.remove(Matching.NONE);
      eaters.forEach(
          (item, agents) ->
              out.append(
                  line(
                      "%s: %s %s%s"
                          .formatted(
                              item(item),
                              agents.size() == 1 ? "agent" : "agents",
                              agents(agents, ", "),
                              interval.usedUp().contains(item) ? "; it runs out" : ""))));
    }
    return out.toString();
  }

  private String portions(List<Explanation.Portion> portions) {
    Table table = new Table(List.of("round", "item", "agent", "eats", "still needs"));
    for (Explanation.Portion portion : portions) {
      table.add(
          List.of(
              Table.Cell.number(Integer.toString(portion.round() + 1)),
              Table.Cell.text(item(portion.item())),
              Table.Cell.text(profile.agents().get(portion.agent())),
              Table.Cell.of(portion.amount()),
              Table.Cell.of(portion.need())));
    }
    return "In round r, each agent eats her r-th item:\n\n" + table.render(Format.TEXT);
  }

  private String outcomes(Explanation.Outcomes all) {
    Table table = matchings("orders", "the first");
    for (Explanation.Outcome outcome : all.outcomes()) {
      table.add(
          row(
              outcome.matching(),
              Table.Cell.number(Counts.text(outcome.count())),
              Table.Cell.text(agents(outcome.firstOrder(), ","))));
    }
    return "The distinct outcomes of all %s orders, with an item under each agent:\n\n%s"
        .formatted(Counts.text(all.orders()), table.render(Format.TEXT));
  }

  private String run(Explanation.Run run) {
    StringBuilder out = new StringBuilder();
    out.append(Escape.line("Under the order " + agents(run.order(), ", ") + ":")).append("\n\n");
    int rounds = 0;
    int cycles = 0;
    for (List<Step> round : run.rounds()) {
      out.append(
          switch (round.get(0).action()) {
            case OWNS -> "Endowment\n";
            case TRADES -> "Trading cycle " + ++cycles + "\n";
            default -> run.rounds().size() == 1 ? "" : "Round " + ++rounds + "\n";
          });
      round.forEach(step -> out.append(line(sentence(step))));
    }
    return out + "\n" + MatrixTable.of(profile, run.matching(), Format.TEXT).render(Format.TEXT);
  }

  private String sentence(Step step) {
    String agent = "Agent " + profile.agents().get(step.agent());
    String item = item(step.item());
    return switch (step.action()) {
      case OWNS -> agent + " owns " + item + ".";
      case TAKES -> agent + " takes " + item + ".";
      case GETS -> agent + " gets " + item + ".";
      case MISSES -> agent + " bids for " + item + ", which is gone.";
      case STEALS -> agent + " steals " + item + from(step);
      case LOCKS -> "Item " + item + " has reached the steal limit.";
      case TRADES ->
          step.from() == step.agent()
              ? agent + " keeps " + item + "."
              : agent + " gets " + item + from(step);
      case NAMES ->
          "%s's best of {%s} is %s."
              .formatted(
                  agent,
                  step.among().stream().map(this::item).collect(Collectors.joining(", ")),
                  item);
    };
  }

  private String from(Step step) {
    return " from agent " + profile.agents().get(step.from()) + ".";
  }

  private Table matchings(String... first) {
    List<String> header = new ArrayList<>(List.of(first));
    header.addAll(profile.agents());
    return new Table(header);
  }

  private List<Table.Cell> row(Matching matching, Table.Cell... first) {
    List<Table.Cell> row = new ArrayList<>(List.of(first));
    for (int agent = 0; agent < profile.agentCount(); agent++) {
      row.add(Table.Cell.text(item(matching.itemOf(agent))));
    }
    return row;
  }

  private String item(int item) {
    return MatrixTable.nameOf(profile, item);
  }

  private String agents(List<Integer> agents, String between) {
    return agents.stream().map(profile.agents()::get).collect(Collectors.joining(between));
  }

  private static String line(String text) {
    return "  " + Escape.line(text) + "\n";
  }
}
