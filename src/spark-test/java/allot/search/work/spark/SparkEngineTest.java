package allot.search.work.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import allot.model.UndecidedException;
import allot.search.work.Job;
import allot.search.work.JobSource;
import allot.search.work.Journal;
import allot.search.work.Progress;
import allot.search.work.ResumingRunner;
import allot.search.work.Runner;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.SparkConf;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class SparkEngineTest {
  private static final Semaphore LATER_UNIT_BEGUN = new Semaphore(0);
  private static final Semaphore LATER_UNIT_CANCELLED = new Semaphore(0);
  private static final AtomicBoolean CRASHED = new AtomicBoolean();
  private static final SparkEngine ENGINE =
      new SparkEngine("local[2,2]", new Scripts(), false, note -> {});

  private record Scripts() implements JobSource {
    @Override
    public Job<?> make(Map<String, String> recipe) {
      return new Script(recipe.get("kind"), 100);
    }
  }

  /** Counts its units, but for the mishap that it is named after. */
  private record Script(String label, long units) implements Tally.Counting {
    @Override
    public Map<String, String> recipe() {
      return Map.of("kind", label);
    }

    @Override
    public boolean countsAll() {
      return false;
    }

    @Override
    public boolean settles(Tally result) {
      return label.equals("settle");
    }

    @Override
    public Worker<Tally> newWorker() {
      return (unit, stop) -> {
        if (label.equals("settle") && unit == 0) {
          LATER_UNIT_BEGUN.acquireUninterruptibly();
        } else if (label.equals("settle")) {
          LATER_UNIT_BEGUN.release();
          while (!stop.requested()) {
            Thread.onSpinWait();
          }
          LATER_UNIT_CANCELLED.release();
        } else if (label.equals("crash") && unit == 40 && !CRASHED.getAndSet(true)) {
          throw new IllegalStateException("once");
        } else if (label.equals("refuse") && unit >= 20) {
          throw new UndecidedException("unit " + unit);
        }
        return steps(1);
      };
    }
  }

  private static Tally steps(long steps) {
    return new Tally(steps, BigInteger.ZERO, 0, BigInteger.ZERO, null);
  }

  private static Runner.Run<Tally> run(String script, long units) {
    return new ResumingRunner(ENGINE, new Stop(), Progress.SILENT, Journal.NONE)
        .run(new Script(script, units));
  }

  @AfterAll
  static void stopSpark() {
    ENGINE.close();
  }

  @Test
  void aCounterexampleCancelsLaterUnits() throws InterruptedException {
    assertEquals(new Runner.Run<>(steps(1), true), run("settle", 100));
    assertTrue(LATER_UNIT_CANCELLED.tryAcquire(2, TimeUnit.MINUTES));
  }

  @Test
  void aTaskThatCrashesIsRetriedAndCountedOnce() {
    assertEquals(new Runner.Run<>(steps(100), true), run("crash", 100));
    assertTrue(CRASHED.get());
  }

  @Test
  void theEarliestRefusalComesBackInItsOwnWords() {
    assertEquals(
        "unit 20", assertThrows(UndecidedException.class, () -> run("refuse", 100)).getMessage());
  }

  @Test
  void anExecutorThatCutsTheJobDifferentlyIsNotBelieved() {
    String said = assertThrows(UndecidedException.class, () -> run("plain", 99)).getMessage();
    assertTrue(said.contains("another job"), said);
  }

  /** Only settings are made here: nothing is started or contacted. */
  @Test
  void listensOnlyOnLoopbackUnlessToldOtherwise() {
    SparkConf conf = SparkSetup.configure("local[*]", false);
    assertEquals("127.0.0.1", conf.get("spark.driver.bindAddress"));
    assertEquals("false", conf.get("spark.ui.enabled"));
    for (String master : List.of("local[0]", "yarn", "", "spark://no-port")) {
      assertThrows(InputException.class, () -> SparkSetup.configure(master, false), master);
    }
  }
}
