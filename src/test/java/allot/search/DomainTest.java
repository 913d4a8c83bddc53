package allot.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.claim.Claim;
import allot.model.InputException;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.search.classes.Classes;
import allot.search.classes.Walk;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DomainTest {
  private static final List<Domain> DOMAINS =
      List.of(Domain.ALL, Domain.SINGLE_PEAKED, Domain.types(1), Domain.types(2), Domain.types(3));

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(1, 6);
  }

  @Property(seed = "1", tries = 400)
  void singlePeakedMeansThatSomeAxisFits(@ForAll("profiles") Profile profile) {
    int[] placeOf = Permutations.identity(profile.itemCount());
    boolean found;
    do {
      found = IntStream.range(0, placeOf.length).allMatch(agent -> fits(profile, agent, placeOf));
    } while (!found && Permutations.next(placeOf));
    assertEquals(found, Domain.SINGLE_PEAKED.contains(profile));
  }

  private static boolean fits(Profile profile, int agent, int[] placeOf) {
    IntSummaryStatistics best = new IntSummaryStatistics();
    for (int item : profile.ranking(agent)) {
      best.accept(placeOf[item]);
      if (best.getMax() - best.getMin() + 1 != best.getCount()) {
        return false;
      }
    }
    return true;
  }

  @Test
  void everyWalkGivesTheLeastProfileAndSizeOfEachClassInOrder() {
    for (int n = 1; n <= 3; n++) {
      List<Profile> all = everyProfile(n);
      for (Domain domain : DOMAINS) {
        for (Renaming renaming : Renaming.values()) {
          Map<String, Long> classes = new TreeMap<>();
          all.stream()
              .filter(domain::contains)
              .forEach(profile -> classes.merge(least(profile, renaming), 1L, Long::sum));
          assertEquals(
              List.copyOf(classes.entrySet()),
              visited(domain, renaming, n),
              domain + " " + renaming);
        }
      }
    }
  }

  @Test
  void generatingADomainEqualsFilteringTheClasses() {
    List<Map.Entry<String, Long>> all = visited(Domain.ALL, Renaming.BOTH, 4);
    for (Domain domain : DOMAINS) {
      assertEquals(
          all.stream().filter(entry -> domain.contains(Profile.parse(entry.getKey()))).toList(),
          visited(domain, Renaming.BOTH, 4));
    }
  }

  @Test
  void classSizesAddUpToTheFormula() {
    for (Domain domain : DOMAINS) {
      for (Renaming renaming : Renaming.values()) {
        assertEquals(domain.profiles(4), covered(domain, renaming, 4), domain + " " + renaming);
      }
    }
    assertEquals(BigInteger.valueOf(59_560_320), covered(Domain.SINGLE_PEAKED, Renaming.BOTH, 5));
    assertEquals(Domain.types(2).profiles(6), covered(Domain.types(2), Renaming.BOTH, 6));
  }

  @Test
  @Tag("long")
  void classSizesAddUpAtLargerSizes() {
    for (Renaming renaming : List.of(Renaming.AGENTS, Renaming.ITEMS, Renaming.BOTH)) {
      assertEquals(BigInteger.valueOf(59_560_320), covered(Domain.SINGLE_PEAKED, renaming, 5));
    }
    assertEquals(Domain.SINGLE_PEAKED.profiles(6), covered(Domain.SINGLE_PEAKED, Renaming.BOTH, 6));
    assertEquals(Domain.types(2).profiles(8), covered(Domain.types(2), Renaming.BOTH, 8));
    assertEquals(Domain.types(1).profiles(10), covered(Domain.types(1), Renaming.BOTH, 10));
    assertEquals(Domain.ALL.profiles(6), Domain.types(9).profiles(6));
  }

  @Test
  void aDomainsCountAndLeastCounterexampleNeedNoSymmetry() {
    Search search =
        Search.of(Claim.parse("RP is SD-efficient")).domain(Domain.SINGLE_PEAKED).counting(true);
    SearchResult reduced = search.run();
    SearchResult plain = search.symmetry(false).run();
    assertEquals(Renaming.NONE, plain.sizes().get(2).renaming());
    assertEquals(plain.sizes().get(2).violating(), reduced.sizes().get(2).violating());
    assertEquals(plain.counterexample(), reduced.counterexample());
    assertTrue(Domain.SINGLE_PEAKED.contains(reduced.counterexample().orElseThrow().profile()));
  }

  @Test
  void namesAreReadOrRefused() {
    assertEquals(Domain.types(3), Domain.parse(" Types:3"));
    for (String bad : List.of("", "types", "types:0", "types:-1", "types:99999999999", "peaked")) {
      assertThrows(InputException.class, () -> Domain.parse(bad), bad);
    }
  }

  private static void walk(Domain domain, Renaming renaming, int n, Classes.Visitor visitor) {
    Walk walk = Walk.of(domain, renaming, n);
    for (long unit = 0; unit < walk.units(); unit++) {
      walk.visit(unit, visitor);
    }
  }

  private static List<Map.Entry<String, Long>> visited(Domain domain, Renaming renaming, int n) {
    List<Map.Entry<String, Long>> seen = new ArrayList<>();
    walk(
        domain,
        renaming,
        n,
        (profile, size, multisets) ->
            seen.add(Map.entry(Ranking.toProfile(profile).toString(), size)));
    return seen;
  }

  private static BigInteger covered(Domain domain, Renaming renaming, int n) {
    long[] sum = {0};
    walk(domain, renaming, n, (profile, size, multisets) -> (sum[0] += size) > 0);
    return BigInteger.valueOf(sum[0]);
  }

  private static List<Profile> everyProfile(int n) {
    List<Profile> all = List.of(Ranking.toProfile(Arrays.copyOf(Ranking.all(n), n)));
    for (int agent = 0; agent < n; agent++) {
      List<Profile> wider = new ArrayList<>();
      int[] ranking = Permutations.identity(n);
      do {
        for (Profile profile : all) {
          wider.add(profile.withRanking(agent, ranking));
        }
      } while (Permutations.next(ranking));
      all = wider;
    }
    return all;
  }

  private static String least(Profile profile, Renaming renaming) {
    List<String> images = new ArrayList<>();
    int[] newItem = Permutations.identity(profile.itemCount());
    do {
      int[][] rankings = new int[newItem.length][];
      Arrays.setAll(
          rankings, agent -> Arrays.stream(profile.ranking(agent)).map(i -> newItem[i]).toArray());
      if (renaming.ofAgents()) {
        Arrays.sort(rankings, Arrays::compare);
      }
      images.add(Profile.of(rankings).toString());
    } while (renaming.ofItems() && Permutations.next(newItem));
    return images.stream().sorted().findFirst().orElseThrow();
  }
}
