package allot.format.work;

import allot.model.InputException;
import allot.model.Internal;
import allot.search.work.Job;
import allot.search.work.JobId;
import allot.search.work.Journal;
import allot.search.work.Span;
import allot.search.work.Stop;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves a run's finished units now and then, and gives them back to the same run. A run that ends
 * before its first save touches no file. A save that fails never ends the run.
 */
@Internal
public final class Checkpoint implements Journal, AutoCloseable {
  /** A run that is stopped sooner has nothing worth a file. */
  private static final Duration WORTH_SAVING = Duration.ofMillis(500);

  private final Path parent;
  private final RunId run;
  private final Duration interval;
  private final Stop stop;
  private final Consumer<String> notes;
  private final Map<JobId, List<Span<List<String>>>> jobs = new LinkedHashMap<>();
  private final long start = System.nanoTime();
  private long lastSave = start;
  private @Nullable CheckpointFolder folder;
  private boolean started;
  private boolean onDisk;
  private boolean savedOnStop;
  private boolean discarded;
  private String lastWarning = "";

  /**
   * Makes a checkpoint with a folder of its own under {@code parent}.
   *
   * @param notes receives remarks for the user
   */
  public Checkpoint(Path parent, RunId run, Duration interval, Stop stop, Consumer<String> notes) {
    this.parent = parent;
    this.run = run;
    this.interval = interval;
    this.stop = stop;
    this.notes = notes;
  }

  private CheckpointFolder folder() {
    if (folder == null) {
      folder = new CheckpointFolder(parent.resolve(run.fileName()));
    }
    return folder;
  }

  @Override
  public List<Span<List<String>>> recall(Job<?> job) {
    JobId id = JobId.of(job);
    if (!started && Files.isDirectory(parent) && Files.exists(folder().file())) {
      resume(id);
    }
    started = true;
    for (JobId saved : jobs.keySet()) {
      if (saved.units() != id.units() && saved.recipe().equals(id.recipe())) {
        throw refusal(folder().file() + " cuts '" + job.label() + "' into other units");
      }
    }
    return jobs.getOrDefault(id, List.of());
  }

  private void resume(JobId first) {
    Path file = folder().file();
    WorkFile saved;
    try {
      saved = WorkFile.read(file, WorkFile.CHECKPOINT);
    } catch (InputException e) {
      if (!Files.exists(file)) {
        return; // Another run has just finished.
      }
      throw refusal(e.getMessage());
    }
    Optional<String> difference = saved.run().differenceFrom(run);
    if (difference.isPresent()) {
      throw refusal(file + " is of " + difference.get());
    } else if (!saved.run().shard().equals(run.shard())) {
      throw refusal(file + " is of shard " + saved.run().shard());
    } else if (saved.jobs().keySet().stream().noneMatch(id -> id.recipe().equals(first.recipe()))) {
      throw refusal(file + " is of another claim or table than this command now asks for");
    }
    jobs.putAll(saved.jobs());
    onDisk = true;
    notes.accept("Resuming from " + folder().path());
    attempt(() -> {});
  }

  private InputException refusal(@Nullable String why) {
    discarded = true;
    return new InputException(
        "the checkpoint %s.\nDelete %s to start again.".formatted(why, folder().path()));
  }

  @Override
  public void note(Job<?> job, Supplier<List<Span<List<String>>>> finished, boolean last) {
    // A stopped run may be killed before its workers return, so it saves at once.
    boolean stopping = stop.requested() && !savedOnStop && hasLasted(WORTH_SAVING);
    boolean due = stopping || System.nanoTime() - lastSave >= interval.toNanos();
    if (due || last) {
      jobs.put(JobId.of(job), finished.get());
    }
    if (due) {
      savedOnStop |= stopping;
      save();
    }
  }

  private boolean hasLasted(Duration time) {
    return System.nanoTime() - start >= time.toNanos();
  }

  private boolean save() {
    boolean saved = attempt(() -> folder().write(new WorkFile(WorkFile.CHECKPOINT, run, jobs)));
    lastSave = System.nanoTime();
    onDisk |= saved;
    return saved;
  }

  /** Does something to the folder while holding it, or else warns. */
  private boolean attempt(Runnable change) {
    String warning;
    try {
      if (folder().acquire()) {
        change.run();
        lastWarning = "";
        return true;
      }
      warning = "Another run is saving to " + folder().path() + ", so this one saves nothing.";
    } catch (InputException e) {
      warning = "No checkpoint was saved: " + e.getMessage() + ". The run will try again.";
    }
    if (!warning.equals(lastWarning)) {
      notes.accept(warning);
    }
    lastWarning = warning;
    return false;
  }

  /** Removes the checkpoint, once the run's results are safely written. */
  public void discard() {
    discarded = true;
    if (folder != null) {
      folder.delete();
    }
  }

  /** Saves a last time, unless the checkpoint was discarded or the run was too short. */
  @Override
  public void close() {
    boolean wanted = onDisk || hasLasted(interval) || (stop.requested() && hasLasted(WORTH_SAVING));
    if (!discarded && !jobs.isEmpty() && wanted && save()) {
      notes.accept("Saved " + folder().path() + ". The same command resumes from there.");
    }
    if (folder != null) {
      folder.close();
    }
  }
}
