package allot.format;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import allot.model.InputException;
import allot.model.Names;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the encoding of bytes. No byte is ever replaced or dropped. */
final class Decoding {
  private static final String WESTERN = "windows-1252";
  private static final List<String> CODE_PAGES =
      List.of(WESTERN, "windows-1250", "windows-1251", "windows-31j", "GBK", "windows-949");
  private static final char MARK = '\uFEFF';
  private static final char REPLACEMENT = '\uFFFD';

  private Decoding() {}

  static String unicode(byte[] bytes, String place) {
    Charset marked = marked(bytes);
    return strictly(bytes, place, marked == null ? UTF_8 : marked, "Save the file as UTF-8.");
  }

  /** What the file says about itself outranks what the user says. */
  static String declared(byte[] bytes, String place, Charset encoding) {
    return marked(bytes) != null
        ? unicode(bytes, place)
        : strictly(bytes, place, encoding, "Give another --encoding.");
  }

  /** Reads Unicode, or else Western European text; {@code option} is whether --encoding exists. */
  static String detected(byte[] bytes, String place, Consumer<String> notes, boolean option) {
    if (marked(bytes) != null) {
      return unicode(bytes, place);
    }
    int fault = firstFault(bytes, UTF_8);
    if (fault < 0) {
      return new String(bytes, UTF_8);
    }
    String remedy = option ? "give --encoding" : "save it as UTF-8";
    Charset western = Charset.forName(WESTERN);
    if (looksWestern(bytes, western)) {
      notes.accept(
          "%s is not UTF-8, so it was read as %s. If names look wrong, %s."
              .formatted(place, WESTERN, remedy));
      return new String(bytes, western);
    }
    throw fault(
        bytes,
        fault,
        place,
        UTF_8,
        "Save the file as UTF-8" + (option ? ", or give --encoding" + samples(bytes, fault) : "."));
  }

  /** Returns the encoding that a byte-order mark, or the zeros of UTF-16, give away. */
  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || zerosAlternate(bytes, 1)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF) || zerosAlternate(bytes, 0)) {
      return UTF_16BE;
    }
    return null;
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int at = 0; at < start.length; at++) {
      if (at == bytes.length || bytes[at] != (byte) start[at]) {
        return false;
      }
    }
    return true;
  }

  private static boolean zerosAlternate(byte[] bytes, int high) {
    int units = Math.min(bytes.length / 2, 200);
    int narrow = 0;
    for (int unit = 0; unit < units; unit++) {
      narrow += bytes[2 * unit + high] == 0 && bytes[2 * unit + 1 - high] != 0 ? 1 : 0;
    }
    return 2 * narrow > units;
  }

  private static String strictly(byte[] bytes, String place, Charset encoding, String remedy) {
    int fault = firstFault(bytes, encoding);
    if (fault >= 0) {
      throw fault(bytes, fault, place, encoding, remedy);
    }
    int skip = encoding.equals(UTF_8) && startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    String text = new String(bytes, skip, bytes.length - skip, encoding);
    return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
  }

  /** Returns the offset of the first byte that the encoding cannot read, or -1. */
  private static int firstFault(byte[] bytes, Charset encoding) {
    CharsetDecoder decoder = encoding.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer scratch = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, scratch.clear(), true);
    } while (result.isOverflow());
    return result.isError() ? in.position() : -1;
  }

  /** Western text has its accents among plain letters; other scripts give runs of high bytes. */
  private static boolean looksWestern(byte[] bytes, Charset western) {
    int run = 0;
    for (byte value : bytes) {
      run = value < 0 ? run + 1 : 0;
      if (run > 3) {
        return false;
      }
    }
    // UTF-8 with one stray byte would have all its other accents garbled.
    boolean partlyUtf8 =
        new String(bytes, UTF_8).chars().anyMatch(c -> c > 0x7F && c != REPLACEMENT);
    return !partlyUtf8 && firstFault(bytes, western) < 0;
  }

  /** Shows how the text at the fault reads in each code page that can read the whole file. */
  private static String samples(byte[] bytes, int fault) {
    int start = fault;
    while (start > 0 && fault - start < 40 && (bytes[start - 1] < 0 || bytes[start - 1] >= '@')) {
      start--;
    }
    List<String> samples = new ArrayList<>();
    for (String name : CODE_PAGES) {
      if (Charset.isSupported(name) && firstFault(bytes, Charset.forName(name)) < 0) {
        int length = Math.min(48, bytes.length - start);
        Matcher word =
            Pattern.compile("[^,;\"\\t\\r\\n]{1,12}")
                .matcher(new String(bytes, start, length, Charset.forName(name)));
        samples.add(name + (word.find() ? " reads " + Names.quote(word.group()) : ""));
      }
    }
    return samples.isEmpty() ? "." : ": " + String.join(", ", samples) + ".";
  }

  private static InputException fault(
      byte[] bytes, int fault, String place, Charset encoding, String remedy) {
    String before = new String(bytes, 0, fault, encoding);
    if (before.indexOf('\0') >= 0) {
      return new InputException(place + " is not a text file");
    }
    return new InputException(
        "%s, line %d: the encoding is not %s. %s"
            .formatted(place, lineAt(before, before.length()), encoding.name(), remedy));
  }

  static int lineAt(String text, int offset) {
    int line = 1;
    for (int at = 0; at < offset; at++) {
      char letter = text.charAt(at);
      line += letter == '\n' || (letter == '\r' && !text.startsWith("\n", at + 1)) ? 1 : 0;
    }
    return line;
  }
}
