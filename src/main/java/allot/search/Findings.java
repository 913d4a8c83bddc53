package allot.search;

import allot.axiom.Evidence;
import allot.axiom.Verdict;
import allot.claim.Claim;
import allot.mechanism.Mechanisms;
import allot.model.InputException;
import allot.model.Profile;
import allot.model.UndecidedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a search was asked, and what it has found so far. */
final class Findings {
  final Claim claim;
  final Domain domain;
  final int nmin;
  final int nmax;
  final List<SizeResult> sizes = new ArrayList<>();
  @Nullable Counterexample counterexample;
  @Nullable String whyUnfinished;
  private @Nullable UndecidedException failure;

  Findings(Claim claim, Domain domain, int nmin, int nmax) {
    this.claim = claim;
    this.domain = domain;
    this.nmin = nmin;
    this.nmax = nmax;
  }

  /** Returns the first n to list: the one profile of n = 1 is listed only if it fails. */
  int firstSize() {
    return nmin == 1 && nmax > 1 && claim.check(Profile.of(new int[] {0})).holds() ? 2 : nmin;
  }

  /** Runs a search so that neither a failure nor a limit met on the way loses a finished size. */
  void keepThrough(Runnable search) {
    try {
      search.run();
    } catch (UndecidedException e) {
      failure = e;
      whyUnfinished = e.getMessage();
    } catch (InputException e) {
      if (sizes.isEmpty()) {
        throw e;
      }
      whyUnfinished = e.getMessage();
    }
  }

  /** Returns the exact evidence against the claim, for a profile on which a fast test failed. */
  Evidence confirm(Profile profile) {
    Verdict verdict = claim.check(profile);
    if (!verdict.holds()) {
      return verdict.evidence();
    }
    if (Mechanisms.usersIn(claim.mechanisms()).isEmpty()) {
      throw new IllegalStateException(
          "exact arithmetic does not confirm the counterexample " + profile);
    }
    throw new UndecidedException(
        "the claim failed on the profile %s, and then held on it. A mechanism must be deterministic"
            .formatted(profile));
  }

  SearchResult result(List<String> assumed, List<Asymmetry> asymmetries, OptionalLong seed) {
    Outcome outcome =
        counterexample != null
            ? Outcome.REFUTED
            : whyUnfinished == null ? Outcome.HOLDS : Outcome.UNDECIDED;
    return new SearchResult(
        claim,
        domain,
        outcome,
        nmin,
        sizes,
        Optional.ofNullable(counterexample),
        Optional.ofNullable(whyUnfinished),
        Optional.ofNullable(failure),
        assumed,
        asymmetries,
        seed);
  }
}
