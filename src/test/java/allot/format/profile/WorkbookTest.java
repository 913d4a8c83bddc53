package allot.format.profile;

import static allot.format.profile.Read.ROOMS;
import static allot.format.profile.Read.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final LocalDateTime NOON = LocalDateTime.of(2025, 9, 14, 12, 0);
  static final Object[][] GRID = {
    {"House draw"},
    {},
    {null, "Start time", "Name", "Attic", "Garden", "Loft, north"},
    {null, NOON, "P1", 1, 2, 3},
    {null, NOON, "P2", "1", 3.0, 2},
    {null, NOON, "P3", 2, 1, 3}
  };
  private static final Object[][] OTHER = {{"1st", "2nd"}, {"x", "y"}};
  private static final Object[][] PROSE = {{"Fill in the next sheet, please."}};

  static byte[] workbook(Object[][]... sheets) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (var workbook = new org.dhatim.fastexcel.Workbook(out, "test", "1.0")) {
      for (int at = 0; at < sheets.length; at++) {
        Worksheet sheet = workbook.newWorksheet("Tab " + (char) ('A' + at));
        for (int row = 0; row < sheets[at].length; row++) {
          for (int column = 0; column < sheets[at][row].length; column++) {
            Object value = sheets[at][row][column];
            if (value instanceof Number number) {
              sheet.value(row, column, number);
            } else if (value instanceof LocalDateTime time) {
              sheet.value(row, column, time);
            } else if (value instanceof String text && text.startsWith("=")) {
              sheet.formula(row, column, text.substring(1));
            } else if (value instanceof String text) {
              sheet.value(row, column, text);
            }
          }
        }
      }
    }
    return out.toByteArray();
  }

  private static byte[] zip(String name, String content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write(content.getBytes(UTF_8));
    }
    return out.toByteArray();
  }

  /** Rewrites the size in the archive's directory, which is 24 bytes into its only entry. */
  private static byte[] declaring(int size, byte[] zip) {
    ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
    bytes.putInt(bytes.getInt(zip.length - 6) + 24, size);
    return zip;
  }

  private static void assertBad(byte[] bytes, String... words) {
    assertRefused(() -> Read.of(bytes, r -> r), words);
  }

  @Test
  void theOnlySheetWithRankingsIsRead() throws IOException {
    Read read = Read.of(workbook(PROSE, GRID, new Object[0][]), r -> r);
    assertEquals(ROOMS, read.rankings());
    read.assertNoted("sheet 'Tab B'");
    read.assertNoted("Passed over 'Tab A'");
  }

  @Test
  void twoSheetsWithRankingsMustBeChosenBetween() throws IOException {
    byte[] bytes = workbook(GRID, OTHER);
    assertBad(bytes, "'Tab A', 'Tab B'", "--sheet");
    assertEquals("1: x > y", Read.of(bytes, r -> r.sheet("tab b")).rankings());
    assertEquals(ROOMS, Read.of(bytes, r -> r.sheet("1")).rankings());
    assertRefused(() -> Read.of(bytes, r -> r.sheet("3")), "no sheet '3'");
  }

  @Test
  void faultsNameTheSheetAndTheRow() throws IOException {
    assertBad(workbook(new Object[][] {{"1st", "2nd"}, {}, {"x", "x"}}), "'Tab A'), row 3");
    assertBad(workbook(new Object[][] {{"1st", "2nd"}, {"x", "=A9"}}), "B2 has no stored value");
  }

  @Test
  void otherArchivesAreRefused() throws IOException {
    assertBad(zip("content.xml", "<a/>"), "no xlsx workbook");
    assertBad(Arrays.copyOf(workbook(GRID), 900), "damaged");
    assertBad(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}, "xls");
  }

  @Test
  void aWorkbookThatWouldFillTheMemoryIsRefused() throws IOException {
    String sheet = "xl/worksheets/sheet1.xml";
    assertBad(declaring(2_000_000_000, zip(sheet, "<a/>")), "limit of 200 MB");
    assertBad(declaring(40_000_000, zip("xl/sharedStrings.xml", "<a/>")), "shared text");
    assertBad(declaring(10, zip(sheet, "<a/>".repeat(1000))), "size that it declares");
    assertBad(zip(sheet, "x".repeat(1_100_000)), "1,000,000 characters");
    assertBad(zip(sheet, "<c r=\"ZZZZZZ1\"/>"), "last column");
  }
}
