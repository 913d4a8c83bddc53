package allot.mechanism.plugin;

import allot.mechanism.Kernel;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A mechanism that another program computes. Each thread that asks at the same time gets a process
 * of its own, which lives until this is closed. Recent answers are kept.
 */
final class ExternalMechanism implements Kernel.Source, Batch.Taker, AutoCloseable {
  /** Enough for a batch on each of many threads, in some tens of megabytes. */
  private static final int MAX_KEPT_CELLS = 400_000;

  private final ExternalCommand command;
  private final Duration timeout;
  private final List<ExternalProcess> started = new ArrayList<>();
  private final Deque<ExternalProcess> idle = new ArrayDeque<>();
  private final Map<Profile, Assignment> kept = new LinkedHashMap<>(16, 0.75f, true);
  private long keptCells;
  private boolean closed;

  ExternalMechanism(ExternalCommand command, Duration timeout) {
    this.command = command;
    this.timeout = timeout;
  }

  @Override
  public String name() {
    return command.name();
  }

  @Override
  public Assignment assign(Profile profile) {
    Assignment known = recall(profile);
    return known != null ? known : ask(List.of(profile)).get(0);
  }

  @Override
  public Kernel kernel(int n) {
    return Kernel.viaFractions(this);
  }

  @Override
  public void prefetch(List<Profile> profiles) {
    List<Profile> unknown =
        profiles.stream().distinct().filter(profile -> recall(profile) == null).toList();
    if (!unknown.isEmpty()) {
      ask(unknown);
    }
  }

  @Override
  public synchronized void forget() {
    kept.clear();
    keptCells = 0;
  }

  private List<Assignment> ask(List<Profile> profiles) {
    ExternalProcess process = borrow();
    List<Assignment> matrices;
    try {
      matrices = process.ask(profiles);
    } catch (RuntimeException e) {
      process.end(false);
      throw e;
    }
    giveBack(process, profiles, matrices);
    return matrices;
  }

  private synchronized @Nullable Assignment recall(Profile profile) {
    return kept.get(profile);
  }

  private synchronized ExternalProcess borrow() {
    if (closed) {
      throw new UndecidedException(name() + " was asked after its plug-ins were closed");
    }
    if (!idle.isEmpty()) {
      return idle.pop();
    }
    ExternalProcess process = new ExternalProcess(command, timeout);
    started.add(process);
    return process;
  }

  private synchronized void giveBack(
      ExternalProcess process, List<Profile> profiles, List<Assignment> matrices) {
    idle.push(process);
    for (int i = 0; i < profiles.size(); i++) {
      keptCells += kept.put(profiles.get(i), matrices.get(i)) == null ? cells(profiles.get(i)) : 0;
    }
    for (var oldest = kept.keySet().iterator(); keptCells > MAX_KEPT_CELLS; oldest.remove()) {
      keptCells -= cells(oldest.next());
    }
  }

  private static int cells(Profile profile) {
    return profile.agentCount() * profile.itemCount();
  }

  @Override
  public synchronized void close() {
    closed = true;
    started.forEach(ExternalProcess::dismiss);
    started.forEach(process -> process.end(true));
    started.clear();
  }
}
