package allot.format;

import allot.evidence.ProofRecord;
import allot.evidence.Witness;
import allot.model.Counts;
import allot.model.Internal;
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
    for (SizeResult size : record.result().sizes()) {
      boolean shown = witness != null && witness.profile().agentCount() == size.n();
      String finding = finding(size);
      out.append("  n = %-3d ".formatted(size.n()));
      if (witness != null && shown) {
        out.append(finding.equals("fails") ? "" : finding + "; ")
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
    record
        .result()
        .whyUnfinished()
        .ifPresent(why -> out.append("\nUnfinished: ").append(why).append(".\n"));
    return out.toString().replace("\n\n\n", "\n\n").stripTrailing() + "\n";
  }

  /** Returns the statement and its verdict, on one line. */
  public static String headline(ProofRecord record) {
    SearchResult result = record.result();
    List<SizeResult> held =
        result.sizes().stream().takeWhile(size -> size.outcome() == Outcome.HOLDS).toList();
    String range =
        held.isEmpty()
            ? ""
            : "for every profile with " + range(result.nmin(), held.get(held.size() - 1).n());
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

  private static String finding(SizeResult size) {
    String all =
        Counts.text(size.profiles())
            + (size.profiles().equals(BigInteger.ONE) ? " profile" : " profiles");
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
