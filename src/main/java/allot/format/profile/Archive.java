package allot.format.profile;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Refuses a workbook that would fill the memory, before the library opens it. */
final class Archive {
  private static final long MAX_UNPACKED = 200_000_000;

  /** Sheets are streamed; the other parts are held in memory. */
  private static final long MAX_HELD = 30_000_000;

  /** Far more than a spreadsheet allows in a cell. */
  private static final int MAX_TEXT = 1_000_000;

  /** The last column is XFD, and the library makes room for every cell before the one it meets. */
  private static final int COLUMN_LETTERS = 3;

  private static final int ADDRESS = ' ' << 24 | 'r' << 16 | '=' << 8 | '"';

  private Archive() {}

  static void requireSmall(byte[] bytes, Source file) throws IOException {
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      long total = 0;
      for (ZipArchiveEntry entry : entries) {
        boolean held = entry.getName().matches("(?is)(?!.*worksheets/).*\\.(xml|rels)");
        total += Math.min(entry.getSize(), MAX_UNPACKED + 1);
        if (total > MAX_UNPACKED || (held && entry.getSize() > MAX_HELD)) {
          throw file.error(
              "it unpacks to more than the limit of %d MB, or %d MB of shared text"
                  .formatted(MAX_UNPACKED / 1_000_000, MAX_HELD / 1_000_000));
        }
      }
      for (ZipArchiveEntry entry : entries) {
        try (InputStream in = zip.getInputStream(entry)) {
          requireAsDeclared(in, entry, file);
        }
      }
    }
  }

  /** An archive's directory can understate a size, so each part is also unpacked and measured. */
  private static void requireAsDeclared(InputStream in, ZipArchiveEntry entry, Source file)
      throws IOException {
    boolean xml = entry.getName().endsWith(".xml");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    int sinceTag = 0;
    int lastFour = 0;
    int addressLetters = -1;
    for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
      size += length;
      if (size > entry.getSize()) {
        throw file.error("it is damaged: it unpacks to more than the size that it declares");
      }
      for (int at = 0; xml && at < length; at++) {
        byte next = buffer[at];
        sinceTag = next == '<' ? 0 : sinceTag + 1;
        lastFour = lastFour << Byte.SIZE | Byte.toUnsignedInt(next);
        addressLetters =
            lastFour == ADDRESS ? 0 : addressLetters >= 0 && next >= 'A' ? addressLetters + 1 : -1;
        if (sinceTag > MAX_TEXT) {
          throw file.error("a cell is past the limit of " + Source.count(MAX_TEXT, "character"));
        } else if (addressLetters > COLUMN_LETTERS && entry.getName().contains("worksheets/")) {
          throw file.error("it is damaged: a cell lies past a sheet's last column");
        }
      }
    }
  }
}
