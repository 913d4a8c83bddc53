package allot.cli;

import allot.claim.Conjecture;
import allot.model.InputException;
import allot.search.Counterexample;
import allot.search.Domain;
import allot.search.Method;
import allot.search.Search;
import allot.search.SearchResult;
import allot.search.SizeResult;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which profiles verify searches, and how. */
final class SearchOptions {
  @Option(names = "--nmin", paramLabel = "N", description = "The least n. Default: 1.")
  private int nmin = 1;

  @Option(
      names = "--nmax",
      paramLabel = "N",
      description = "The greatest n. Default: the file's, or 5.")
  private @Nullable Integer nmax;

  @Mixin private DomainOptions domain;

  @Option(names = "--count", description = "Go on past the first counterexample, and count them.")
  private boolean count;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "auto (default), classes, refine or random.")
  private Method method = Method.AUTO;

  @Option(names = "--seed", paramLabel = "S", description = "For --method random. Default: 1.")
  private @Nullable Long seed;

  @Option(
      names = "--samples",
      paramLabel = "K",
      description = "For --method random: the profiles to test at each n. Default: 10000.")
  private @Nullable Long samples;

  @Option(
      names = "--no-symmetry",
      description = "Test every profile, so that neither anonymity nor neutrality is assumed.")
  private boolean noSymmetry;

  int nmin() {
    return nmin;
  }

  /** Returns the greatest n that was asked for. */
  int nmax(Conjecture conjecture) {
    return nmax != null ? nmax : Math.max(nmin, conjecture.nmax());
  }

  /** Returns the largest n to which a conjecture can be searched in this way, or 0. */
  int limit(Conjecture conjecture) {
    return search(conjecture, nmin).limit();
  }

  boolean hasNmax() {
    return nmax != null;
  }

  /** Refuses an option that speaks of every profile, if the search will not. */
  void requireWholeDomain(String option) {
    if (method == Method.RANDOM || !domain.domain().equals(Domain.ALL)) {
      throw new InputException(
          option + " speaks of all profiles, so it goes with neither --domain nor --method random");
    }
  }

  Search search(Conjecture conjecture, int upTo) {
    if (method != Method.RANDOM && (seed != null || samples != null)) {
      throw new InputException("--seed and --samples go with --method random");
    }
    Search search =
        Search.of(conjecture.claim())
            .domain(domain.domain())
            .from(nmin)
            .upTo(upTo)
            .method(method)
            .counting(count)
            .symmetry(!noSymmetry);
    if (seed != null) {
      search.seed(seed);
    }
    return samples == null ? search : search.samples(samples);
  }

  /** Returns the options that carry over to a related conjecture, each after a space. */
  String forRelated() {
    return forDomain() + (nmax == null || method == Method.RANDOM ? "" : " --nmax " + nmax);
  }

  /** Returns the options that search every profile up to a size, each after a space. */
  String exhausting(int n) {
    return forDomain() + " --nmax " + n;
  }

  /**
   * Returns the options that find a result's counterexample again, each after a space. They depend
   * on how it was found alone, so that a deeper run writes the same witness.
   */
  String finding(SearchResult result, Counterexample found) {
    if (found.shrunk().isEmpty()) {
      return (noSymmetry ? " --no-symmetry" : "")
          + (nmin > 1 ? " --nmin " + nmin : "")
          + exhausting(found.profile().agentCount());
    }
    List<SizeResult> sizes = result.sizes();
    SizeResult last = sizes.get(sizes.size() - 1);
    return " --method random --seed %d --samples %d --nmin %d%s"
        .formatted(
            result.seed().orElseThrow(),
            last.counts().get("samples"),
            last.n(),
            exhausting(last.n()));
  }

  private String forDomain() {
    return domain.domain().equals(Domain.ALL) ? "" : " --domain " + domain.domain();
  }
}
