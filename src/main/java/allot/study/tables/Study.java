package allot.study.tables;

import allot.measure.Scores;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.Internal;
import allot.search.sample.Culture;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The rows and columns of a table at one size. Its cells are numbered row by row.
 *
 * @param tieBreaks whether two last rows give each measure's least and greatest value over the
 *     matchings of greatest total Borda score
 */
@Internal
public record Study(
    int n, List<Mechanism> mechanisms, List<Measure> measures, Scores scores, boolean tieBreaks) {
  public static final String LEAST = "max (least)";
  public static final String GREATEST = "max (greatest)";

  /** Up to here, every matrix is cheap enough to compute for each sampled profile. */
  static final int MAX_FULL = 8;

  private static final int MAX_MECHANISMS = 100;

  /** Keeps a utility with ten decimals within a long. */
  private static final int MAX_SCORE = 1_000_000;

  public Study {
    mechanisms = List.copyOf(mechanisms);
    measures = List.copyOf(measures);
    if (n < 2 || n > Culture.MAX_AGENTS) {
      throw new InputException("tables take n from 2 to " + Culture.MAX_AGENTS + ", not " + n);
    }
    if (measures.isEmpty() || (mechanisms.isEmpty() && !tieBreaks)) {
      throw new InputException("a table needs a mechanism and a measure");
    }
    if (mechanisms.size() > MAX_MECHANISMS) {
      throw new InputException("a table takes at most " + MAX_MECHANISMS + " mechanisms");
    }
    if (tieBreaks && n > MAX_FULL) {
      throw new InputException("tie-breaks are listed for n up to " + MAX_FULL + ", not " + n);
    }
    if (scores.at(0, n).compareTo(BigFraction.of(MAX_SCORE)) > 0) {
      throw new InputException("tables take scores up to " + MAX_SCORE + ". Scale them down.");
    }
  }

  /** Returns the paper's twelve measures where matrices are cheap, and beyond that Util alone. */
  public static List<Measure> usualMeasures(int n) {
    return n <= MAX_FULL ? Measure.twelve() : List.of(Measure.UTIL);
  }

  public List<String> rows() {
    List<String> rows = new ArrayList<>(mechanisms.stream().map(Mechanism::name).toList());
    if (tieBreaks) {
      rows.addAll(List.of(LEAST, GREATEST));
    }
    return rows;
  }

  int cells() {
    return (mechanisms.size() + (tieBreaks ? 2 : 0)) * measures.size();
  }

  /** Returns a job's recipe: this study, and the job's own entries. */
  Map<String, String> recipe(Map<String, String> own) {
    Map<String, String> recipe = new TreeMap<>(own);
    recipe.put("n", Integer.toString(n));
    recipe.put(
        "mechanisms", mechanisms.stream().map(Mechanism::name).collect(Collectors.joining(",")));
    recipe.put("measures", measures.stream().map(Measure::label).collect(Collectors.joining(",")));
    recipe.put("scores", scores.toString());
    recipe.put("tieBreaks", Boolean.toString(tieBreaks));
    return recipe;
  }

  static Study of(Map<String, String> recipe, Mechanisms catalogue) {
    return new Study(
        Integer.parseInt(entry(recipe, "n")),
        list(entry(recipe, "mechanisms")).stream().map(catalogue::get).toList(),
        Measure.parse(list(entry(recipe, "measures"))),
        Scores.parse(entry(recipe, "scores")),
        Boolean.parseBoolean(entry(recipe, "tieBreaks")));
  }

  static String entry(Map<String, String> recipe, String key) {
    String value = recipe.get(key);
    if (value == null) {
      throw new InputException("the recipe of a table has no " + key);
    }
    return value;
  }

  static List<String> list(String text) {
    return text.isEmpty() ? List.of() : Arrays.asList(text.split(",", -1));
  }
}
