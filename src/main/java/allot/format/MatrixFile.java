package allot.format;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Permutations;
import allot.model.Profile;
import java.math.BigInteger;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** Reads an assignment: plain rows of numbers, or the JSON or CSV of {@code allot assign}. */
@Internal
public final class MatrixFile {
  /** About 20,000 digits. */
  private static final int MAX_DENOMINATOR_BITS = 66_439;

  private final String text;
  private final String place;
  private final Consumer<String> notes;

  /** Takes a file's text; {@code place} names it in errors and notes. */
  public MatrixFile(String text, String place, Consumer<String> notes) {
    this.text = text;
    this.place = place;
    this.notes = notes;
  }

  public static MatrixFile read(Path file, Consumer<String> notes) {
    return new MatrixFile(TextFiles.read(file, notes), file.toString(), notes);
  }

  /** Returns a standard profile with the file's names, whose rankings mean nothing. */
  public Profile blankProfile() {
    MatrixGrid grid = MatrixGrid.of(text, place, 0, unused -> {});
    int n = grid.rows().size();
    int width = grid.rows().get(0).cells().size();
    if (width != n) {
      throw new InputException(
          "%s has %d rows and %d columns. Without a PROFILE the matrix must be square."
              .formatted(place, n, width));
    }
    Profile.requireSize(n, n);
    int[][] rankings = new int[n][];
    Arrays.fill(rankings, Permutations.identity(n));
    try {
      return Profile.of(
          grid.agents().size() == n ? grid.agents() : Names.agents(n),
          grid.items().size() == n ? grid.items() : Names.items(n),
          rankings);
    } catch (InputException e) {
      throw new InputException(place + ": " + e.getMessage(), e);
    }
  }

  /**
   * Returns the matrix, which is feasible for the profile, with its rows and columns in the
   * profile's order.
   *
   * @param snap whether decimals stand for the simple fractions that round to them
   */
  public Assignment assignment(Profile profile, boolean snap) {
    MatrixGrid grid = MatrixGrid.of(text, place, profile.itemCount(), notes);
    requireShape(grid, profile);
    int[] rowOf = match("agent", grid.agents(), profile.agents());
    int[] columnOf = match("item", grid.items(), profile.items());
    String[][] cells = new String[rowOf.length][columnOf.length];
    for (int agent = 0; agent < rowOf.length; agent++) {
      for (int item = 0; item < columnOf.length; item++) {
        cells[agent][item] = grid.rows().get(rowOf[agent]).cells().get(columnOf[item]);
      }
    }
    Map<String, BigFraction> values = parse(grid);
    Assignment matrix =
        Assignment.of(
            rowOf.length,
            columnOf.length,
            (a, x) -> values.getOrDefault(cells[a][x], BigFraction.ZERO));
    Snapping snapping = new Snapping(matrix, (agent, item) -> tidy(cells[agent][item]));
    Optional<Assignment> snapped = snap ? snapping.toFit(profile, notes) : Optional.empty();
    if (snapped.isPresent()) {
      return snapped.get();
    }
    try {
      matrix.requireFeasible(profile);
    } catch (InputException e) {
      boolean moved =
          !Arrays.equals(rowOf, Permutations.identity(rowOf.length))
              || !Arrays.equals(columnOf, Permutations.identity(columnOf.length));
      String remedy =
          snap
              ? ". No simple fractions near the entries fit either."
              : ". If the entries are rounded, --snap reads them as the nearest simple fractions.";
      throw new InputException(
          place
              + (moved ? ", in the profile's order: " : ": ")
              + e.getMessage()
              + (snapping.hasDecimals() ? remedy : ""),
          e);
    }
    return matrix;
  }

  private void requireShape(MatrixGrid grid, Profile profile) {
    if (grid.rows().size() != profile.agentCount()) {
      throw new InputException(
          "%s has %d rows of numbers, but the profile has %d agents"
              .formatted(place, grid.rows().size(), profile.agentCount()));
    }
    for (MatrixGrid.Row row : grid.rows()) {
      if (row.cells().size() != profile.itemCount()) {
        throw new InputException(
            "%s, %s has %d entries, but there are %d items"
                .formatted(place, row.where(), row.cells().size(), profile.itemCount()));
      }
    }
  }

  /** Returns where each of the profile's names stands in the file. */
  private int[] match(String kind, List<String> found, List<String> wanted) {
    if (found.isEmpty()) {
      return Permutations.identity(wanted.size());
    }
    if (found.size() != wanted.size()) {
      throw new InputException(
          "%s names %d %ss, but the profile has %d"
              .formatted(place, found.size(), kind, wanted.size()));
    }
    UnaryOperator<String> loose =
        name -> Normalizer.normalize(name, Normalizer.Form.NFKC).strip().toLowerCase(Locale.ROOT);
    UnaryOperator<String> key =
        wanted.stream().map(loose).distinct().count() == wanted.size() ? loose : name -> name;
    Map<String, Integer> places = new HashMap<>();
    for (String name : found) {
      if (places.put(key.apply(name), places.size()) != null) {
        throw new InputException("%s names %s %s twice".formatted(place, kind, Names.quote(name)));
      }
    }
    List<String> missing = wanted.stream().filter(n -> !places.containsKey(key.apply(n))).toList();
    if (missing.size() == wanted.size()
        && wanted.equals(Names.agents(wanted.size()))
        && kind.equals("agent")) {
      notes.accept(place + ": the profile's agents have no names, so rows are taken in order");
      return Permutations.identity(wanted.size());
    } else if (!missing.isEmpty()) {
      throw new InputException(
          "%s lacks the profile's %s %s. It names %s%s. Without names, the order decides."
              .formatted(
                  place,
                  kind,
                  Names.quote(missing.get(0)),
                  found.stream().limit(5).map(Names::quote).collect(Collectors.joining(", ")),
                  found.size() > 5 ? " and more" : ""));
    }
    return wanted.stream().mapToInt(name -> places.getOrDefault(key.apply(name), 0)).toArray();
  }

  /** Returns the value of each distinct cell. */
  private Map<String, BigFraction> parse(MatrixGrid grid) {
    Map<String, BigFraction> values = new HashMap<>();
    BigInteger common = BigInteger.ONE;
    for (MatrixGrid.Row row : grid.rows()) {
      for (int column = 0; column < row.cells().size(); column++) {
        String cell = row.cells().get(column);
        if (values.containsKey(cell)) {
          continue;
        }
        try {
          BigFraction value = probability(cell);
          values.put(cell, value);
          BigInteger own = value.getDenominator().abs();
          common = common.multiply(own.divide(own.gcd(common.mod(own))));
          if (common.bitLength() > MAX_DENOMINATOR_BITS) {
            throw new InputException(
                "the entries' common denominator passes " + Counts.text(20_000) + " digits");
          }
        } catch (InputException e) {
          throw new InputException(
              "%s, %s, entry %d: %s".formatted(place, row.where(), column + 1, e.getMessage()), e);
        }
      }
    }
    return values;
  }

  private static BigFraction probability(String cell) {
    String number = tidy(cell);
    if (number.isEmpty()) {
      throw new InputException("it is empty. Write 0 for no chance.");
    }
    BigFraction value = Fractions.parse(number);
    if (value.signum() < 0) {
      throw new InputException(Names.quote(cell) + " is negative");
    }
    return value;
  }

  /** Spells a number as {@link Fractions#parse} reads it. No probability has a thousands mark. */
  private static String tidy(String cell) {
    String number =
        Normalizer.normalize(cell, Normalizer.Form.NFKC)
            .strip()
            .replace('⁄', '/')
            .replace('−', '-');
    if (number.matches("[+-]?[0-9]*+,[0-9]++([eE][+-]?[0-9]++| ?%)?")) {
      number = number.replace(',', '.');
    }
    return number.matches("[+-]?[0-9.]++ ?%") ? number.replace("%", "").strip() + "e-2" : number;
  }
}
