package allot.search.classes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Ranking;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassesTest {
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 2, 3", "3, 10, 56", "4, 762, 17550", "5, 1876255, 225150024"})
  void classesNumberWhatBurnsideSaysAndCoverEveryProfile(int n, long expected, long allMultisets) {
    Classes classes = new Classes(n);
    long[] sums = new long[3];
    for (long unit = 0; unit < classes.units(); unit++) {
      classes.visit(
          unit,
          (profile, profiles, multisets) -> {
            sums[0]++;
            sums[1] += profiles;
            sums[2] += multisets;
            return true;
          });
    }
    assertArrayEquals(
        new long[] {expected, Counts.profiles(n).longValueExact(), allMultisets}, sums);
    assertEquals(BigInteger.valueOf(expected), Classes.count(n));
  }

  @Test
  void burnsideCountsTheClassesOfSix() {
    assertEquals(new BigInteger("274382326290"), Classes.count(6));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void classesComeInOrderWithTheSizesThatAllProfilesGive(int n) {
    Ranking[] all = Ranking.all(n);
    Map<int[], Long> sizes = new TreeMap<>(Arrays::compare);
    Ranking[] profile = new Ranking[n];
    for (int code = 0; code < Counts.profiles(n).intValueExact(); code++) {
      for (int agent = 0, rest = code; agent < n; agent++, rest /= all.length) {
        profile[agent] = all[rest % all.length];
      }
      sizes.merge(least(profile), 1L, Long::sum);
    }
    List<String> visited = new ArrayList<>();
    Classes classes = new Classes(n);
    for (long unit = 0; unit < classes.units(); unit++) {
      classes.visit(
          unit,
          (rankings, profiles, multisets) ->
              visited.add(Arrays.toString(indices(rankings)) + profiles));
    }
    assertEquals(
        sizes.entrySet().stream()
            .map(entry -> Arrays.toString(entry.getKey()) + entry.getValue())
            .toList(),
        visited);
  }

  private static final Classes SIX = new Classes(6);

  /**
   * A unit of n = 6 is five rankings; it must give just those sixth ones that make a least profile.
   */
  @Property(seed = "1", tries = 25)
  void unitsOfSixHoldExactlyTheLeastProfiles(@ForAll @IntRange(max = 150_000_000) int unit) {
    List<Ranking[]> visited = new ArrayList<>();
    for (long next = unit; visited.isEmpty(); next++) {
      SIX.visit(next, (profile, profiles, multisets) -> visited.add(profile.clone()));
    }
    Ranking[] profile = visited.get(0).clone();
    List<Integer> expected = new ArrayList<>();
    for (Ranking last : Ranking.all(6)) {
      profile[5] = last;
      if (Arrays.equals(indices(profile), least(profile))) {
        expected.add(last.index());
      }
    }
    assertEquals(expected, visited.stream().map(each -> each[5].index()).toList());
  }

  @Test
  void sevenStartsWithTheUnanimousProfile() {
    assertFalse(
        new Classes(7)
            .visit(
                0,
                (profile, profiles, multisets) -> {
                  assertTrue(Arrays.stream(profile).allMatch(ranking -> ranking.index() == 0));
                  assertEquals(5040, profiles);
                  return false;
                }));
  }

  private static int[] indices(Ranking[] profile) {
    return Arrays.stream(profile).mapToInt(Ranking::index).toArray();
  }

  /** The least profile starts with abc..., so it is one agent's renaming of the items, sorted. */
  private static int[] least(Ranking[] profile) {
    int[] least = null;
    for (Ranking base : profile) {
      int[] image = new int[profile.length];
      for (int agent = 0; agent < image.length; agent++) {
        image[agent] =
            Permutations.index(
                IntStream.range(0, image.length)
                    .map(profile[agent]::itemAt)
                    .map(base::rankOf)
                    .toArray());
      }
      Arrays.sort(image);
      least = least == null || Arrays.compare(image, least) < 0 ? image : least;
    }
    return least;
  }
}
