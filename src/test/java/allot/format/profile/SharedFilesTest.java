package allot.format.profile;

import static allot.format.profile.Read.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allot.format.TextFiles;
import allot.model.Profile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Published files, which are kept beside the project for their licence. */
class SharedFilesTest {
  private static final Path SHARED = Path.of("..", "shared");

  @BeforeEach
  void skipWithoutTheFiles() {
    assumeTrue(Files.isDirectory(SHARED.resolve("preflib")));
  }

  private static Read read(String name, UnaryOperator<ProfileReader> options) {
    return Read.of(TextFiles.bytes(SHARED.resolve(name)), options);
  }

  private static Profile prefLib(String name) {
    return read("preflib/" + name, ProfileReader::lastTieUnlisted).profile();
  }

  private static List<List<String>> rankings(Profile profile) {
    return IntStream.range(0, profile.agentCount()).mapToObj(profile::rankingNames).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "00003-00000001.toc, 10, 32",
    "00004-00000120.soc, 674, 4",
    "00009-00000001.soc, 146, 9",
    "00012-00000001.soc, 30, 11",
    "00032-00000004.toi, 15, 12",
    "00035-00000002.soc, 42, 15",
    "00038-00000001.soi, 35, 61",
    "00038-00000001.toc, 35, 61",
    "00038-00000008.soi, 51, 147",
    "00052-00000001.soc, 6, 6",
    "00052-00000013.soc, 9, 9"
  })
  void everyFileIsReadAndCanBeWrittenBack(String name, int agents, int items) {
    Profile profile = read("preflib/" + name, ProfileReader::breakTiesInItemOrder).profile();
    assertEquals(List.of(agents, items), List.of(profile.agentCount(), profile.itemCount()));
    assertEquals(profile, Read.of(PrefLibWriter.write(profile, name, "", "")).profile());
  }

  @ParameterizedTest
  @ValueSource(strings = {"00009-00000001.soc", "00038-00000008.soi"})
  void aLegacyFileEqualsItsTwin(String name) {
    assertEquals(prefLib(name), prefLib("legacy/" + name));
  }

  @Test
  void withoutItsLastTiesTheImbuedFileHasTheOriginalBids() {
    assertEquals(
        Set.copyOf(rankings(prefLib("00038-00000001.soi"))),
        Set.copyOf(rankings(prefLib("00038-00000001.toc"))));
  }

  @Test
  void aChosenColumnOfTheBreakfastTableIsItsPrefLibFileLessOneAgent() {
    String table = "preflib/00035-00000001.csv";
    assertRefused(() -> read(table, r -> r), "'Overall preference'", "--columns");
    Profile column = read(table, r -> r.columns("Overall preference")).profile();
    Profile whole = prefLib("00035-00000002.soc");
    assertEquals(41, column.agentCount());
    assertEquals(
        IntStream.range(1, 42)
            .mapToObj(a -> Arrays.toString(whole.ranking(a)))
            .collect(Collectors.toSet()),
        IntStream.range(0, 41)
            .mapToObj(a -> Arrays.toString(column.ranking(a)))
            .collect(Collectors.toSet()));
  }

  @Test
  void theSmallSurveysGiveTheirStatedResults() {
    for (String name : List.of("grid-by-item", "choices-by-rank", "ranking-in-one-cell")) {
      assertEquals(
          Read.of(Samples.JSON).profile(), read("inputs/" + name + ".csv", r -> r).profile());
    }
    assertEquals("P1: a > b > c; P2: a; P3: b > c", read("inputs/padded.csv", r -> r).rankings());
    assertRefused(() -> read("inputs/bare-numbers.csv", r -> r), "ambiguous", "--layout");
    assertRefused(() -> read("inputs/repeated.csv", r -> r), "line 2", "item 'a'");
    assertEquals(
        "=1+1: R&D_50% > \\input{x}; P|2: \\input{x} > R&D_50%",
        read("inputs/special-text.csv", r -> r).rankings());
  }
}
