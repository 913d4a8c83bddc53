package allot.search.work.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packed jar on a real standalone cluster. */
class ClusterTest {
  private static final String JAR = System.getProperty("allot.jar");

  /** RP again. On an executor, it says where it runs and then waits for a gate to open. */
  private static final String PLUGIN =
      """
      import allot.mechanism.*;
      import java.nio.file.*;

      public class Gated implements PriorityRule {
        private static final Path GATE = Path.of("%s");
        private static volatile boolean passed =
            !System.getProperty("sun.java.command").contains("ExecutorBackend");

        @Override
        public void run(Market market, Order order) {
          if (!passed && order.size() == 4) {
            try {
              Files.writeString(GATE.resolve("" + ProcessHandle.current().pid()), "");
              while (!Files.exists(GATE.resolve("open"))) {
                Thread.sleep(50);
              }
            } catch (Exception e) {
              throw new IllegalStateException(e);
            }
            passed = true;
          }
          for (int turn = 0; turn < order.size(); turn++) {
            market.give(order.at(turn), market.bestFreeItem(order.at(turn)));
          }
        }
      }
      """;

  @Test
  void aClusterThatLosesAWorkerGivesWhatALocalRunGives(@TempDir Path folder) throws Exception {
    Path gate = Files.createDirectory(folder.resolve("gate"));
    Path plugin = Files.writeString(folder.resolve("Gated.java"), PLUGIN.formatted(gate));
    List<String> verify =
        List.of(
            "verify",
            "--claim=Gated is SD-envyfree",
            "--nmax=4",
            "--count",
            "--plugin=" + plugin,
            "--plugin-timeout=5m",
            "--format=json");
    List<String> tables = List.of("tables", "--n=4", "--format=csv");
    try (StandaloneCluster cluster = new StandaloneCluster(folder)) {
      cluster.start(2);

      Process driver = allot(cluster, "driver", verify, "--spark", cluster.url(), "--out=spread");
      cluster.await(driver, "driver", () -> !waitingAt(gate).isEmpty());
      cluster.killWorkerOf(Long.parseLong(waitingAt(gate).get(0)));
      Files.createFile(gate.resolve("open"));
      String spread = cluster.output(driver, "driver");
      assertTrue(waitingAt(gate).size() > 1, "another executor took over");
      assertEquals(cluster.output(allot(cluster, "local", verify, "--out=local"), "local"), spread);
      assertEquals(recordsIn(folder.resolve("local")), recordsIn(folder.resolve("spread")));

      List<String> submit = new ArrayList<>(List.of("org.apache.spark.deploy.SparkSubmit"));
      submit.addAll(List.of("--master", cluster.url(), JAR));
      submit.addAll(tables);
      assertEquals(
          cluster.output(allot(cluster, "tables", tables), "tables"),
          cluster.output(cluster.java("submit", "", submit, Map.of()), "submit"));
      assertEquals(2, cluster.log("master").split("Registered app allot", -1).length - 1);
    }
  }

  private static Process allot(
      StandaloneCluster cluster, String name, List<String> command, String... more)
      throws IOException {
    List<String> words = new ArrayList<>(List.of("allot.cli.Main"));
    words.addAll(command);
    words.addAll(List.of(more));
    return cluster.java(name, JAR, words, Map.of());
  }

  private static List<String> waitingAt(Path gate) throws IOException {
    try (Stream<Path> files = Files.list(gate)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> !name.equals("open"))
          .toList();
    }
  }

  private static List<String> recordsIn(Path out) throws IOException {
    List<String> records = new ArrayList<>();
    for (String kind : List.of("proofs-log", "counterexamples")) {
      records.add(Files.readString(out.resolve(kind).resolve("Gated-SD-envyfree.json")));
    }
    return records;
  }
}
