package allot.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  private static void assertRefused(Executable reading, String words) {
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncoding(String name) throws IOException {
    byte[] bytes = "\uFEFFZoë\r\n屋根裏\r".getBytes(Charset.forName(name));
    assertEquals("Zoë\n屋根裏\n", TextFiles.read(Files.write(folder.resolve("f"), bytes)));
    assertEquals("Zoë\n屋根裏\n", TextFiles.decode(bytes, "f", ISO_8859_1, notes::add));
    assertEquals(List.of(), notes);
  }

  @Test
  void westernTextIsReadOnlyWithANote() throws IOException {
    Path file = folder.resolve("f");
    Files.write(file, "a\nZoë’s 5€".getBytes(Charset.forName("windows-1252")));
    assertEquals("a\nZoë’s 5€", TextFiles.read(file, notes::add));
    assertTrue(notes.get(0).contains("windows-1252"));
    assertRefused(() -> TextFiles.read(file), "line 2: the encoding is not UTF-8");
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Чердак", "windows-31j, 屋根裏部屋", "GBK, 北边阁楼", "windows-949, 다락방"})
  void otherCodePagesAreOfferedButNotGuessed(String name, String word) {
    Charset charset = Charset.forName(name);
    byte[] bytes = ("x," + word + "\n").getBytes(charset);
    assertRefused(() -> TextFiles.decode(bytes, "f", null, notes::add), name + " reads '" + word);
    assertEquals("x," + word + "\n", TextFiles.decode(bytes, "f", charset, notes::add));
  }

  @Test
  void aStrayByteInUtf8OrANulIsRefused() {
    byte[] mixed = {(byte) 0xC3, (byte) 0xA9, '\n', (byte) 0xE9, '\n'};
    assertRefused(() -> TextFiles.decode(mixed, "f", notes::add), "line 2");
    byte[] nul = {'a', 'b', '\n', 'c', 'd', 0};
    assertRefused(() -> TextFiles.decode(nul, "f", notes::add), "line 2: a NUL");
  }

  @Test
  void sizeIsLimitedForFilesAndStreams() throws IOException {
    Path file = folder.resolve("f");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(TextFiles.MAX_BYTES + 1L);
    }
    assertRefused(() -> TextFiles.read(file), "limit of 50 MB");
    assertRefused(
        () -> TextFiles.bytes(new ByteArrayInputStream(new byte[TextFiles.MAX_BYTES + 1]), "f"),
        "limit of 50 MB");
    assertRefused(() -> TextFiles.read(folder), "it is a folder");
  }
}
