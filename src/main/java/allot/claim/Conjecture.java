package allot.claim;

import allot.model.Hashes;
import allot.model.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim with what its author says about it.
 *
 * @param name names its records
 * @param nmax how far to search unless told otherwise
 */
@Internal
public record Conjecture(
    String name,
    Claim claim,
    String statement,
    @Nullable String source,
    @Nullable Expectation expectation,
    int nmax,
    List<Related> related) {

  public static final int DEFAULT_NMAX = 5;

  /**
   * What the author expects.
   *
   * @param refutedAt the least n with a counterexample, or 0 if not stated
   */
  public record Expectation(boolean holds, int refutedAt) {}

  /** Another conjecture to look at, and why. */
  public record Related(String name, String note) {}

  /** Returns the conjecture that is a claim and no more. */
  public static Conjecture of(Claim claim) {
    return new Conjecture(
        nameFor(claim), claim, claim.statement(), null, null, DEFAULT_NMAX, List.of());
  }

  /** Where a file name cannot spell the claim, a hash keeps different claims apart. */
  private static String nameFor(Claim claim) {
    String spelled =
        claim instanceof AxiomClaim simple
            ? simple.mechanism().name() + "-" + simple.axiom().name()
            : claim.text().replace(' ', '-');
    if (spelled.matches("[A-Za-z0-9_+-]{1,80}")) {
      return spelled;
    }
    String words = spelled.replaceAll("[^A-Za-z0-9_+]+", "-");
    words = words.substring(0, Math.min(words.length(), 60)).replaceAll("^-|-$", "");
    return words + "-" + Hashes.sha256(claim.text()).substring(0, 8);
  }
}
