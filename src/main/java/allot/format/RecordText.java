package allot.format;

import allot.axiom.Invariance;
import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.model.Counts;
import allot.model.Internal;
import allot.search.Asymmetry;
import allot.search.Counterexample;
import allot.search.Domain;
import allot.search.Outcome;
import allot.search.SearchResult;
import allot.search.SizeResult;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;

/** A proof record in words. */
@Internal
public final class RecordText {
  private RecordText() {}

  public static String render(ProofRecord record) {
    StringBuilder out = new StringBuilder(headline(record)).append("\n\n");
    Witness witness = record.witness();
    for (Asymmetry asymmetry : record.result().asymmetries()) {
      out.append(Escape.line(asymmetry.sentence()))
          .append("\nSo the search does not rename ")
          .append(asymmetry.axiom().equals(Invariance.ANONYMITY) ? "agents" : "items")
          .append(" from that size on.\n\n");
    }
    for (SizeResult size : record.result().sizes()) {
      boolean shown = witness != null && foundAt(witness) == size.n();
      String finding = finding(size, record.result().domain());
      out.append("  n = %-3d ".formatted(size.n()));
      if (witness != null && shown) {
        out.append(finding.equals("fails") ? "" : finding + "; ")
            .append(shrinking(witness))
            .append(witness.standing())
            .append(":\n\n");
        WitnessForms.render(witness, Format.TEXT)
            .lines()
            .forEach(line -> out.append(line.isEmpty() ? "" : "  ").append(line).append('\n'));
        out.append('\n');
      } else {
        out.append(finding).append('\n');
      }
    }
    out.append('\n');
    record.scope().assumed().forEach(text -> out.append("Assumed: " + Escape.line(text) + "\n"));
    record
        .result()
        .whyUnfinished()
        .ifPresent(why -> out.append("Unfinished: " + Escape.line(why).replaceFirst("\\.?$", ".")));
    return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
  }

  private static int foundAt(Witness witness) {
    return witness.shrunk().map(Counterexample.Shrunk::from).orElse(witness.profile().agentCount());
  }

  private static String shrinking(Witness witness) {
    int n = witness.profile().agentCount();
    return n < foundAt(witness) ? "shrunk to n = " + n + ", a " : "";
  }

  /** Returns "profile" or "profiles", as the domain restricts it. */
  private static String inDomain(String noun, Domain domain) {
    if (domain.equals(Domain.ALL)) {
      return noun;
    }
    return domain.equals(Domain.SINGLE_PEAKED) ? "single-peaked " + noun : noun + " of " + domain;
  }

  /** Returns the statement and its verdict, on one line. */
  public static String headline(ProofRecord record) {
    SearchResult result = record.result();
    List<SizeResult> held =
        result.sizes().stream().takeWhile(size -> size.outcome() == Outcome.HOLDS).toList();
    String range =
        held.isEmpty()
            ? ""
            : "for every %s with %s%s"
                .formatted(
                    inDomain("profile", result.domain()),
                    range(result.nmin(), held.get(held.size() - 1).n()),
                    result.assumed().isEmpty() ? "" : ", assuming symmetry");
    String verdict =
        switch (result.outcome()) {
          case HOLDS -> "HOLDS " + range;
          case REFUTED ->
              "REFUTED at n = " + result.counterexample().orElseThrow().profile().agentCount();
          case UNDECIDED -> "UNDECIDED" + (held.isEmpty() ? "" : "; it holds " + range);
        };
    return Escape.line(record.conjecture().statement()) + ": " + verdict;
  }

  private static String range(int from, int to) {
    return from == to ? "n = " + to : (from == 1 ? "" : from + " ≤ ") + "n ≤ " + to;
  }

  private static String finding(SizeResult size, Domain domain) {
    BigInteger samples = size.counts().get("samples");
    if (samples != null) {
      return size.outcome() == Outcome.REFUTED
          ? "fails on sample " + Counts.text(samples)
          : "no counterexample in "
              + Counts.text(samples)
              + (samples.equals(BigInteger.ONE) ? " sample" : " samples");
    }
    String all =
        Counts.text(size.profiles())
            + " "
            + inDomain(size.profiles().equals(BigInteger.ONE) ? "profile" : "profiles", domain);
    return switch (size.outcome()) {
      case HOLDS -> "holds on all " + all;
      case UNDECIDED -> "no counterexample in %s%% of the %s".formatted(percent(size), all);
      case REFUTED -> {
        BigInteger cases = size.counts().get("violatingCases");
        if (cases != null) {
          yield "fails in %s of %s cases"
              .formatted(
                  Counts.text(cases), Counts.text(size.counts().getOrDefault("cases", cases)));
        }
        yield size.violating()
            .map(count -> "fails on " + Counts.text(count) + " of " + all)
            .orElse("fails");
      }
    };
  }

  /** Rounds down, so that an unfinished search never shows 100%. */
  private static String percent(SizeResult size) {
    return new BigDecimal(size.covered().multiply(BigInteger.valueOf(100)))
        .divide(new BigDecimal(size.profiles()), new MathContext(3, RoundingMode.DOWN))
        .toPlainString();
  }
}
