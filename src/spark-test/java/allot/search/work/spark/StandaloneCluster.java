package allot.search.work.spark;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** A Spark master and its workers, as processes on 127.0.0.1. None has allot on its class path. */
final class StandaloneCluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final long PATIENCE_MINUTES = 5;

  private final Path home;
  private final List<Process> started = new ArrayList<>();
  private final List<Process> workers = new ArrayList<>();
  private String url = "";

  StandaloneCluster(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar") && !jar.getFileName().toString().startsWith("allot")) {
        Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
      }
    }
  }

  void start(int workerCount) throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://" + HOST + ":" + port;
    Process master = daemon("master", "master.Master", "--port", "" + port);
    await(master, "master", () -> log("master").contains("New state: ALIVE"));
    for (int i = 0; i < workerCount; i++) {
      String work = home.resolve("work" + i).toString();
      workers.add(daemon("worker" + i, "worker.Worker", "-c", "1", "-m", "1g", "-d", work, url));
    }
    for (int i = 0; i < workerCount; i++) {
      String name = "worker" + i;
      await(workers.get(i), name, () -> log(name).contains("Successfully registered"));
    }
  }

  String url() {
    return url;
  }

  private Process daemon(String name, String type, String... options) throws IOException {
    List<String> words = new ArrayList<>(List.of("-Dspark.master.rest.enabled=false"));
    words.addAll(List.of("org.apache.spark.deploy." + type, "--host", HOST, "--webui-port", "0"));
    words.addAll(List.of(options));
    return java(name, "", words, Map.of("SPARK_LOCAL_IP", HOST));
  }

  /** Starts Java with Spark, after {@code jar} if that is not empty, and keeps what it prints. */
  Process java(String name, String jar, List<String> words, Map<String, String> environment)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx1g", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    command.add("--add-opens=java.base/sun.nio.ch=ALL-UNNAMED");
    command.add("-Djava.io.tmpdir=" + home);
    command.add("-cp");
    command.add((jar.isEmpty() ? "" : jar + File.pathSeparator) + home.resolve("jars") + "/*");
    command.addAll(words);
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder.environment().keySet().removeIf(key -> key.startsWith("SPARK_"));
    builder.environment().putAll(environment);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SPARK_HOME", home.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.redirectOutput(home.resolve(name + ".out").toFile());
    builder.redirectError(home.resolve(name + ".log").toFile());
    Process process = builder.start();
    started.add(process);
    return process;
  }

  /** Waits for a process to succeed, and returns its standard output. */
  String output(Process process, String name) throws Exception {
    boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
    assertTrue(ended && process.exitValue() == 0, name + " failed: " + log(name));
    return Files.readString(home.resolve(name + ".out"));
  }

  String log(String name) throws IOException {
    return Files.readString(home.resolve(name + ".log"));
  }

  void await(Process process, String name, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
    while (!condition.call()) {
      assertTrue(process.isAlive() && System.nanoTime() < deadline, name + ": " + log(name));
      Thread.sleep(100);
    }
  }

  /** Kills the worker that started an executor, and the executor with it. */
  void killWorkerOf(long executor) {
    kill(
        workers.stream()
            .filter(worker -> worker.descendants().anyMatch(child -> child.pid() == executor))
            .findFirst()
            .orElseThrow());
  }

  private static void kill(Process process) {
    List<ProcessHandle> family = new ArrayList<>(List.of(process.toHandle()));
    family.addAll(process.descendants().toList());
    family.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    // The master goes first, so that it orders no new executor.
    started.forEach(StandaloneCluster::kill);
  }
}
