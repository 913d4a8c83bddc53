package allot.study;

import allot.axiom.Axiom;
import allot.claim.Claim;
import allot.claim.Conjecture;
import allot.evidence.ProofRecord;
import allot.mechanism.Mechanism;
import allot.model.Internal;
import allot.search.Search;
import java.util.List;
import java.util.function.BiFunction;

/**
 * Every mechanism against every axiom.
 *
 * @param rows for each axiom, the record of each mechanism
 */
@Internal
public record Atlas(
    List<Mechanism> mechanisms, List<Axiom> axioms, int nmax, List<List<ProofRecord>> rows) {
  /**
   * Searches each cell up to nmax, after making sure that all can be searched that far.
   *
   * @param settle runs one cell's search
   */
  public static Atlas of(
      List<Mechanism> mechanisms,
      List<Axiom> axioms,
      int nmax,
      BiFunction<Conjecture, Search, ProofRecord> settle) {
    List<List<Claim>> claims =
        axioms.stream()
            .map(axiom -> mechanisms.stream().map(mechanism -> Claim.of(mechanism, axiom)).toList())
            .toList();
    claims.forEach(row -> row.forEach(claim -> Search.of(claim).upTo(nmax).requireValid()));
    return new Atlas(
        mechanisms,
        axioms,
        nmax,
        claims.stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            claim ->
                                settle.apply(Conjecture.of(claim), Search.of(claim).upTo(nmax)))
                        .toList())
            .toList());
  }

  public List<ProofRecord> cells() {
    return rows.stream().flatMap(List::stream).toList();
  }
}
