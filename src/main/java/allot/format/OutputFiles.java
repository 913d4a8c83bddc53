package allot.format;

import allot.model.InputException;
import allot.model.Internal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes files whole or not at all. */
@Internal
public final class OutputFiles {
  /** Produces a file's bytes. It may close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFiles() {}

  public static void write(Path file, String text) {
    write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /** Writes beside the file and then renames, so that a crash leaves the old content or the new. */
  public static void write(Path file, Content content) {
    Path draft = draftIn(file.toAbsolutePath().resolveSibling(""));
    try {
      try {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(createIn(draft)))) {
          content.writeTo(out);
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        if (Files.exists(draft)) {
          Files.delete(draft);
        }
      }
    } catch (IOException e) {
      throw new InputException("cannot write " + file + ": " + cause(e), e);
    }
  }

  /** Makes the folder and tries it, so that a long run does not fail at its end. */
  public static void requireWritable(Path folder) {
    try {
      Files.delete(createIn(draftIn(folder.toAbsolutePath())));
    } catch (IOException e) {
      throw new InputException("cannot write to the folder " + folder + ": " + cause(e), e);
    }
  }

  private static Path draftIn(Path folder) {
    return folder.resolve(
        ".allot-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  private static Path createIn(Path draft) throws IOException {
    Path folder = draft.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    return Files.createFile(draft);
  }

  /** Says in a few words why a file could not be used. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return String.valueOf(e.getMessage());
  }
}
