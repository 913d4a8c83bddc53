package allot.format.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;

import allot.format.Format;
import allot.format.Json;
import allot.format.MatrixTable;
import allot.mechanism.Mechanisms;
import allot.model.Permutations;
import allot.model.Profile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.csv.CSVFormat;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "a",
          "A",
          "=1+1",
          "'=x",
          "-",
          "NA",
          "R&D_50%",
          "\\input{x}",
          "{b}",
          "P|2",
          "c > d",
          "e;f",
          "Loft, north",
          "say \"hi\"",
          "# 1",
          "x: y",
          "Zoë",
          "屋根裏",
          "17",
          "1st",
          "Name");
  private static final List<String> ROOMS =
      List.of("Attic", "Barn", "Café", "Den 2", "Den 10", "Loft, north", "屋根裏");

  @Provide
  Arbitrary<Profile> awkward() {
    return Arbitraries.longs()
        .map(Random::new)
        .map(r -> profile(some(AWKWARD, r), some(AWKWARD, r), r));
  }

  /** Every item is listed, in an order that the reader can restore without a header. */
  @Provide
  Arbitrary<Profile> surveyed() {
    return Arbitraries.longs()
        .map(Random::new)
        .map(
            random -> {
              List<String> items = ROOMS.subList(0, 2 + random.nextInt(ROOMS.size() - 1));
              List<String> agents = some(List.of("Ann", "Bo Li", "O'Neil, C", "Di", "Ed"), random);
              return profile(agents, items, random)
                  .withRanking(random.nextInt(agents.size()), shuffled(items.size(), random));
            });
  }

  private static List<String> some(List<String> names, Random random) {
    List<String> all = new ArrayList<>(names);
    Collections.shuffle(all, random);
    return all.subList(0, 1 + random.nextInt(5));
  }

  private static int[] shuffled(int length, Random random) {
    int[] order = Permutations.identity(length);
    IntStream.range(1, length).forEach(at -> Permutations.swap(order, at, random.nextInt(at + 1)));
    return order;
  }

  private static Profile profile(List<String> agents, List<String> items, Random random) {
    int[][] rankings = new int[agents.size()][];
    Arrays.setAll(
        rankings,
        agent -> Arrays.copyOf(shuffled(items.size(), random), 1 + random.nextInt(items.size())));
    return Profile.of(agents, items, rankings);
  }

  @Property(seed = "1", tries = 200)
  void prefLibAndJsonKeepEverything(@ForAll("awkward") Profile plain) {
    List<Integer> capacities = IntStream.range(0, plain.itemCount()).boxed().toList();
    Profile profile = plain.withCapacities(capacities.stream().mapToInt(c -> c).toArray());
    assertEquals(profile, Read.of(PrefLibWriter.write(profile, "f", "t", "d")).profile());
    Map<String, Object> fields =
        Map.of(
            "agents",
            profile.agents(),
            "items",
            profile.items(),
            "profile",
            profile,
            "capacities",
            capacities);
    assertEquals(profile, Read.of(Json.write(fields)).profile());
  }

  @Property(seed = "1", tries = 200)
  void theTableOfAssignIsAProfile(@ForAll("awkward") Profile profile) {
    String csv =
        MatrixTable.of(profile, Mechanisms.builtIn().get("PS").assign(profile), List.of())
            .render(Format.CSV);
    assertEquals(profile, Read.of(csv).profile(), csv);
  }

  @Property(seed = "1", tries = 100)
  void everySurveyLayoutGivesTheProfileBack(@ForAll("surveyed") Profile profile) {
    for (Layout layout : List.of(Layout.BY_RANK, Layout.BY_ITEM, Layout.ONE_CELL)) {
      for (char separator : new char[] {',', ';', '\t'}) {
        CSVFormat format = CSVFormat.DEFAULT.builder().setDelimiter(separator).get();
        String csv =
            Arrays.stream(table(profile, layout))
                .map(format::format)
                .collect(Collectors.joining("\n"));
        assertEquals(profile, Read.of(csv).profile(), csv);
      }
    }
    String lines =
        IntStream.range(0, profile.agentCount())
            .mapToObj(
                a -> profile.agents().get(a) + ": " + String.join(" > ", profile.rankingNames(a)))
            .collect(Collectors.joining("\n"));
    assertEquals(profile, Read.of(lines).profile(), lines);
  }

  @Property(seed = "1", tries = 20)
  void aWorkbookGivesTheProfileBack(@ForAll("surveyed") Profile profile) throws IOException {
    byte[] bytes = WorkbookTest.workbook(table(profile, Layout.BY_RANK));
    assertEquals(profile, Read.of(bytes, reader -> reader).profile());
  }

  private static Object[][] table(Profile profile, Layout layout) {
    int width = layout == Layout.ONE_CELL ? 1 : profile.itemCount();
    Object[][] rows = new Object[profile.agentCount() + 1][width + 1];
    rows[0][0] = "Name";
    for (int at = 0; at < width; at++) {
      rows[0][at + 1] =
          switch (layout) {
            case BY_RANK -> "Choice " + (at + 1);
            case BY_ITEM -> profile.items().get(at);
            default -> "Ranking";
          };
      for (int agent = 0; agent < profile.agentCount(); agent++) {
        List<String> ranking = profile.rankingNames(agent);
        int rank = profile.rankOf(agent, at);
        rows[agent + 1][0] = profile.agents().get(agent);
        rows[agent + 1][at + 1] =
            switch (layout) {
              case BY_RANK -> at < ranking.size() ? ranking.get(at) : "";
              case BY_ITEM -> rank == Profile.UNLISTED ? "" : rank + 1;
              default -> String.join(";", ranking) + ";";
            };
      }
    }
    return rows;
  }
}
