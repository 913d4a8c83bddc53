package allot.check;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** Confirms the counts that a proof record gives for one size. */
final class SizeCounts {
  private final Field size;
  private final Claim claim;
  private final Domain domain;
  private final int n;
  private final Notes notes;
  private List<Sweep.Sample> failing = List.of();

  SizeCounts(Field size, Claim claim, Domain domain, int n, Notes notes) {
    this.size = size;
    this.claim = claim;
    this.domain = domain;
    this.n = n;
    this.notes = notes;
  }

  void check(String verdict, BigInteger covered, boolean complete) {
    boolean byClasses = size.get("method").text().equals("classes");
    size.require(byClasses || domain.whole(), "refinement takes only the domain 'all'");
    boolean bothRenamings = !size.has("renaming");
    if (!bothRenamings) {
      size.get("renaming").among(List.of("agents", "items", "none"));
    }
    BigInteger classes = byClasses ? size.get("classes").countUpTo(covered) : covered;
    if (byClasses && complete && bothRenamings) {
      notes.attempt(
          "n = %d: they form %,d classes".formatted(n, classes),
          () -> size.get("classes").mustBe(classes()));
    } else if (byClasses && !complete) {
      size.get("classes").leaveUnchecked();
    } else if (byClasses) {
      notes.trust("n = %d: %,d classes were visited".formatted(n, classes));
    }
    BigInteger violating = covered;
    if (size.has("violating")) {
      violating = size.get("violating").countUpTo(covered);
      count("violating", "profiles", verdict, complete, () -> sum(Sweep.Sample::weight));
    }
    if (size.has("violatingClasses")) {
      size.get("violatingClasses").countUpTo(violating.min(classes));
      count(
          "violatingClasses",
          "classes",
          verdict,
          complete && bothRenamings,
          () -> sum(sample -> sample.least() ? 1 : 0));
    }
    if (size.has("cases") || size.has("violatingCases")) {
      cases(verdict, complete);
    }
  }

  private BigInteger classes() {
    return domain.whole()
        ? Domain.classes(n)
        : BigInteger.valueOf(Sweep.samples(domain, n).stream().filter(Sweep.Sample::least).count());
  }

  private void cases(String verdict, boolean complete) {
    long inProfile;
    ToLongFunction<Function<Mechanism, Outcome>> failingCases;
    if (claim instanceof Claim.Is is && (is.axiom().envy() || is.axiom().proportionality())) {
      inProfile = is.axiom().envy() ? n * (n - 1L) : n;
      failingCases = outcomes -> is.axiom().failingCases(outcomes.apply(is.mechanism()));
    } else if (claim instanceof Claim.Relation sides && sides.verb().equals("equals")) {
      inProfile = n;
      failingCases =
          outcomes -> unequalRows(outcomes.apply(sides.left()), outcomes.apply(sides.right()));
    } else {
      inProfile = 1;
      failingCases = outcomes -> 1;
    }
    BigInteger cases = domain.profiles(n).multiply(BigInteger.valueOf(inProfile));
    size.get("cases").mustBe(cases);
    size.get("violatingCases").countUpTo(cases);
    count(
        "violatingCases",
        "cases",
        verdict,
        complete,
        () ->
            sum(
                sample ->
                    sample.weight()
                        * failingCases.applyAsLong(Outcome.computed(sample.profile()))));
  }

  private long unequalRows(Outcome left, Outcome right) {
    return IntStream.range(0, n)
        .filter(agent -> !Arrays.equals(left.matrix[agent], right.matrix[agent]))
        .count();
  }

  /** A count of failures must fit the verdict, and is repeated if it speaks of the whole size. */
  private void count(
      String key, String what, String verdict, boolean repeatable, LongSupplier recount) {
    Field stated = size.get(key);
    stated.require(
        (stated.count().signum() > 0) == verdict.equals("refuted"), "does not fit the verdict");
    String fact = "n = %d: violating %s: %,d".formatted(n, what, stated.count());
    if (verdict.equals("refuted") && repeatable) {
      notes.attempt(fact, () -> stated.mustBe(BigInteger.valueOf(recount.getAsLong())));
    } else if (verdict.equals("refuted")) {
      notes.trust(fact);
    }
  }

  private long sum(ToLongFunction<Sweep.Sample> value) {
    if (failing.isEmpty()) {
      failing =
          Sweep.samples(claim, domain, n).stream().filter(s -> Sweep.fails(claim, s)).toList();
    }
    return failing.stream().mapToLong(value).sum();
  }
}
