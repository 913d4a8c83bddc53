package allot.search.work;

import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * One of several disjoint shares of every job. The units are cut into blocks, which are dealt in
 * turn. Blocks grow from first to last, because a class search does most of its work early.
 *
 * @param index from 1 to {@code count}
 */
@Internal
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);
  private static final int MAX_COUNT = 10_000;
  private static final int BLOCKS_EACH = 128;

  public Shard {
    if (count > MAX_COUNT) {
      throw new InputException("there can be at most " + MAX_COUNT + " shards, not " + count);
    }
    if (index < 1 || index > count) {
      throw new InputException(
          "there is no shard %d/%d: they run from 1 to their number".formatted(index, count));
    }
  }

  /** Reads a text such as {@code 3/100}. */
  public static Shard parse(String text) {
    if (!text.matches("[0-9]{1,9}/[0-9]{1,9}")) {
      throw new InputException(Names.quote(text) + " is not a shard such as 3/100");
    }
    int slash = text.indexOf('/');
    return new Shard(
        Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
  }

  /** Returns this shard's units, rising. No two of the ranges adjoin. */
  public List<Range> ranges(long units) {
    long blocks = Math.min(units, count == 1 ? 1 : (long) count * BLOCKS_EACH);
    List<Range> ranges = new ArrayList<>();
    for (long block = index - 1L; block < blocks; block += count) {
      ranges.add(new Range(start(block, blocks, units), start(block + 1, blocks, units)));
    }
    return ranges;
  }

  /** Each block has one unit; the others are spread so that starts grow as the square. */
  private static long start(long block, long blocks, long units) {
    return block
        + BigInteger.valueOf(units - blocks)
            .multiply(BigInteger.valueOf(block * block))
            .divide(BigInteger.valueOf(blocks * blocks))
            .longValueExact();
  }

  /** Returns whether spans are exactly this shard's units, up to one that settles the job. */
  public boolean isCoveredBy(List<? extends Span<?>> spans, long units) {
    List<Range> ranges = ranges(units);
    for (int i = 0; i < spans.size() && i < ranges.size(); i++) {
      Range done = spans.get(i).units();
      Range due = ranges.get(i);
      if (spans.get(i).settles()) {
        return i == spans.size() - 1 && done.from() == due.from() && done.to() <= due.to();
      } else if (!done.equals(due)) {
        return false;
      }
    }
    return spans.size() == ranges.size();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
