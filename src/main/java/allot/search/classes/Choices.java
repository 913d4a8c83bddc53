package allot.search.classes;

import allot.model.Counts;
import allot.model.Permutations;
import allot.model.Ranking;
import allot.search.Domain;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The rankings that the next agent may have in a domain, given those before her. Rankings go by
 * their place in lexicographic order. Immutable.
 */
abstract class Choices {
  /** The axes that fit one ranking must fit the bits of a long. */
  static final int MAX_PEAKED = 8;

  /** Returns the first agent's choices. */
  static Choices first(Domain domain, int n) {
    int rankings = Math.toIntExact(Counts.factorial(n));
    return domain.equals(Domain.SINGLE_PEAKED) && n > 2
        ? new FirstPeaked(rankings, n)
        : new FewTypes(rankings, domain.maxTypes(n), new int[0]);
  }

  abstract int size();

  /** Returns a choice; they rise. */
  abstract int at(int position);

  /** Returns the position of a ranking that is among the choices. */
  abstract int positionOf(int ranking);

  /** Returns the following agent's choices, among which this ranking always is. */
  abstract Choices after(Ranking ranking);

  /** Estimates the ways for some agents to go on from a position. It only balances the units. */
  double completions(int from, int agents, boolean sorted) {
    return lists(size() - from, agents, sorted);
  }

  private static double lists(int choices, int length, boolean sorted) {
    double lists = 1;
    for (int k = 1; k <= length; k++) {
      lists *= sorted ? (choices + k - 1.0) / k : choices;
    }
    return lists;
  }

  /** Any ranking until the types are used up, and then one of those. */
  private static class FewTypes extends Choices {
    private final int rankings;
    private final int maxTypes;
    private final int[] types;

    FewTypes(int rankings, int maxTypes, int[] types) {
      this.rankings = rankings;
      this.maxTypes = maxTypes;
      this.types = types;
    }

    @Override
    int size() {
      return types.length < maxTypes ? rankings : maxTypes;
    }

    @Override
    int at(int position) {
      return types.length < maxTypes ? position : types[position];
    }

    @Override
    int positionOf(int ranking) {
      return types.length < maxTypes ? ranking : Arrays.binarySearch(types, ranking);
    }

    @Override
    Choices after(Ranking ranking) {
      if (Arrays.binarySearch(types, ranking.index()) >= 0) {
        return this;
      }
      int[] more = Arrays.copyOf(types, types.length + 1);
      more[types.length] = ranking.index();
      Arrays.sort(more);
      return new FewTypes(rankings, maxTypes, more);
    }

    @Override
    double completions(int from, int agents, boolean sorted) {
      int fresh = Math.min(agents, maxTypes - types.length);
      return super.completions(from, fresh, sorted)
          * lists(sorted ? fresh + 1 : maxTypes, agents - fresh, sorted);
    }
  }

  /** The first agent may have any ranking, which leaves 2^(n-2) axes up to reversal. */
  private static final class FirstPeaked extends FewTypes {
    private final int n;

    FirstPeaked(int rankings, int n) {
      super(rankings, n, new int[0]);
      this.n = n;
    }

    @Override
    Choices after(Ranking first) {
      SortedMap<Integer, Long> axesOf = new TreeMap<>();
      int[] axis = new int[n];
      int[] ranking = new int[n];
      for (int sides = 0; sides < 1 << (n - 2); sides++) {
        // From worst to best, each item stands at the left or right end of the gap that remains.
        for (int rank = n - 1, low = 0, high = n - 1; rank >= 0; rank--) {
          axis[(sides << 1 >> rank & 1) == 0 ? low++ : high--] = first.itemAt(rank);
        }
        for (int ends = 0; ends < 1 << (n - 1); ends++) {
          for (int rank = n - 1, low = 0, high = n - 1; rank >= 0; rank--) {
            ranking[rank] = axis[(ends << 1 >> rank & 1) == 0 ? low++ : high--];
          }
          axesOf.merge(Permutations.index(ranking), 1L << sides, (a, b) -> a | b);
        }
      }
      return new Peaked(
          axesOf.keySet().stream().mapToInt(Integer::intValue).toArray(),
          axesOf.values().stream().mapToLong(Long::longValue).toArray(),
          -1L >>> (Long.SIZE - (1 << (n - 2))));
    }
  }

  /** The rankings that fit one of the axes that are still open. */
  private static final class Peaked extends Choices {
    private final int[] rankings;
    private final long[] axes;
    private final long open;

    Peaked(int[] rankings, long[] axes, long open) {
      this.rankings = rankings;
      this.axes = axes;
      this.open = open;
    }

    @Override
    int size() {
      return rankings.length;
    }

    @Override
    int at(int position) {
      return rankings[position];
    }

    @Override
    int positionOf(int ranking) {
      return Arrays.binarySearch(rankings, ranking);
    }

    @Override
    Choices after(Ranking ranking) {
      long left = open & axes[positionOf(ranking.index())];
      if (left == open) {
        return this;
      }
      int[] kept = IntStream.range(0, size()).filter(i -> (axes[i] & left) != 0).toArray();
      return new Peaked(
          Arrays.stream(kept).map(i -> rankings[i]).toArray(),
          Arrays.stream(kept).mapToLong(i -> axes[i]).toArray(),
          left);
    }
  }
}
