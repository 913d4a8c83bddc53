package allot.search.classes;

import allot.mechanism.Mechanism;
import allot.mechanism.plugin.Batch;
import allot.model.Counts;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.UndecidedException;
import allot.search.Domain;
import allot.search.Renaming;
import java.math.BigInteger;
import java.util.List;

/**
 * The least profile of each class of a domain under some renaming, with the size of its class. The
 * units, and the profiles in each, come in lexicographic order. Safe for many threads.
 */
@Internal
public interface Walk {
  /** The most profiles to test when a renaming is missing. */
  long MAX_TESTS = 1_000_000_000;

  long units();

  /**
   * Visits one unit; returns false if the visitor stopped. The visitor's {@code multisets} is 0
   * unless agents are renamed.
   */
  boolean visit(long unit, Classes.Visitor visitor);

  /** Returns this walk, but asking external programs for its profiles ahead, many at a time. */
  default Walk batchedFor(List<Mechanism> mechanisms) {
    Batch batch = Batch.of(mechanisms);
    return batch.helps() ? new BatchedWalk(this, batch) : this;
  }

  /** Returns the largest n for a domain. */
  static int limit(Domain domain) {
    if (domain.equals(Domain.ALL)) {
      return Classes.LIMIT;
    }
    return domain.equals(Domain.SINGLE_PEAKED) ? Choices.MAX_PEAKED : DomainWalk.LIMIT;
  }

  /** Returns whether a walk has both renamings, or else is short enough to be worth starting. */
  static boolean isWithinReach(Domain domain, Renaming renaming, int n) {
    BigInteger classSize = BigInteger.valueOf(renaming == Renaming.NONE ? 1 : Counts.factorial(n));
    return renaming == Renaming.BOTH
        || domain.profiles(n).compareTo(classSize.multiply(BigInteger.valueOf(MAX_TESTS))) <= 0;
  }

  /** Says why a walk is not within reach. */
  static String whyOutOfReach(Renaming renaming, int n) {
    return "without renaming %s, n = %d needs more than %s tests"
        .formatted(
            renaming.ofAgents() ? "items" : renaming.ofItems() ? "agents" : "agents or items",
            n,
            Counts.text(MAX_TESTS));
  }

  /**
   * Returns the walk over one size.
   *
   * @throws UndecidedException if it is not within reach
   */
  static Walk of(Domain domain, Renaming renaming, int n) {
    if (n < 1 || n > limit(domain)) {
      throw new InputException(
          "the class search takes n from 1 to " + limit(domain) + " here, not " + n);
    }
    if (!isWithinReach(domain, renaming, n)) {
      throw new UndecidedException(whyOutOfReach(renaming, n));
    }
    if (renaming != Renaming.BOTH || !domain.equals(Domain.ALL)) {
      return new DomainWalk(domain, renaming, n);
    }
    Classes classes = new Classes(n);
    return new Walk() {
      @Override
      public long units() {
        return classes.units();
      }

      @Override
      public boolean visit(long unit, Classes.Visitor visitor) {
        return classes.visit(unit, visitor);
      }
    };
  }
}
