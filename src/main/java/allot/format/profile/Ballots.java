package allot.format.profile;

import allot.model.Names;
import allot.model.Profile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Rankings as a file gives them, on their way to a profile. A ranking is an array of item numbers,
 * in which {@code ~item} is tied with the entry before it.
 */
final class Ballots {
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Ballot(int line, String agent, int[] ranking, int count) {}

  private final Source source;
  private final List<Ballot> ballots = new ArrayList<>();
  private long agentCount;

  Ballots(Source source) {
    this.source = source;
  }

  static int item(int entry) {
    return entry < 0 ? ~entry : entry;
  }

  /** Adds one agent. If her name is empty, she goes by her number. */
  void add(int line, String agent, int[] ranking) {
    ballots.add(new Ballot(line, Words.clean(agent), ranking, 1));
    agentCount++;
  }

  /** Adds agents who rank alike. The caller has checked the size. */
  void add(int line, int count, int[] ranking) {
    ballots.add(new Ballot(line, "", ranking, count));
    agentCount += count;
  }

  long agentCount() {
    return agentCount;
  }

  /** Returns the profile with its items in alphabetical order, for a file that gives them none. */
  Profile profile(Items items) {
    List<String> names = items.names();
    int[] order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Words.alphabetical(names))
            .mapToInt(Integer::intValue)
            .toArray();
    int[] place = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      place[order[at]] = at;
    }
    for (Ballot ballot : ballots) {
      int[] ranking = ballot.ranking;
      Arrays.setAll(ranking, at -> ranking[at] < 0 ? ~place[~ranking[at]] : place[ranking[at]]);
    }
    Profile profile = profile(Arrays.stream(order).mapToObj(names::get).toList());
    if (ballots.size() > 2) {
      noteStray(profile, 0);
      noteStray(profile, ballots.size() - 1);
    }
    return profile;
  }

  /** A title or a footer that was taken for an agent lists one item, which no one else does. */
  private void noteStray(Profile profile, int agent) {
    if (profile.listLength(agent) == 1) {
      int item = profile.itemAt(agent, 0);
      if (IntStream.range(0, profile.agentCount())
          .allMatch(other -> other == agent || profile.rankOf(other, item) == Profile.UNLISTED)) {
        source.note(
            "Warning: %s lists only %s, which no one else does. If it is no agent, remove it."
                .formatted(
                    source.at(ballots.get(agent).line), Names.quote(profile.items().get(item))));
      }
    }
  }

  Profile profile(List<String> items) {
    if (agentCount == 0 || items.isEmpty()) {
      throw source.error("it holds no rankings");
    }
    Limits.requireSize(agentCount, items.size(), source);
    List<String> agents = agentNames();
    int[][] rankings = new int[agents.size()][];
    int[] lastListedBy = new int[items.size()];
    Ties ties = new Ties(source, items);
    int agent = 0;
    for (Ballot ballot : ballots) {
      for (int copy = 0; copy < ballot.count; copy++, agent++) {
        for (int entry : ballot.ranking) {
          if (lastListedBy[item(entry)] == agent + 1) {
            throw source.error(
                ballot.line,
                "agent %s lists item %s twice"
                    .formatted(
                        Names.quote(agents.get(agent)), Names.quote(items.get(item(entry)))));
          }
          lastListedBy[item(entry)] = agent + 1;
        }
        rankings[agent] = ties.resolve(ballot.ranking, ballot.line, agents.get(agent));
      }
    }
    ties.report();
    noteShortLists(agents, rankings, items.size());
    return Profile.of(agents, items, rankings);
  }

  private List<String> agentNames() {
    List<String> names = new ArrayList<>();
    if (ballots.stream().allMatch(ballot -> ballot.agent.isEmpty())) {
      return Names.agents((int) agentCount);
    }
    Map<String, Integer> lines = new HashMap<>();
    for (Ballot ballot : ballots) {
      String name = ballot.agent.isEmpty() ? source.at(ballot.line) : ballot.agent;
      Integer earlier = lines.put(name, ballot.line);
      if (earlier != null) {
        throw source.error(
            ballot.line,
            "agent %s is also on %s. Remove one, or give --names none to number the agents."
                .formatted(Names.quote(name), source.at(earlier)));
      }
      names.add(name);
    }
    return names;
  }

  private void noteShortLists(List<String> agents, int[][] rankings, int items) {
    long incomplete = Arrays.stream(rankings).filter(ranking -> ranking.length < items).count();
    if (incomplete > 0) {
      source.note(
          "Incomplete lists: %d of %d. An unlisted item is unacceptable to that agent."
              .formatted(incomplete, rankings.length));
    }
    List<String> silent =
        IntStream.range(0, rankings.length)
            .filter(agent -> rankings[agent].length == 0)
            .mapToObj(agents::get)
            .toList();
    if (silent.size() == rankings.length) {
      throw source.error("no agent lists any item");
    } else if (!silent.isEmpty()) {
      source.note("Warning: no item at all is listed by " + Source.quoted(silent) + ".");
    }
  }
}
