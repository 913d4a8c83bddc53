package allot.format;

import allot.model.InputException;
import allot.model.Internal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The one place where input files become text. */
@Internal
public final class TextFiles {
  private TextFiles() {}

  /** Returns a file's text without a byte-order mark. */
  public static String read(Path file) {
    try {
      return Files.readString(file).replaceFirst("^\uFEFF", "");
    } catch (IOException e) {
      throw new InputException("cannot read " + file + ": " + OutputFiles.cause(e), e);
    }
  }
}
