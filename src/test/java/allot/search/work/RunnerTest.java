package allot.search.work;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.model.InputException;
import allot.model.UndecidedException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Semaphore;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RunnerTest {
  @Property(seed = "1", tries = 100)
  void threadsGiveTheUnitsInOrderUpToTheFirstThatSettles(
      @ForAll @LongRange(max = 600) long units,
      @ForAll @Size(max = 3) Set<@LongRange(max = 900) Long> settling,
      @ForAll @IntRange(min = 1, max = 6) int threads) {
    Spelling job = new Spelling("job", units, settling, unit -> {});
    assertEquals(new Runner.Run<>(job.expected(), true), LocalRunner.on(threads).run(job));
  }

  @Property(seed = "1", tries = 60)
  void shardsInAnyOrderGiveTheSameAndNeedEveryUnitThatMatters(
      @ForAll @LongRange(min = 1, max = 1500) long units,
      @ForAll @Size(max = 3) Set<@LongRange(max = 2000) Long> settling,
      @ForAll @IntRange(min = 1, max = 5) int count,
      @ForAll Random random) {
    Spelling job = new Spelling("job", units, settling, unit -> {});
    List<Span<List<String>>> spans = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      Shard shard = new Shard(index, count);
      ShardRunner runner = shardRunner(shard, new Stop());
      runner.run(job);
      List<Span<List<String>>> own = runner.results().get(JobId.of(job));
      assertTrue(shard.isCoveredBy(own, units));
      assertTrue(own.isEmpty() || !shard.isCoveredBy(own.subList(0, own.size() - 1), units));
      spans.addAll(own);
    }
    Collections.shuffle(spans, random);
    assertEquals(new Runner.Run<>(job.expected(), true), merged(job, spans));
    long end = settling.stream().min(Long::compare).orElse(units);
    spans.remove(spans.stream().filter(span -> span.units().from() <= end).findFirst().get());
    assertFalse(merged(job, spans).complete());
  }

  private static Runner.Run<String> merged(Spelling job, List<Span<List<String>>> spans) {
    Finished<String> finished = new Finished<>(job);
    spans.forEach(span -> finished.add(span.map(job::decode)));
    return finished.run();
  }

  private static ShardRunner shardRunner(Shard shard, Stop stop) {
    return new ShardRunner(shard, new Threads(2), stop, Progress.SILENT, Journal.NONE);
  }

  @Property(seed = "1", tries = 100)
  void shardsPartitionAnyNumberOfUnits(
      @ForAll @LongRange long units, @ForAll @IntRange(min = 1, max = 40) int count) {
    List<Range> ranges = new ArrayList<>();
    for (int index = 1; index <= count; index++) {
      ranges.addAll(new Shard(index, count).ranges(units));
    }
    ranges.sort(Comparator.comparingLong(Range::from));
    long next = 0;
    for (Range range : ranges) {
      assertEquals(next, range.from());
      next = range.to();
    }
    assertEquals(units, next);
  }

  @Test
  void aShardIsWrittenAsIndexAndCount() {
    assertEquals(new Shard(3, 100), Shard.parse("3/100"));
    for (String bad : List.of("0/3", "4/3", "3", "1/0", "-1/2", "1/99999", "1/99999999999", "")) {
      assertThrows(InputException.class, () -> Shard.parse(bad), bad);
    }
  }

  @Test
  void aUnitCannotBeCountedTwice() {
    Finished<String> finished = new Finished<>(Spelling.of("job", 10));
    finished.add(new Span<>(new Range(2, 5), "", false));
    for (Range range :
        List.of(new Range(4, 6), new Range(0, 3), new Range(1, 7), new Range(9, 11))) {
      assertThrows(IllegalStateException.class, () -> finished.add(new Span<>(range, "", false)));
    }
  }

  @Test
  void theEarliestFailureIsReportedThoughALaterOneComesFirst() {
    Spelling job = racing(Set.of(), true);
    assertEquals(
        "unit 0",
        assertThrows(UndecidedException.class, () -> LocalRunner.on(2).run(job)).getMessage());
  }

  @Test
  void aFailureAfterTheSettlingUnitDoesNotCount() {
    assertEquals(new Runner.Run<>("0!", true), LocalRunner.on(2).run(racing(Set.of(0L), false)));
  }

  /** Unit 0 waits until unit 1 is failing. */
  private static Spelling racing(Set<Long> settling, boolean firstFails) {
    Semaphore secondFailed = new Semaphore(0);
    return new Spelling(
        "job",
        100,
        settling,
        unit -> {
          if (unit == 0) {
            secondFailed.acquireUninterruptibly();
          }
          if (unit > 0 || firstFails) {
            secondFailed.release();
            throw new UndecidedException("unit " + unit);
          }
        });
  }

  @Test
  void aStoppedRunGivesOnlyAnUnbrokenStart() {
    Stop stop = new Stop();
    Spelling job =
        new Spelling(
            "job",
            5000,
            Set.of(),
            unit -> {
              if (unit == 700) {
                stop.request("enough");
                stop.poll();
              }
            });
    Runner runner = new LocalRunner(3, stop, Progress.SILENT);
    Runner.Run<String> run = runner.run(job);
    assertFalse(run.complete());
    assertTrue(job.expected().startsWith(run.result()));
    assertEquals("enough", runner.whyIncomplete());
  }

  @Test
  void aStoppedShardHasNoResults() {
    Stop stop = new Stop();
    ShardRunner runner = shardRunner(new Shard(1, 2), stop);
    runner.run(Spelling.of("first", 10));
    stop.request("enough");
    assertThrows(UndecidedException.class, () -> runner.run(Spelling.of("second", 10)));
    assertEquals("enough", assertThrows(UndecidedException.class, runner::results).getMessage());
  }
}
