package allot.search;

import allot.model.Internal;
import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What was found at one n.
 *
 * @param renaming the symmetry that the method used
 * @param profiles how many profiles the domain has
 * @param covered how many of them were accounted for
 * @param counts further counts, under the keys of docs/formats.md
 */
public record SizeResult(
    int n,
    Method method,
    Renaming renaming,
    Outcome outcome,
    BigInteger profiles,
    BigInteger covered,
    Map<String, BigInteger> counts) {
  @Internal
  public SizeResult {
    counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
  }

  /** Returns on how many profiles the claim fails, if they were counted. */
  public Optional<BigInteger> violating() {
    return Optional.ofNullable(counts.get("violating"));
  }
}
