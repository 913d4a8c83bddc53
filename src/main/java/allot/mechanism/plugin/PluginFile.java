package allot.mechanism.plugin;

import allot.model.InputException;
import allot.model.Internal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A Java source or a jar. It is read once, so that the code that runs is the code that was hashed.
 *
 * @param name the file's name, whose ending tells its kind
 */
@Internal
@SuppressWarnings("ArrayRecordComponent")
public record PluginFile(String name, byte[] bytes) {
  private static final int MAX_BYTES = 256 << 20;

  public static PluginFile read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          "cannot read the plug-in %s: %s"
              .formatted(file, Files.exists(file) ? "it is not a file" : "no such file"));
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      if (bytes.length > MAX_BYTES) {
        throw new InputException("the plug-in " + file + " is past the limit of 256 MB");
      }
      return new PluginFile(String.valueOf(file.getFileName()), bytes);
    } catch (IOException e) {
      throw new InputException("cannot read the plug-in " + file + ": " + e, e);
    }
  }
}
