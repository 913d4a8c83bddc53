package allot.format.work;

import allot.format.OutputFiles;
import allot.model.InputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** The folder of one run's checkpoint. A lock, which dies with its process, keeps others out. */
final class CheckpointFolder implements AutoCloseable {
  private final Path folder;
  private @Nullable FileChannel lock;
  private boolean taken;

  CheckpointFolder(Path folder) {
    this.folder = folder;
  }

  Path path() {
    return folder;
  }

  Path file() {
    return folder.resolve("checkpoint.json");
  }

  /** Makes the folder and locks it. Returns false, from then on, if another run has it. */
  boolean acquire() {
    if (lock == null && !taken) {
      try {
        Files.createDirectories(folder);
        lock =
            FileChannel.open(
                folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      } catch (IOException e) {
        throw new InputException("cannot write to " + folder + ": " + OutputFiles.cause(e), e);
      }
      taken = !tryLock(lock);
    }
    return !taken;
  }

  private static boolean tryLock(FileChannel channel) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some cluster file systems have no locks. Each save is still whole and valid.
      return true;
    }
  }

  void write(WorkFile checkpoint) {
    checkpoint.write(file());
    if (!Files.exists(folder.resolve(".gitignore"))) {
      OutputFiles.write(folder.resolve(".gitignore"), "*\n");
    }
  }

  /** Removes the folder if this run holds it, with any draft that a killed run left. */
  void delete() {
    if (lock == null || taken) {
      return;
    }
    try {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(folder, "{checkpoint.json,.gitignore,.allot-*.tmp}")) {
        for (Path file : files) {
          Files.deleteIfExists(file);
        }
      }
      close();
      Files.deleteIfExists(folder.resolve("lock"));
      Files.delete(folder);
      Files.delete(folder.resolveSibling(""));
    } catch (IOException e) {
      // What is left belongs to other runs, or is a valid checkpoint.
    }
  }

  @Override
  public void close() {
    try {
      if (lock != null) {
        lock.close();
      }
    } catch (IOException e) {
      // The lock ends with the process at the latest.
    }
    lock = null;
  }
}
