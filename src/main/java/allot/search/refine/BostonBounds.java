package allot.search.refine;

import allot.model.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds for Naive and Adaptive Boston, a round at a time, with stopped runs resumed and equal ones
 * merged. Mirrored runs cancel as {@link Mirror} says.
 *
 * @param settled what agent 0 has won in the rounds played, less what her rival has
 * @param claimed the items for which the named agents have bid in those rounds, or may bid in the
 *     runs that have cancelled
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record BostonBounds(
    Setup setup, long[] settled, int claimed, List<BostonRun> stopped, Finding finding)
    implements Bounds {

  record Setup(boolean adaptive, Leads.Judge judge, int named) {}

  /** Each start plays all n! orders. At n = 9 only {@link SpareItems} repay that. */
  static int limit(boolean adaptive, int named) {
    return adaptive && named == 2 ? BostonRun.MAX_SIZE : 8;
  }

  /** Returns the bounds before any run, which serve only to be refined. */
  static Bounds start(boolean adaptive, Leads.Judge judge, int named, int n) {
    BostonRun root = new BostonRun((1 << n) - 1, (1 << n) - 1, 0, named == 2);
    Arrays.fill(root.weights, 1);
    return new BostonBounds(
        new Setup(adaptive, judge, named),
        Leads.start(n, named, Counts.factorial(n)),
        0,
        List.of(root),
        Finding.FAILS);
  }

  /** Plays rounds only while the bounds without them leave the node open. */
  @Override
  public Bounds refined(PartialOrder[] orders) {
    // Long-lived scratch can be moved next to another thread's, and then both crawl.
    BostonRound round = new BostonRound(setup.adaptive, setup.named, orders);
    int all = (1 << orders.length) - 1;
    long[] won = settled;
    int bidFor = claimed;
    for (List<BostonRun> runs = stopped; ; ) {
      Leads leads = new Leads(won);
      List<BostonRun> waiting = new ArrayList<>(runs.size());
      List<BostonRun> ready = new ArrayList<>();
      for (BostonRun run : runs) {
        int rest = run.mirrored ? orders[1].pastAlphabetical(setup.adaptive ? run.free : all) : all;
        if ((rest & run.free) == 0) {
          bidFor |= run.free;
        } else {
          (round.readBids(run) ? ready : waiting).add(run);
          round.bound(run, rest, leads);
        }
      }
      Finding found = setup.judge.of(leads);
      if (!found.isOpen() || ready.isEmpty()) {
        return new BostonBounds(setup, won, bidFor, waiting, found);
      }
      won = won.clone();
      List<BostonRun> next = new ArrayList<>();
      for (BostonRun run : ready) {
        round.readBids(run);
        bidFor |= round.play(run, won, next);
      }
      waiting.addAll(next);
      runs = waiting;
    }
  }

  @Override
  public SpareItems spare(PartialOrder[] orders, int twins, int answers) {
    if (!setup.adaptive || setup.named != 2 || (twins & 3) != 0) {
      return SpareItems.NONE;
    }
    int served = 0;
    int taken = claimed;
    for (BostonRun run : stopped) {
      // Otherwise an answer would not be a bid in this run.
      if ((run.free & ~finding.set()) != 0 || (twins & run.unserved) == 0) {
        return SpareItems.NONE;
      }
      served = Math.max(served, Integer.bitCount(twins & ~run.unserved));
      taken |= Integer.lowestOneBit(run.free) | orders[1].possibleBest(run.free);
    }
    return SpareItems.among(answers & ~taken, taken | finding.set(), served + 1, orders);
  }
}
