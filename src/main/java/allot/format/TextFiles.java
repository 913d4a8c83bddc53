package allot.format;

import allot.model.InputException;
import allot.model.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one place where input files become text. The text has no byte-order mark and no Markdown code
 * fence around it, its lines end in {@code \n}, and they keep their numbers.
 */
@Internal
public final class TextFiles {
  /** Room for 3,000 rankings of 3,000 numbered items. */
  public static final int MAX_BYTES = 50_000_000;

  private static final String FENCE = "```";

  private TextFiles() {}

  /**
   * Reads UTF-8, UTF-16 or UTF-32. A legacy code page is refused, as no note could own up to it.
   */
  public static String read(Path file) {
    return tidy(Decoding.unicode(bytes(file), file.toString()), file.toString());
  }

  /** Also reads Western European text in windows-1252, and says so in a note. */
  public static String read(Path file, Consumer<String> notes) {
    return decode(bytes(file), file.toString(), notes);
  }

  /** Reads bytes as {@link #read(Path, Consumer)} does; {@code place} names them in messages. */
  public static String decode(byte[] bytes, String place, Consumer<String> notes) {
    return tidy(Decoding.detected(bytes, place, notes, false), place);
  }

  /** For callers that have the option --encoding, whose value is {@code encoding}. */
  public static String decode(
      byte[] bytes, String place, @Nullable Charset encoding, Consumer<String> notes) {
    return tidy(
        encoding == null
            ? Decoding.detected(bytes, place, notes, true)
            : Decoding.declared(bytes, place, encoding),
        place);
  }

  /** Returns a file's bytes, or refuses more than {@link #MAX_BYTES}. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("cannot read " + file + ": it is a folder");
    }
    try {
      if (Files.isRegularFile(file)) {
        requireSize(Files.size(file), file.toString());
        return Files.readAllBytes(file);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return bytes(in, file.toString());
      }
    } catch (IOException e) {
      throw unreadable(file.toString(), e);
    }
  }

  /** Returns the rest of a stream, or refuses more than {@link #MAX_BYTES}. It stays open. */
  public static byte[] bytes(InputStream in, String place) {
    try {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      requireSize(bytes.length, place);
      return bytes;
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  private static void requireSize(long size, String place) {
    if (size > MAX_BYTES) {
      throw new InputException(
          place + " is past the limit of " + MAX_BYTES / 1_000_000 + " MB for an input file");
    }
  }

  private static InputException unreadable(String place, IOException e) {
    return new InputException("cannot read " + place + ": " + OutputFiles.cause(e), e);
  }

  private static String tidy(String decoded, String place) {
    String text = decoded.replace("\r\n", "\n").replace('\r', '\n');
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw new InputException(
          "%s, line %d: a NUL character. This is not a text file, or it is damaged."
              .formatted(place, Decoding.lineAt(text, nul)));
    }
    if (text.startsWith(FENCE)) {
      int start = text.indexOf('\n');
      int end = text.lastIndexOf('\n' + FENCE);
      if (end > start && text.substring(end).strip().equals(FENCE)) {
        return text.substring(start, end + 1);
      }
    }
    return text;
  }
}
