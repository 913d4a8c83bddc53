package allot.search;

import allot.claim.Claim;
import allot.model.Internal;
import java.util.List;
import java.util.Optional;

/**
 * The result of a search.
 *
 * @param nmin the least n that it speaks of. The one profile of n = 1 is listed only if it fails
 * @param sizes each n that was begun, in order
 * @param whyUnfinished why the search ended early, if it did
 */
public record SearchResult(
    Claim claim,
    Outcome outcome,
    int nmin,
    List<SizeResult> sizes,
    Optional<Counterexample> counterexample,
    Optional<String> whyUnfinished) {
  @Internal
  public SearchResult {
    sizes = List.copyOf(sizes);
  }
}
