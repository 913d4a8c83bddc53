package allot.search.work;

import allot.model.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The finished units of a job. Spans may come in any order, and are merged as soon as they adjoin,
 * so memory grows only with the number of gaps. Safe for many threads.
 */
@Internal
public final class Finished<R> {
  private final Job<R> job;
  private final NavigableMap<Long, Span<R>> spans = new TreeMap<>();
  private volatile long end;

  public Finished(Job<R> job) {
    this.job = job;
    end = job.units();
  }

  public Job<R> job() {
    return job;
  }

  /** Returns the first unit that is known not to matter. */
  public long end() {
    return end;
  }

  /** Adds units that were not finished before. */
  public synchronized void add(Span<R> span) {
    Range units = span.units();
    if (units.from() >= end && units.to() <= job.units()) {
      return;
    }
    Map.Entry<Long, Span<R>> before = spans.lowerEntry(units.to());
    if (units.to() > end || (before != null && before.getValue().units().to() > units.from())) {
      throw new IllegalStateException(units + " is counted twice, or lies outside " + job.label());
    }
    Span<R> joined = span;
    if (before != null && before.getValue().units().to() == units.from()) {
      joined = join(before.getValue(), joined);
    }
    Span<R> after = spans.get(units.to());
    if (span.settles()) {
      spans.tailMap(units.to()).clear();
      end = units.to();
    } else if (after != null) {
      joined = join(joined, after);
      spans.remove(units.to());
    }
    spans.put(joined.units().from(), joined);
  }

  private Span<R> join(Span<R> earlier, Span<R> later) {
    return new Span<>(
        new Range(earlier.units().from(), later.units().to()),
        job.merge(earlier.result(), later.result()),
        later.settles());
  }

  /** Returns the parts of some rising ranges that matter and are not finished. */
  synchronized List<Range> gapsIn(List<Range> ranges) {
    List<Range> gaps = new ArrayList<>();
    for (Range range : ranges) {
      long from = range.from();
      long to = Math.min(range.to(), end);
      while (from < to) {
        Map.Entry<Long, Span<R>> here = spans.floorEntry(from);
        if (here != null && here.getValue().units().to() > from) {
          from = here.getValue().units().to();
        } else {
          Long next = spans.higherKey(from);
          long until = next == null ? to : Math.min(to, next);
          gaps.add(new Range(from, until));
          from = until;
        }
      }
    }
    return gaps;
  }

  /** Returns the result of the units before the first gap. */
  synchronized Runner.Run<R> run() {
    Span<R> first = spans.get(0L);
    return first == null
        ? new Runner.Run<>(job.empty(), end == 0)
        : new Runner.Run<>(first.result(), first.units().to() == end);
  }

  synchronized List<Span<R>> spans() {
    return List.copyOf(spans.values());
  }

  List<Span<List<String>>> encoded() {
    return spans().stream().map(span -> span.map(job::encode)).toList();
  }

  /** Estimates, for display only, the share of the work that is done. */
  double share() {
    double share = 0;
    for (Span<R> span : spans()) {
      share += job.progress(span.result(), span.units().size());
    }
    return Math.min(1, share);
  }
}
