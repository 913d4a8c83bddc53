package allot.search.sample;

import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The cultures that are uniform over profiles up to some renamings. Profiles that are renamings of
 * each other are equally likely, which matters only to a mechanism that is not anonymous or
 * neutral.
 */
@Internal
public enum Impartial implements Culture {
  /** Uniform over profiles. */
  IC,
  /** Uniform over profiles up to renaming agents. */
  IAC,
  /** Uniform over profiles up to renaming agents and items. */
  IANC;

  /** Returns the number of things over which it is uniform. */
  public BigInteger population(int n) {
    return switch (this) {
      case IC -> Counts.profiles(n);
      case IAC -> new Urn(n, 1).multisets();
      case IANC -> new ClassSampler(n).classes();
    };
  }

  /** Returns what those things are called. */
  public String members() {
    return switch (this) {
      case IC -> "profiles";
      case IAC -> "multisets of rankings";
      case IANC -> "classes";
    };
  }

  @Override
  public void requireSize(int n) {
    if (this == IANC && n > ClassSampler.LIMIT) {
      throw new InputException("IANC takes n up to " + ClassSampler.LIMIT + ", not " + n);
    }
  }

  @Override
  public ProfileSampler sampler(int n) {
    return switch (this) {
      case IC ->
          random -> {
            int[][] rankings = new int[n][];
            Arrays.setAll(rankings, agent -> Chance.permutation(n, random));
            return rankings;
          };
      case IAC -> new Urn(n, 1);
      case IANC -> new ClassSampler(n);
    };
  }
}
