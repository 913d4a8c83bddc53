package allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import allot.Cli;
import allot.mechanism.plugin.ExternalCommand;
import allot.model.Hashes;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the files in examples/, and plug-ins that go wrong in every way. */
class PluginTest {
  private static final String SD = "examples/Dictatorship.java";
  private static final String SNAKE = "examples/Snake.java";
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  private Cli verify(String claim, int nmax, Object... more) {
    List<Object> args = new ArrayList<>(List.of("verify", "--claim", claim, "--nmax", nmax));
    args.addAll(List.of("--out", folder.resolve("out"), "--format", "json"));
    args.addAll(List.of(more));
    return Cli.run(args.toArray());
  }

  /** Runs Java in a process of its own. */
  private Cli java(Object... args) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH));
    Stream.of(args).map(String::valueOf).forEach(words::add);
    Path out = folder.resolve("stdout");
    Path err = folder.resolve("stderr");
    Process process =
        new ProcessBuilder(words).redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    return new Cli(process.waitFor(), Files.readString(out), Files.readString(err));
  }

  private static void needPython() {
    try {
      new ProcessBuilder("python3", "-c", "").start().onExit().join();
    } catch (IOException e) {
      assumeTrue(false, "there is no python3");
    }
  }

  private static void assertContains(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }

  private void assertFailure(Cli run, String... parts) throws IOException {
    assertEquals(3, run.exit(), run.err());
    assertEquals("", run.out());
    assertContains(run.err(), parts);
    try (Stream<Path> files = Files.walk(folder)) {
      assertEquals(
          List.of(), files.filter(file -> file.toString().contains("-symmetric")).toList());
    }
  }

  /** Writes RP as a plug-in, with a statement that runs first. */
  private Path rule(String statement) throws IOException {
    return Files.writeString(
        folder.resolve("Rule.java"),
        """
        import allot.mechanism.*;
        public class Rule implements PriorityRule {
          public void run(Market market, Order order) {
            boolean odd = market.agentCount() == 3 && market.bestFreeItem(2) == 2;
            %s
            for (int turn = 0; turn < order.size(); turn++) {
              market.give(order.at(turn), market.bestFreeItem(order.at(turn)));
            }
          }
        }
        """
            .formatted(statement));
  }

  @Test
  void fixedOrderDictatorshipIsFoundNotAnonymousAndGetsRightVerdicts() throws IOException {
    Cli efficient = verify("SD is SD-efficient", 4, "--plugin", SD);
    assertEquals("holds", efficient.json("verdict"));
    assertEquals("anonymous", efficient.json("asymmetries", 0, "axiom"));
    assertEquals("items", efficient.json("sizes", 2, "renaming"));
    assertEquals("331776", efficient.json("sizes", 2, "covered"));
    assertContains(efficient.json("assumed"), "SD is neutral.");
    assertEquals(
        Map.of("SD", Hashes.sha256(Files.readAllBytes(Path.of(SD)))), efficient.json("plugins"));

    // There is no envy just if all three like different items best: 3! * 2^3 profiles.
    Cli envy = verify("SD is SD-envyfree", 3, "--count", "--plugin", Path.of(SD).toAbsolutePath());
    assertEquals("" + (216 - 48), envy.json("sizes", 1, "violating"));
    assertEquals(
        "allot verify --claim 'SD is SD-envyfree' --plugin Dictatorship.java --nmax 2",
        envy.json("counterexample", "command"));
    assertEquals("refuted", verify("SD is anonymous", 3, "--plugin", SD).json("verdict"));
    assertEquals("holds", verify("SD is neutral", 3, "--plugin", SD).json("verdict"));
  }

  @Test
  void aPriorityRuleGetsTheMeanAndEverySearch() {
    Cli refined = verify("Snake is weak-SD-envyfree", 5, "--plugin", SNAKE);
    assertEquals("holds", refined.json("verdict"));
    assertEquals("refine", refined.json("sizes", 3, "method"));
    for (String method : List.of("classes", "refine", "random")) {
      Cli run = verify("Snake is SD-envyfree", 4, "--plugin", SNAKE, "--method", method);
      assertEquals(3, run.json("counterexample", "n"), method);
    }
    Cli hybrid =
        Cli.run("assign", "abc,abc,bac", "-m", "snake+prop", "--plugin", SNAKE, "--format", "json");
    assertEquals(List.of("5/12", "1/6", "5/12"), hybrid.json("matrix", 0));
  }

  @Test
  void refinementIsNotUsedForARuleThatFailsASymmetryTest() throws IOException {
    Path biased = rule("if (odd) { for (int i = 0; i < 3; i++) market.give(i, i); return; }");
    Cli run = verify("Rule is SD-proportional", 3, "--plugin", biased, "--method", "refine");
    assertEquals("refuted", run.json("verdict"));
    assertEquals("none", run.json("sizes", 1, "renaming"));
  }

  @Test
  void aJarOffersItsServices() throws IOException {
    String[] options = {"-proc:none", "-cp", CLASS_PATH, "-d", folder.toString(), SNAKE, SD};
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, options));
    Path jar = folder.resolve("rules.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (var service : Map.of("PriorityRule", "Snake", "Mechanism", "Dictatorship").entrySet()) {
        out.putNextEntry(new ZipEntry("META-INF/services/allot.mechanism." + service.getKey()));
        out.write(service.getValue().getBytes(StandardCharsets.UTF_8));
        out.putNextEntry(new ZipEntry(service.getValue() + ".class"));
        out.write(Files.readAllBytes(folder.resolve(service.getValue() + ".class")));
      }
    }
    Cli run = verify("Snake+SD is symmetric", 3, "--plugin", jar);
    assertEquals("refuted", run.json("verdict"));
    String hash = Hashes.sha256(Files.readAllBytes(jar));
    assertEquals(Map.of("SD", hash, "Snake", hash), run.json("plugins"));
  }

  @Test
  void theLibraryExampleRuns() throws IOException, InterruptedException {
    Cli run = java("examples/Explore.java");
    assertContains(run.out(), "weak-SD-envyfree: HOLDS", "Assumed: Mine is", "abc,acb,bac: Agent");
  }

  @Test
  void whatCannotBeLoadedExitsWithTwo() throws IOException {
    Map<List<Object>, String> causes =
        Map.of(
            List.of("--plugin", rule("int x = ;")), "Rule.java does not compile\n  line 5",
            List.of("--plugin", folder.resolve("None.java")), "no such file",
            List.of("--plugin", "examples/eating.py"), "--external",
            List.of("--plugin", "examples/Explore.java"), "has no class that implements",
            List.of("--plugin", Files.writeString(folder.resolve("a.jar"), "text")), "not a jar",
            List.of("--external", "python3 rule.py"), "Name=python3",
            List.of("--external", "Rule=python3 missing.py"), "no file missing.py",
            List.of("--external", "Rule=" + folder.resolve("missing")), "cannot start Rule",
            List.of("--external", "PS=python3"), "already a mechanism",
            List.of(), "unknown mechanism");
    causes.forEach(
        (options, cause) -> {
          Cli run = verify("Rule is symmetric", 3, options.toArray());
          assertEquals(2, run.exit(), run.err());
          assertContains(run.err().replace("\r", ""), cause);
        });
  }

  @Test
  void aFaultyRuleGivesItsProfileAndNoRecord() throws IOException {
    Map<String, String> causes =
        Map.of(
            "if (odd) throw new ArithmeticException(\"oops\");", "oops (Rule.java, line 5)",
            "if (odd) run(market, order);", "StackOverflowError",
            "if (odd) return;", "left agent 1 without an item",
            "if (odd) market.give(0, 0);", "a second item",
            "if (odd) try { Thread.sleep(999_999); } catch (Exception e) {}",
                "no answer within 1 s");
    for (var cause : causes.entrySet()) {
      String timeout = cause.getKey().contains("sleep") ? "1s" : "30s";
      Cli run =
          verify(
              "Rule is symmetric",
              3,
              "--plugin",
              rule(cause.getKey()),
              "--plugin-timeout",
              timeout,
              "--threads",
              1);
      assertFailure(run, "Rule failed on the profile ", cause.getValue());
      assertTrue(run.err().matches("(?s).*profile [abc]{3},[abc]{3},[abc]{3}:.*"), run.err());
    }
  }

  @Test
  @Tag("long")
  void aRuleThatSpinsOrExitsEndsTheProgramAndItsPrintingIsKeptOffTheResults()
      throws IOException, InterruptedException {
    Map<String, String> causes =
        Map.of("while (odd) {}", "no answer within 1 s", "if (odd) System.exit(0);", "System.exit");
    for (var cause : causes.entrySet()) {
      Path file = rule("System.out.println(\"noise\"); " + cause.getKey());
      Cli run =
          java(
              Main.class.getName(),
              "verify",
              "--no-checkpoint",
              "--claim",
              "Rule is symmetric",
              "--plugin",
              file,
              "--plugin-timeout",
              "1s",
              "--threads",
              1,
              "--out",
              folder);
      assertFailure(run, "noise", "Rule failed on the profile ", cause.getValue());
    }
  }

  @Test
  void changedCodeGetsARecordOfItsOwn() throws IOException {
    Cli first = verify("Rule is symmetric", 2, "--plugin", rule(""));
    Cli second = verify("Rule is symmetric", 3, "--plugin", rule("// changed"));
    assertNotEquals(first.json("plugins"), second.json("plugins"));
    assertEquals(
        first.out(), Files.readString(folder.resolve("out/proofs-log/Rule-symmetric.json")));
  }

  @Test
  void aPythonPsEqualsTheBuiltInOne() {
    needPython();
    Cli run = verify("Eat equals PS", 4, "--external", "Eat=python3 examples/eating.py");
    assertEquals("holds", run.json("verdict"));
    assertEquals("331776", run.json("sizes", 2, "covered"));
    assertContains(run.json("assumed"), "Eat is anonymous and neutral.");
  }

  @Test
  void aFaultyProgramGivesItsProfileAndLeavesNoProcess() throws IOException {
    needPython();
    Map<String, String> causes =
        Map.of(
            "reply['matrix'] = [[1 / 3] * 3] * 3", "the float '0.333",
            "reply['matrix'] = [['0.5'] * 3] * 3", "the float '0.5'",
            "reply['matrix'] = [[1, 0, 0]] * 3", "not doubly stochastic: column 1 adds up to 3",
            "reply['matrix'] = [[1, 0], [0, 1]]", "2 by 2",
            "reply['error'] = 'too hard'", "it reported 'too hard'",
            "reply['id'] -= 1", "the request's id",
            "print('debugging')", "it wrote 'debugging'",
            "os._exit(7)", "exit code 7",
            "time.sleep(120)", "no answer within 5 s");
    Path pids = folder.resolve("pids");
    for (var cause : causes.entrySet()) {
      Path script =
          Files.writeString(
              folder.resolve("my rule.py"),
              """
              import json, os, subprocess, sys, time
              child = subprocess.Popen([sys.executable, '-S', '-c', 'import time; time.sleep(120)'],
                                       stderr=subprocess.DEVNULL)
              with open(sys.argv[1], 'a') as pids:
                  print(os.getpid(), child.pid, sep='\\n', file=pids)
              for line in sys.stdin:
                  request = json.loads(line)
                  n = len(request['rankings'])
                  reply = {'id': request['id'], 'matrix': [[f'1/{n}'] * n] * n}
                  if request['rankings'] == [[0, 1, 2], [0, 2, 1], [2, 1, 0]]:
                      %s
                  print(json.dumps(reply))
              """
                  .formatted(cause.getKey()));
      String command = "Py=python3 '%s' '%s'".formatted(script, pids);
      String timeout = cause.getKey().contains("sleep") ? "5s" : "30s";
      Cli run = verify("Py is symmetric", 3, "--external", command, "--plugin-timeout", timeout);
      assertFailure(run, "Py failed on the profile abc,acb,cba: ", cause.getValue());
    }
    for (String pid : Files.readAllLines(pids)) {
      // A killed orphan stays listed, without a command, until the system collects it.
      assertFalse(
          ProcessHandle.of(Long.parseLong(pid))
              .flatMap(found -> found.info().command())
              .isPresent());
    }
  }

  @Test
  void anExternalCommandIsShownWithoutThisMachinesFolders() {
    Path script = folder.resolve("my rule.py");
    ExternalCommand command =
        ExternalCommand.parse(
            "R=python3 '%s' --data='%s' 'say \"a\"' ''".formatted(script, script));
    assertEquals(
        List.of("python3", "my rule.py", "--data=my rule.py", "say \"a\"", ""),
        ExternalCommand.parse(command.portable()).words());
  }
}
