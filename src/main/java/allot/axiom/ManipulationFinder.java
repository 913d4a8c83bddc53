package allot.axiom;

import allot.mechanism.BuiltIn;
import allot.mechanism.Kernel;
import allot.mechanism.Mechanism;
import allot.mechanism.plugin.Batch;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Strategyproofness with shared work. The rows that an agent's reports get her depend only on the
 * others' rankings, so one pass over her reports settles all n! of her true rankings. For a
 * mechanism known to be anonymous and neutral, it also settles every renaming of the others.
 */
final class ManipulationFinder implements ProfileTest {
  /** From here a pass is long and seldom reused, so it ends at the first gain. */
  private static final int HASTY_FROM = 6;

  private final int n;
  private final boolean symmetric;
  private final ProfileTest inFractions;
  private final GainCache cache;
  private final Kernel kernel;
  private final Batch batch;
  private final Ranking[] reports;
  private final Menu menu;
  private final ScaledMatrix matrix;
  // At [base][agent]: her ranking once the items are renamed so that the base's is abc....
  private final int[][] renamed;
  private final int[] scratch;
  private final Ranking[] reported;

  ManipulationFinder(Strategyproofness axiom, Mechanism mechanism, int n, GainCache cache) {
    this.n = n;
    this.cache = cache;
    symmetric = BuiltIn.includes(mechanism);
    inFractions = profile -> axiom.check(mechanism, Ranking.toProfile(profile)).holds();
    kernel = Kernel.of(mechanism, n);
    batch = Batch.of(List.of(mechanism));
    reports = Ranking.all(n);
    menu = new Menu(reports, n, axiom.strength());
    matrix = new ScaledMatrix(n);
    renamed = new int[n][n];
    scratch = new int[n];
    reported = new Ranking[n];
  }

  private enum Answer {
    GAIN,
    NO_GAIN,
    TOO_LARGE
  }

  @Override
  public boolean holds(Ranking[] profile) {
    if (n == 1) {
      return true;
    }
    if (symmetric) {
      rename(profile);
    }
    // The last agent's others change least often in a search, so her answer is likeliest known.
    for (int agent = n - 1; agent >= 0; agent--) {
      Answer answer = symmetric ? upToRenaming(agent) : asGiven(profile, agent);
      if (answer != Answer.NO_GAIN) {
        return answer == Answer.TOO_LARGE && inFractions.holds(profile);
      }
    }
    return true;
  }

  private void rename(Ranking[] profile) {
    for (int base = 0; base < n; base++) {
      for (int agent = 0; agent < n; agent++) {
        for (int rank = 0; rank < n; rank++) {
          scratch[rank] = profile[base].rankOf(profile[agent].itemAt(rank));
        }
        renamed[base][agent] = Permutations.index(scratch);
      }
    }
  }

  /** Asks about the least renaming of the others, with the agent in the last place. */
  private Answer upToRenaming(int agent) {
    long least = Long.MAX_VALUE;
    int truth = 0;
    for (int base = 0; base < n; base++) {
      long code = base == agent ? Long.MAX_VALUE : sortedCode(renamed[base], agent);
      if (code < least) {
        least = code;
        truth = renamed[base][agent];
      }
    }
    GainCache.Others others = new GainCache.Others(0, least);
    BitSet known = cache.get(others);
    if (known != null) {
      return answer(known, truth);
    }
    for (int other = n - 2; other >= 0; other--, least /= reports.length) {
      reported[other] = reports[(int) (least % reports.length)];
    }
    return tryReports(others, n - 1, truth);
  }

  /** Writes the others' sorted rankings as digits. The first is 0, and 5040^5 fits a long. */
  private long sortedCode(int[] rankings, int agent) {
    System.arraycopy(rankings, 0, scratch, 0, n);
    scratch[agent] = scratch[n - 1];
    Arrays.sort(scratch, 0, n - 1);
    long code = 0;
    for (int other = 0; other < n - 1; other++) {
      code = code * reports.length + scratch[other];
    }
    return code;
  }

  private Answer asGiven(Ranking[] profile, int agent) {
    int first = agent == 0 ? 1 : 0;
    long tail = 0;
    for (int other = first + 1; other < n; other++) {
      tail = other == agent ? tail : tail * reports.length + profile[other].index();
    }
    GainCache.Others others = new GainCache.Others(profile[first].index() * n + agent, tail);
    BitSet known = cache.get(others);
    if (known != null) {
      return answer(known, profile[agent].index());
    }
    System.arraycopy(profile, 0, reported, 0, n);
    return tryReports(others, agent, profile[agent].index());
  }

  private Answer tryReports(GainCache.Others others, int agent, int truth) {
    for (int step = 0; step < reports.length; step++) {
      if (batch.helps() && step % Batch.SIZE == 0) {
        askAhead(agent, truth + step, Math.min(Batch.SIZE, reports.length - step));
      }
      int report = (truth + step) % reports.length;
      reported[agent] = reports[report];
      if (!kernel.assign(reported, matrix)) {
        return Answer.TOO_LARGE;
      }
      menu.put(report, matrix, agent);
      if (n >= HASTY_FROM && menu.gains(truth, report)) {
        return Answer.GAIN;
      }
    }
    BitSet gainers = menu.gainers();
    cache.put(others, gainers);
    return answer(gainers, truth);
  }

  /** Saves an external program a round trip for each report. */
  private void askAhead(int agent, int from, int count) {
    List<Profile> coming = new ArrayList<>();
    for (int report = from; report < from + count; report++) {
      reported[agent] = reports[report % reports.length];
      coming.add(Ranking.toProfile(reported));
    }
    batch.prefetch(coming);
  }

  private static Answer answer(BitSet gainers, int truth) {
    return gainers.get(truth) ? Answer.GAIN : Answer.NO_GAIN;
  }
}
