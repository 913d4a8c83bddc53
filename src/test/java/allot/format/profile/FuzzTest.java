package allot.format.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.format.Json;
import allot.model.InputException;
import allot.model.Profile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damaged input gives a sound profile or a one-line refusal, and never another exception. */
class FuzzTest {
  private static final int TRIES = Integer.getInteger("allot.fuzz", 120);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\"",
          ":",
          ">",
          "=",
          "{",
          "}",
          "[",
          "]",
          "#",
          " ",
          "-",
          "0",
          "1",
          "7",
          "NA",
          "1st",
          "Name",
          "é",
          "\uD83D",
          "%s",
          "$1",
          "\\",
          "|",
          "99999999999999999999",
          "null");
  private static final List<UnaryOperator<ProfileReader>> OPTIONS =
      List.of(
          reader -> reader,
          ProfileReader::breakTiesInItemOrder,
          reader -> reader.breakTiesAtRandom(1).lastTieUnlisted(),
          ProfileReader::transpose,
          reader -> reader.header(2).names("1"),
          reader -> reader.columns("2-3"),
          reader -> reader.layout(Layout.BY_RANK),
          reader -> reader.layout(Layout.BY_ITEM).header(0),
          reader -> reader.layout(Layout.ONE_CELL),
          reader -> reader.layout(Layout.LINES),
          reader -> reader.layout(Layout.PREFLIB));

  static Stream<String> samples() {
    return Stream.concat(
        Samples.rooms().stream(),
        Stream.of(
            Samples.PREFLIB,
            Samples.LEGACY,
            PrefLibWriter.write(Profile.parse("ab,ba,ab").withCapacities(2, 0), "f", "", ""),
            "agent,ranking,a,b\n1,a > b,1,0\n2,b > a,0,1\n",
            "a,b,c\nb,a,c\n",
            "abc\nbac\n"));
  }

  private static String damaged(String sample, Random random) {
    StringBuilder text = new StringBuilder(sample);
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(random.nextBoolean() ? 3 : 60));
      switch (random.nextInt(3)) {
        case 0 -> text.delete(start, end);
        case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(start, end));
        default -> text.insert(start, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  /** Returns whether the input was read. */
  private static boolean survives(String input, String place, Supplier<Profile> reading) {
    Profile profile;
    try {
      profile = reading.get();
    } catch (InputException e) {
      assertTrue(e.getMessage().startsWith(place), () -> e + " for " + input);
      assertEquals(1, e.getMessage().lines().count(), () -> e + " for " + input);
      return false;
    } catch (RuntimeException e) {
      throw new AssertionError(input, e);
    }
    String json = Json.write(Map.of("items", profile.items(), "profile", profile));
    assertEquals(profile.toString(), Read.of(json).profile().toString(), input);
    return true;
  }

  @ParameterizedTest(name = "sample {index}")
  @MethodSource("samples")
  void text(String sample) {
    Random random = new Random(1);
    List<Boolean> outcomes = new ArrayList<>();
    for (int run = 0; run < TRIES; run++) {
      String text = damaged(sample, random);
      int option = random.nextInt(random.nextBoolean() ? 3 : OPTIONS.size());
      outcomes.add(
          survives(
              "option " + option + ": " + text,
              "file",
              () -> Read.of(text, OPTIONS.get(option)).profile()));
    }
    assertTrue(outcomes.contains(true) && outcomes.contains(false));
  }

  @Test
  void bytes() throws IOException {
    Random random = new Random(1);
    for (byte[] sample :
        List.of(WorkbookTest.workbook(WorkbookTest.GRID), Samples.LINES.getBytes(UTF_8))) {
      for (int run = 0; run < TRIES / 2; run++) {
        byte[] bytes = sample.clone();
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        survives("run " + run, "file", () -> Read.of(bytes, reader -> reader).profile());
      }
    }
  }

  @Test
  void capacities(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("seats");
    for (int run = 0; run < TRIES; run++) {
      String text = damaged(run % 2 == 0 ? "item,capacity\na,2\nb,0\n" : "a: 2\nb 1\n", random);
      Files.write(file, text.getBytes(UTF_8));
      survives(
          text,
          file.toString(),
          () -> Capacities.read(Profile.parse("ab"), file, null, note -> {}));
    }
  }

  @Test
  void inline() {
    Random random = new Random(1);
    for (int run = 0; run < TRIES; run++) {
      String text =
          damaged(run % 2 == 0 ? "abc,bac" : "a>b=c; {b,a}>c", random).replace("\uD83D", "");
      survives(
          text,
          "",
          () -> new ProfileReader(note -> {}).breakTiesInItemOrder().incomplete().readInline(text));
    }
  }
}
