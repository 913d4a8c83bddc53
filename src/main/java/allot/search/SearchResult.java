package allot.search;

import allot.claim.Claim;
import allot.model.Internal;
import allot.model.UndecidedException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The result of a search.
 *
 * @param nmin the least n that it speaks of. The one profile of n = 1 is listed only if it fails
 * @param sizes each n that was begun, in order
 * @param whyUnfinished why the search ended early, if it did
 * @param failure the failure of a solver or a user's mechanism, if that is why
 * @param assumed what the search took for granted, in sentences
 * @param asymmetries the symmetry tests that users' mechanisms failed
 * @param seed the seed, if the search was random
 */
public record SearchResult(
    Claim claim,
    Domain domain,
    Outcome outcome,
    int nmin,
    List<SizeResult> sizes,
    Optional<Counterexample> counterexample,
    Optional<String> whyUnfinished,
    Optional<UndecidedException> failure,
    List<String> assumed,
    List<Asymmetry> asymmetries,
    OptionalLong seed) {
  @Internal
  public SearchResult {
    sizes = List.copyOf(sizes);
    assumed = List.copyOf(assumed);
    asymmetries = List.copyOf(asymmetries);
  }
}
