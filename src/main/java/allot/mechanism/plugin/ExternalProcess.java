package allot.mechanism.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import allot.mechanism.Faults;
import allot.model.Assignment;
import allot.model.InputException;
import allot.model.Profile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/**
 * One running copy of an external program. Two threads of its own work the pipes, so that the
 * caller waits on nothing that has no time limit.
 */
final class ExternalProcess {
  private static final int LONGEST_LINE = 128 << 20;
  private static final long TICK_MILLIS = 100;
  private static final long PARTING_MILLIS = 1000;

  private final String name;
  private final Duration timeout;
  private final Process process;
  private final Protocol protocol = new Protocol();
  private final BlockingQueue<String> requests = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> replies = new LinkedBlockingQueue<>(Batch.SIZE);
  private final Thread writer;
  private final Thread reader;
  // Once a process has died, its children can no longer be found through it.
  private final Set<ProcessHandle> offspring = ConcurrentHashMap.newKeySet();
  private volatile boolean overlong;
  private long nextId = 1;

  ExternalProcess(ExternalCommand command, Duration timeout) {
    name = command.name();
    this.timeout = timeout;
    ProcessBuilder builder =
        new ProcessBuilder(command.words()).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1");
    try {
      process = builder.start();
    } catch (IOException e) {
      throw new InputException(
          "cannot start %s: %s"
              .formatted(name, String.valueOf(e.getMessage()).replaceFirst("error=[0-9]+, ", "")),
          e);
    }
    writer = start(this::write, "allot-external-writer");
    reader = start(this::read, "allot-external-reader");
  }

  private static Thread start(Runnable work, String threadName) {
    Thread thread = new Thread(work, threadName);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Sends all the profiles, and then collects their checked matrices. */
  List<Assignment> ask(List<Profile> profiles) {
    if (nextId > 1) {
      return exchange(profiles);
    }
    // The first goes alone, so that what the program started is seen before a batch can kill it.
    List<Assignment> matrices = exchange(profiles.subList(0, 1));
    noteOffspring();
    matrices.addAll(exchange(profiles.subList(1, profiles.size())));
    return matrices;
  }

  private List<Assignment> exchange(List<Profile> profiles) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < profiles.size(); i++) {
      lines.append(Protocol.request(nextId + i, profiles.get(i)));
    }
    requests.add(lines.toString());
    List<Assignment> matrices = new ArrayList<>();
    for (Profile profile : profiles) {
      Assignment matrix;
      try {
        matrix = protocol.reply(nextId, nextLine());
      } catch (InputException e) {
        throw Faults.of(name, Faults.on(profile), String.valueOf(e.getMessage()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw Faults.of(name, Faults.on(profile), "the wait for it was interrupted");
      }
      nextId++;
      matrices.add(Faults.requireAssignment(name, profile, matrix));
    }
    return matrices;
  }

  private String nextLine() throws InterruptedException {
    for (long waited = 0; waited < timeout.toMillis(); waited += TICK_MILLIS) {
      boolean ended = !reader.isAlive() || !process.isAlive();
      String line = replies.poll(TICK_MILLIS, MILLISECONDS);
      if (line != null) {
        return line;
      } else if (overlong) {
        throw new InputException("it wrote a line of more than 128 MB");
      } else if (ended) {
        throw new InputException(
            process.waitFor(PARTING_MILLIS, MILLISECONDS)
                ? "its process ended with exit code " + process.exitValue()
                : "it closed its standard output");
      }
      noteOffspring();
    }
    throw new InputException(Watchdog.noAnswerWithin(timeout));
  }

  private void write() {
    try (OutputStream in = process.getOutputStream()) {
      while (true) {
        in.write(requests.take().getBytes(UTF_8));
        in.flush();
      }
    } catch (IOException | InterruptedException ended) {
      // A process that has stopped reading is reported by the caller, which gets no reply.
    }
  }

  private void read() {
    try (InputStream out = process.getInputStream()) {
      ByteArrayOutputStream line = new ByteArrayOutputStream();
      byte[] block = new byte[1 << 16];
      for (int length; !overlong && (length = out.read(block)) >= 0; ) {
        int start = 0;
        for (int at = 0; at < length; at++) {
          if (block[at] == '\n') {
            line.write(block, start, at - start);
            replies.put(line.toString(UTF_8));
            line.reset();
            start = at + 1;
          }
        }
        line.write(block, start, length - start);
        overlong = line.size() > LONGEST_LINE;
      }
    } catch (IOException | InterruptedException ended) {
      // The caller gets no reply, and reports that.
    }
  }

  private void noteOffspring() {
    offspring.removeIf(child -> !child.isAlive());
    process.descendants().forEach(offspring::add);
  }

  /** Ends its input, which asks it to leave. */
  void dismiss() {
    noteOffspring();
    writer.interrupt();
  }

  /**
   * Ends the process and all that it started, if patient only after a moment to leave by itself.
   */
  void end(boolean patient) {
    dismiss();
    try {
      process.waitFor(patient ? PARTING_MILLIS : 0, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    noteOffspring();
    process.toHandle().destroyForcibly();
    offspring.forEach(ProcessHandle::destroyForcibly);
    reader.interrupt();
    try {
      process.waitFor(PARTING_MILLIS, MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
