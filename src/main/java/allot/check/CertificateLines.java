package allot.check;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The lines of a compressed certificate, read one at a time. */
final class CertificateLines implements Closeable {
  static final int MAX_LENGTH = 200;

  private final Path file;
  private final InputStream raw;
  private final CRC32 checksum = new CRC32();
  private InputStream text = InputStream.nullInputStream();
  private long number;

  CertificateLines(Path file) throws IOException {
    this.file = file;
    raw = Files.newInputStream(file);
  }

  String next() throws IOException {
    number++;
    StringBuilder line = new StringBuilder();
    for (int c = read(); c != '\n'; c = read()) {
      require(c >= 0, "the text stops before 'end'");
      require(c >= ' ' && c <= '~', "it is not plain ASCII text");
      require(line.length() < MAX_LENGTH, "it is longer than " + MAX_LENGTH + " characters");
      line.append((char) c);
    }
    return line.toString();
  }

  private int read() throws IOException {
    try {
      if (!(text instanceof BufferedInputStream)) {
        text = new BufferedInputStream(new CheckedInputStream(new GZIPInputStream(raw), checksum));
      }
      return text.read();
    } catch (EOFException | ZipException e) {
      throw new Rejected("the compressed file is cut short or damaged");
    }
  }

  void requireEnd() throws IOException {
    require(read() < 0, "there is text after 'end'");
    // GZIPInputStream passes over stray bytes, so see that the file closes with the checksum.
    try (RandomAccessFile tail = new RandomAccessFile(file.toFile(), "r")) {
      tail.seek(tail.length() - 8);
      Rejected.unless(
          Integer.reverseBytes(tail.readInt()) == (int) checksum.getValue(),
          "there are bytes after the compressed text");
    }
  }

  Rejected wrong(String reason) {
    return new Rejected("line " + number + ": " + reason);
  }

  void require(boolean condition, String reason) {
    if (!condition) {
      throw wrong(reason);
    }
  }

  @Override
  public void close() throws IOException {
    try (raw) {
      text.close();
    }
  }
}
