package allot.search.refine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.claim.Claim;
import allot.model.Counts;
import allot.search.work.Job;
import allot.search.work.Range;
import allot.search.work.Slice;
import allot.search.work.Span;
import allot.search.work.Stop;
import allot.search.work.Tally;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class RangeWalkerTest {
  private static Tally upTo(Job<Tally> job, long end) {
    return Slice.compute(job, job.newWorker(), new Range(0, end), Long.MAX_VALUE, new Stop())
        .done()
        .result();
  }

  @Provide
  Arbitrary<String> claims() {
    return Arbitraries.of(
        "AB is SD-envyfree",
        "AB is weak-SD-envyfree",
        "NB is weak-SD-envyfree",
        "RP is weak-SD-envyfree",
        "PS is SD-proportional",
        "YS2 is weak-SD-proportional");
  }

  /** Ranges end anywhere, are done in any order by one of two workers, and pause at random. */
  @Property(seed = "1", tries = 60)
  void theResultDoesNotDependOnWhereWorkIsSplit(
      @ForAll("claims") String claim, @ForAll boolean countsAll, @ForAll Random random) {
    Job<Tally> job = Refinement.job(Claim.parse(claim), claim.startsWith("YS") ? 4 : 5, countsAll);
    List<Job.Worker<Tally>> workers = List.of(job.newWorker(), job.newWorker());
    List<Range> due = new ArrayList<>(List.of(new Range(0, job.units())));
    List<Span<Tally>> spans = new ArrayList<>();
    while (!due.isEmpty()) {
      Range range = due.remove(random.nextInt(due.size()));
      long size = random.nextInt(8) == 0 ? 1 : range.size();
      long to = range.from() + (random.nextInt(4) == 0 ? 1 + random.nextLong(size) : size);
      Job.Stretch<Tally> done =
          workers
              .get(random.nextInt(2))
              .runSome(new Range(range.from(), to), () -> random.nextInt(20) == 0, new Stop());
      spans.add(
          new Span<>(
              new Range(range.from(), done.next()), done.result(), job.settles(done.result())));
      if (done.next() < to) {
        due.add(new Range(done.next(), to));
      }
      if (to < range.to()) {
        due.add(new Range(to, range.to()));
      }
    }
    spans.sort(Comparator.comparingLong(span -> span.units().from()));
    Tally merged = Tally.EMPTY;
    for (int i = 0; i < spans.size() && !job.settles(merged); i++) {
      merged = merged.then(spans.get(i).result());
    }
    assertEquals(upTo(job, job.units()), merged);
  }

  @Test
  void aWalkCanPauseEveryFewLeaves() {
    Job<Tally> job = Refinement.job(Claim.parse("AB is weak-SD-envyfree"), 7, false);
    Job.Worker<Tally> worker = job.newWorker();
    Tally all = worker.run(0, new Stop());
    long longest = 0;
    for (long next = 1; next < job.units(); ) {
      Job.Stretch<Tally> done =
          worker.runSome(new Range(next, job.units()), () -> true, new Stop());
      longest = Math.max(longest, done.result().steps());
      all = all.then(done.result());
      next = done.next();
    }
    assertEquals(Counts.profiles(7), all.covered());
    assertTrue(longest * 200 < all.steps(), longest + " of " + all.steps());
  }

  /** Stored checkpoints and shards name units, so what lies in them may never change. */
  @ParameterizedTest
  @CsvFileSource(resources = "/work/v1/first-units.csv", numLinesToSkip = 1)
  void theUnitsOfVersionOneStayAsTheyAre(
      String claim, int n, long units, long leaves, String covered) {
    Tally tally = upTo(Refinement.job(Claim.parse(claim), n, true), units);
    assertEquals(leaves + " " + covered, tally.steps() + " " + tally.covered());
  }
}
