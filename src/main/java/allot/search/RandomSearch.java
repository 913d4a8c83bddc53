package allot.search;

import allot.model.Profile;
import allot.search.random.RandomJob;
import allot.search.random.ShrinkJob;
import allot.search.work.Runner;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;

/** Tests samples of each size, and shrinks the first counterexample. It assumes no symmetry. */
record RandomSearch(Findings findings, Runner runner, long seed, long samples) {
  SearchResult run() {
    findings.keepThrough(this::searchSizes);
    return findings.result(List.of(), List.of(), OptionalLong.of(seed));
  }

  private void searchSizes() {
    for (int n = findings.firstSize(); n <= findings.nmax; n++) {
      Runner.Run<Tally> run =
          runner.run(new RandomJob(findings.claim, findings.domain, n, seed, samples));
      Profile found = run.result().first();
      if (found != null) {
        findings.counterexample = shrink(found);
      }
      findings.sizes.add(
          new SizeResult(
              n,
              Method.RANDOM,
              Renaming.NONE,
              found == null ? Outcome.UNDECIDED : Outcome.REFUTED,
              findings.domain.profiles(n),
              BigInteger.ZERO,
              Map.of("samples", BigInteger.valueOf(run.result().steps()))));
      if (found != null) {
        return;
      }
      if (!run.complete() && !runner.isShard()) {
        findings.whyUnfinished = runner.whyIncomplete();
        return;
      }
    }
    findings.whyUnfinished = "the samples held no counterexample, which proves nothing";
  }

  private Counterexample shrink(Profile sample) {
    Runner.Run<Tally> run = runner.run(new ShrinkJob(findings.claim, findings.domain, sample));
    Profile profile = Objects.requireNonNullElse(run.result().first(), sample);
    return new Counterexample(
        profile,
        findings.confirm(profile),
        false,
        false,
        Optional.of(new Counterexample.Shrunk(sample.agentCount(), run.complete())));
  }
}
