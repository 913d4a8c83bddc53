package allot.mechanism.plugin;

import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Hashes;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.UndecidedException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Users' mechanisms, loaded. Closing this ends every process that it started. */
@Internal
public final class Plugins implements AutoCloseable {
  private final Map<String, String> hashes = new TreeMap<>();
  private final Map<String, Integer> origins = new TreeMap<>();
  private final Deque<Runnable> endings = new ArrayDeque<>();
  private Mechanisms mechanisms = Mechanisms.builtIn();

  private Plugins() {}

  /**
   * Loads Java plug-ins, and prepares external ones, whose processes start on first use.
   *
   * @param externals each as in {@code Name=python3 rule.py}
   * @param timeout for one profile, or one run of a priority rule
   */
  public static Plugins load(List<PluginFile> files, List<String> externals, Duration timeout) {
    return load(files, externals, timeout, fault -> {});
  }

  /**
   * Loads plug-ins for an owner that can end the whole program.
   *
   * @param ifStuck hears, on another thread, of a Java call that timed out and cannot be ended
   */
  public static Plugins load(
      List<PluginFile> files,
      List<String> externals,
      Duration timeout,
      Consumer<UndecidedException> ifStuck) {
    Plugins plugins = new Plugins();
    try {
      if (!files.isEmpty()) {
        Watchdog watchdog = new Watchdog(timeout, ifStuck);
        plugins.endings.push(watchdog::close);
        for (int i = 0; i < files.size(); i++) {
          plugins.addJava(files.get(i), i, watchdog);
        }
      }
      for (String text : externals) {
        plugins.addExternal(ExternalCommand.parse(text), timeout);
      }
    } catch (RuntimeException | Error e) {
      plugins.close();
      throw e;
    }
    return plugins;
  }

  private void addJava(PluginFile file, int index, Watchdog watchdog) {
    for (Class<?> type : classesOf(file)) {
      Mechanism mechanism = JavaPlugin.of(type, watchdog);
      add(mechanism, Hashes.sha256(file.bytes()));
      origins.put(mechanism.name(), index);
    }
  }

  private List<Class<?>> classesOf(PluginFile file) {
    String name = file.name().toLowerCase(Locale.ROOT);
    List<Class<?>> classes;
    String lack;
    if (name.endsWith(".java")) {
      classes = SourceCompiler.compile(file).stream().filter(JavaPlugin::isOffered).toList();
      lack =
          "has no class that implements allot.mechanism.PriorityRule or allot.mechanism.Mechanism";
    } else if (name.endsWith(".jar")) {
      ServiceJar jar = new ServiceJar(file);
      endings.push(jar::close);
      classes = jar.providers();
      lack =
          "names no class in META-INF/services/allot.mechanism.PriorityRule or allot.mechanism.Mechanism";
    } else {
      throw new InputException(
          "--plugin takes a .java or .jar file, not %s. Other languages go by --external 'Name=COMMAND'."
              .formatted(file.name()));
    }
    if (classes.isEmpty()) {
      throw new InputException(file.name() + " " + lack);
    }
    return classes;
  }

  private void addExternal(ExternalCommand command, Duration timeout) {
    command.requireScripts();
    ExternalMechanism mechanism = new ExternalMechanism(command, timeout);
    endings.push(mechanism::close);
    add(mechanism, command.hash());
  }

  private void add(Mechanism mechanism, String hash) {
    mechanisms = mechanisms.with(mechanism);
    hashes.put(mechanism.name(), hash);
  }

  /** Returns the built-in mechanisms and these. */
  public Mechanisms mechanisms() {
    return mechanisms;
  }

  /** Returns the SHA-256 of each one's code, by name. */
  public Map<String, String> hashes() {
    return Collections.unmodifiableMap(hashes);
  }

  /** Returns the place among the files of the one that holds a mechanism, or -1. */
  public int fileOf(String name) {
    return origins.getOrDefault(name, -1);
  }

  @Override
  public synchronized void close() {
    while (!endings.isEmpty()) {
      endings.pop().run();
    }
  }
}
