package allot.search;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The standard profiles that a search takes. Each domain is closed under renaming agents and items.
 * It does not restrict false reports.
 */
public final class Domain {
  /** Every standard profile. */
  public static final Domain ALL = new Domain("all", 0);

  /** The profiles whose rankings are all single-peaked on some one axis. */
  public static final Domain SINGLE_PEAKED = new Domain("single-peaked", 0);

  private static final int MAX_TYPES = 99;

  private final String name;
  private final int types;

  private Domain(String name, int types) {
    this.name = name;
    this.types = types;
  }

  /** Returns the profiles with at most k distinct rankings, for k from 1 to 99. */
  public static Domain types(int k) {
    if (k < 1 || k > MAX_TYPES) {
      throw new InputException("types:K takes K from 1 to " + MAX_TYPES + ", not " + k);
    }
    return new Domain("types:" + k, k);
  }

  /** Reads {@code all}, {@code single-peaked} or {@code types:K}, in any letter case. */
  public static Domain parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.equals(ALL.name)) {
      return ALL;
    } else if (word.equals(SINGLE_PEAKED.name)) {
      return SINGLE_PEAKED;
    } else if (word.matches("types:[0-9]{1,9}")) {
      return types(Integer.parseInt(word.substring("types:".length())));
    }
    throw new InputException(
        "unknown domain %s. Write all, single-peaked, or types:K as in types:2."
            .formatted(Names.quote(text)));
  }

  /** Returns the name that {@link #parse} reads. */
  public String name() {
    return name;
  }

  /** Returns the most distinct rankings that n agents may have. */
  @Internal
  public int maxTypes(int n) {
    return types == 0 ? n : Math.min(types, n);
  }

  /** Returns whether a profile is standard and in this domain. */
  public boolean contains(Profile profile) {
    if (!profile.isStandard()) {
      return false;
    }
    if (equals(SINGLE_PEAKED)) {
      return SinglePeaked.hasAxis(profile);
    }
    int n = profile.agentCount();
    long distinct =
        IntStream.range(0, n)
            .filter(agent -> IntStream.range(0, agent).noneMatch(i -> profile.rankAlike(i, agent)))
            .count();
    return distinct <= maxTypes(n);
  }

  /** Returns the number of its profiles of one size, by formula and without generating any. */
  public BigInteger profiles(int n) {
    if (n < 1) {
      throw new InputException("n must be at least 1, not " + n);
    }
    if (equals(SINGLE_PEAKED)) {
      return SinglePeaked.profiles(n);
    }
    return types == 0 ? Counts.profiles(n) : withFewTypes(n);
  }

  /** Each agent in turn repeats one of the k rankings so far, or brings a new one. */
  private BigInteger withFewTypes(int n) {
    BigInteger rankings =
        IntStream.rangeClosed(1, n)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger[] withTypes = new BigInteger[maxTypes(n) + 1];
    Arrays.fill(withTypes, BigInteger.ZERO);
    withTypes[1] = rankings;
    for (int agent = 1; agent < n; agent++) {
      for (int k = withTypes.length - 1; k > 0; k--) {
        BigInteger unused = rankings.subtract(BigInteger.valueOf(k - 1L));
        withTypes[k] =
            withTypes[k].multiply(BigInteger.valueOf(k)).add(withTypes[k - 1].multiply(unused));
      }
    }
    return Arrays.stream(withTypes).reduce(BigInteger.ZERO, BigInteger::add);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Domain that && name.equals(that.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  @Override
  public String toString() {
    return name;
  }
}
