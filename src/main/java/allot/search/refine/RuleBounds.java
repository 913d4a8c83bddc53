package allot.search.refine;

import allot.mechanism.PriorityRule;
import allot.model.Counts;
import java.util.Arrays;

/**
 * Bounds for any priority rule, from running it as it is written. A stopped run counts as the worst
 * that it could end: agent 0 gets her last free item, and agent 1 her first. Certificates use
 * these.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record RuleBounds(
    PartialRuns runs, Leads.Judge judge, int named, long[] settled, long[] stopped, Finding finding)
    implements Bounds {
  /**
   * Returns the bounds before any run, which serve only to be refined.
   *
   * @param mergeTwins whether to run, afresh at each node, one of the orders that differ by twins
   *     alone; otherwise finished runs are kept, and only the stopped ones are run again
   */
  static Bounds start(
      PriorityRule rule, Leads.Judge judge, int named, int n, boolean mergeTwins, Runnable poll) {
    return new RuleBounds(
        new PartialRuns(rule, n, named, mergeTwins, poll),
        judge,
        named,
        Leads.start(n, named, Counts.factorial(n)),
        new long[] {PartialRuns.ANY_ORDER},
        Finding.FAILS);
  }

  @Override
  public boolean isTuned() {
    return false;
  }

  @Override
  public Bounds refined(PartialOrder[] orders) {
    if (named == 2 && orders[1].sameAs(orders[0])) {
      return new RuleBounds(runs, judge, named, settled, stopped, Finding.HOLDS);
    }
    Collector collector = new Collector();
    runs.runAll(orders, stopped, collector);
    Finding found = judge.of(collector.leads);
    return runs.mergesTwins() || !found.isOpen()
        ? new RuleBounds(runs, judge, named, settled, stopped, found)
        : new RuleBounds(
            runs,
            judge,
            named,
            collector.finished,
            Arrays.copyOf(collector.open, collector.count),
            found);
  }

  private final class Collector implements PartialRuns.Listener {
    final Leads leads = new Leads(settled);
    final long[] finished = settled.clone();
    long[] open = new long[stopped.length + 8];
    int count;

    @Override
    public void finished(long orders, int own, int rival) {
      finished[own] += orders;
      leads.add(own, orders);
      if (named == 2) {
        finished[rival] -= orders;
        leads.add(rival, -orders);
      }
    }

    @Override
    public void stopped(long turns, long orders, int own, int rival, int free, int agent, int set) {
      leads.add(own >= 0 ? own : Leads.last(free), orders);
      if (named == 2) {
        leads.add(rival >= 0 ? rival : Leads.first(free), -orders);
      }
      leads.doubt(free, Integer.bitCount(set), agent, set);
      if (!runs.mergesTwins()) {
        open = count < open.length ? open : Arrays.copyOf(open, 2 * count);
        open[count++] = turns;
      }
    }
  }
}
