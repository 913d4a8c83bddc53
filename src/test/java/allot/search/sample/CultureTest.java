package allot.search.sample;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import allot.model.Permutations;
import allot.model.Ranking;
import allot.search.classes.Classes;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CultureTest {
  private static final int DRAWS = 40_000;

  @ParameterizedTest
  @CsvSource({"IC,2,4", "IC,3,216", "IAC,2,3", "IAC,3,56", "IANC,2,2", "IANC,3,10", "IANC,4,762"})
  void anImpartialCultureIsUniformOverItsPopulation(Impartial culture, int n, int population) {
    Map<List<Integer>, Double> expected = new HashMap<>();
    Map<List<Integer>, Integer> seen = frequencies(culture, n, drawn -> member(culture, drawn));
    seen.keySet().forEach(member -> expected.put(member, 1.0));
    assertEquals(population, seen.size());
    assertEquals(BigInteger.valueOf(population), culture.population(n));
    assertFits(expected, seen);
  }

  @ParameterizedTest
  @ValueSource(strings = {"IAC", "IANC"})
  void renamingsOfAProfileAreEquallyLikely(Impartial culture) {
    Map<List<Integer>, Integer> sizes = new HashMap<>();
    threeAgents().forEach(profile -> sizes.merge(member(culture, profile), 1, Integer::sum));
    assertProfilesFit(culture, profile -> 1.0 / sizes.getOrDefault(member(culture, profile), 0));
  }

  @Test
  void theClassesNumberWhatBurnsidesLemmaSays() {
    for (int n = 1; n <= 8; n++) {
      assertEquals(Classes.count(n), Impartial.IANC.population(n));
    }
  }

  @Test
  void mallowsWeighsEachDisagreementByTheDispersion() {
    Map<List<Integer>, Double> expected = new HashMap<>();
    for (int[] ranking : rankings(4)) {
      expected.put(List.of(Permutations.index(ranking)), Math.pow(0.6, inversions(ranking)));
    }
    assertFits(
        expected,
        frequencies(Culture.parse("mallows:0.6"), 4, p -> List.of(Permutations.index(p[3]))));
    assertProfilesFit(
        Culture.parse("mallows:3/4"),
        profile -> Math.pow(0.75, Arrays.stream(profile).mapToInt(CultureTest::inversions).sum()));
    assertProfilesFit(Culture.parse("mallows:1"), profile -> 1);
    assertEquals(
        Map.of(List.of(0, 0, 0), DRAWS),
        frequencies(Culture.parse("mallows:0"), 3, CultureTest::indices));
  }

  @Test
  void singlePeakedRankingsAreEquallyLikelyAndNoOthersOccur() {
    Culture culture = Culture.parse("Single-Peaked");
    Map<List<Integer>, Double> expected = new HashMap<>();
    rankings(5).stream()
        .filter(CultureTest::isSinglePeaked)
        .forEach(ranking -> expected.put(List.of(Permutations.index(ranking)), 1.0));
    assertEquals(16, expected.size());
    assertFits(expected, frequencies(culture, 5, p -> List.of(Permutations.index(p[0]))));
    assertProfilesFit(culture, p -> Arrays.stream(p).allMatch(CultureTest::isSinglePeaked) ? 1 : 0);
  }

  @ParameterizedTest
  @CsvSource({"ianc,IANC", "Mallows:.50,mallows:0.5", "mallows:1/3,mallows:1/3"})
  void aNameReadsBackAsTheSameCulture(String text, String name) {
    assertEquals(name, Culture.parse(text).name());
    assertEquals(Culture.parse(text), Culture.parse(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "urn", "mallows", "mallows:2", "mallows:-1", "mallows:1e-99"})
  void otherNamesAreRefused(String text) {
    assertThrows(InputException.class, () -> Culture.parse(text));
  }

  private static void assertProfilesFit(Culture culture, ToDoubleFunction<int[][]> weight) {
    Map<List<Integer>, Double> expected = new HashMap<>();
    threeAgents()
        .filter(profile -> weight.applyAsDouble(profile) > 0)
        .forEach(profile -> expected.put(indices(profile), weight.applyAsDouble(profile)));
    assertFits(expected, frequencies(culture, 3, CultureTest::indices));
  }

  /** Pearson's statistic may pass its mean by four standard deviations. */
  private static void assertFits(
      Map<List<Integer>, Double> weights, Map<List<Integer>, Integer> seen) {
    assertEquals(weights.keySet(), seen.keySet());
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    double statistic = 0;
    for (Map.Entry<List<Integer>, Double> entry : weights.entrySet()) {
      double expected = DRAWS * entry.getValue() / total;
      statistic += Math.pow(seen.getOrDefault(entry.getKey(), 0) - expected, 2) / expected;
    }
    int freedom = weights.size() - 1;
    assertTrue(statistic < freedom + 4 * Math.sqrt(2 * freedom), "chi-squared " + statistic);
  }

  private static Map<List<Integer>, Integer> frequencies(
      Culture culture, int n, Function<int[][], List<Integer>> key) {
    ProfileSampler sampler = culture.sampler(n);
    Map<List<Integer>, Integer> seen = new HashMap<>();
    for (int sample = 0; sample < DRAWS; sample++) {
      UniformRandomProvider random = Chance.forSample(1, n, sample);
      seen.merge(key.apply(sampler.draw(random)), 1, Integer::sum);
    }
    return seen;
  }

  /** Names what the culture takes the profile to be, by the least of its renamings. */
  private static List<Integer> member(Impartial culture, int[][] profile) {
    if (culture != Impartial.IANC) {
      return culture == Impartial.IC
          ? indices(profile)
          : indices(profile).stream().sorted().toList();
    }
    int[] least = {Integer.MAX_VALUE};
    for (int[] base : profile) {
      Ranking names = new Ranking(base);
      int[] renamed = new int[profile.length];
      Arrays.setAll(
          renamed, i -> Permutations.index(Arrays.stream(profile[i]).map(names::rankOf).toArray()));
      Arrays.sort(renamed);
      least = Arrays.compare(renamed, least) < 0 ? renamed : least;
    }
    return Arrays.stream(least).boxed().toList();
  }

  private static List<Integer> indices(int[][] profile) {
    return Arrays.stream(profile).map(Permutations::index).toList();
  }

  private static List<int[]> rankings(int n) {
    return Arrays.stream(Ranking.all(n))
        .map(ranking -> IntStream.range(0, n).map(ranking::itemAt).toArray())
        .toList();
  }

  private static Stream<int[][]> threeAgents() {
    List<int[]> all = rankings(3);
    return IntStream.range(0, 216)
        .mapToObj(i -> new int[][] {all.get(i / 36), all.get(i / 6 % 6), all.get(i % 6)});
  }

  private static int inversions(int[] ranking) {
    int count = 0;
    for (int i = 0; i < ranking.length; i++) {
      for (int j = 0; j < i; j++) {
        count += ranking[j] > ranking[i] ? 1 : 0;
      }
    }
    return count;
  }

  /** No item is worse than both of its neighbours on the axis. */
  private static boolean isSinglePeaked(int[] items) {
    Ranking ranking = new Ranking(items);
    return IntStream.range(1, items.length - 1)
        .noneMatch(x -> ranking.rankOf(x) > Math.max(ranking.rankOf(x - 1), ranking.rankOf(x + 1)));
  }
}
