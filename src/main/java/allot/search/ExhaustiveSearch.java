package allot.search;

import allot.axiom.Invariance;
import allot.claim.AxiomClaim;
import allot.claim.Claim;
import allot.mechanism.BuiltIn;
import allot.model.Profile;
import allot.search.classes.ClassJob;
import allot.search.classes.Classes;
import allot.search.classes.Walk;
import allot.search.refine.Refinement;
import allot.search.symmetry.Symmetries;
import allot.search.symmetry.SymmetryJob;
import allot.search.work.Runner;
import allot.search.work.Tally;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/** Accounts for every profile of each size, by classes or by refinement. */
final class ExhaustiveSearch {
  /** How far the class search looks for the least profile after refinement has found one. */
  private static final long UNITS_FOR_LEAST = 10_000;

  /** Up to here, a claim that is one symmetry is searched without relying on the other. */
  private static final int MAX_UNAIDED = 4;

  private final Findings findings;
  private final Claim claim;
  private final Runner runner;
  private final Method method;
  private final boolean counting;
  private final boolean symmetry;
  private final Symmetries symmetries;

  /** The renamings that the claim itself tries in full, so that using them assumes nothing. */
  private final Renaming tried;

  ExhaustiveSearch(
      Findings findings, Runner runner, Method method, boolean counting, boolean symmetry) {
    this.findings = findings;
    this.runner = runner;
    this.method = method;
    this.counting = counting;
    this.symmetry = symmetry;
    claim = findings.claim;
    symmetries = new Symmetries(claim.mechanisms(), runner);
    tried =
        symmetry && claim instanceof AxiomClaim plain && plain.axiom() instanceof Invariance axiom
            ? Renaming.of(axiom.ofAgents(), !axiom.ofAgents())
            : Renaming.NONE;
  }

  SearchResult run() {
    findings.keepThrough(this::searchSizes);
    return findings.result(assumed(), symmetries.failures(), OptionalLong.empty());
  }

  private void searchSizes() {
    int first = findings.firstSize();
    while (first + findings.sizes.size() <= findings.nmax
        && findings.whyUnfinished == null
        && (counting || findings.counterexample == null)) {
      int n = first + findings.sizes.size();
      Optional<Renaming> allowed = symmetries.tryAt(n, wanted(n));
      if (forgetUnsoundSizes()) {
        continue;
      }
      Renaming renaming = allowed.orElse(Renaming.NONE).or(tried);
      if (allowed.isEmpty()) {
        leaveUndecided(n, renaming, runner.whyIncomplete());
      } else if (!Walk.isWithinReach(findings.domain, renaming, n)) {
        leaveUndecided(n, renaming, Walk.whyOutOfReach(renaming, n));
      } else {
        search(n, renaming);
      }
    }
  }

  /** Returns the renamings to rely on if the mechanisms allow: never one that the claim tests. */
  private Renaming wanted(int n) {
    if (!symmetry || (tried != Renaming.NONE && n <= MAX_UNAIDED)) {
      return Renaming.NONE;
    }
    return Renaming.of(
        !claim.axioms().contains(Invariance.ANONYMITY),
        !claim.axioms().contains(Invariance.NEUTRALITY));
  }

  /** Returns the renamings that a size took on the strength of samples. */
  private Renaming reliedOn(SizeResult size) {
    return size.n() <= SymmetryJob.MAX_EXHAUSTED || size.covered().signum() == 0
        ? Renaming.NONE
        : size.renaming().and(wanted(size.n()));
  }

  /** Drops the sizes from the first that relied on a symmetry that has failed since. */
  private boolean forgetUnsoundSizes() {
    List<SizeResult> sizes = findings.sizes;
    for (int i = 0; i < sizes.size(); i++) {
      Renaming relied = reliedOn(sizes.get(i));
      if (relied.and(symmetries.unrefuted()) != relied) {
        sizes.subList(i, sizes.size()).clear();
        if (sizes.stream().noneMatch(size -> size.outcome() == Outcome.REFUTED)) {
          findings.counterexample = null;
        }
        return true;
      }
    }
    return false;
  }

  private List<String> assumed() {
    Renaming relied =
        findings.sizes.stream().map(this::reliedOn).reduce(Renaming.NONE, Renaming::or);
    if (tried != Renaming.NONE
        && relied != Renaming.NONE
        && BuiltIn.includes(claim.mechanisms().get(0))) {
      return List.of(
          "%s is %s. This search relies on it above n = %d."
              .formatted(
                  claim.mechanisms().get(0).name(), Symmetries.adjectives(relied), MAX_UNAIDED));
    }
    return symmetries.assumptions(relied);
  }

  private void leaveUndecided(int n, Renaming renaming, String why) {
    findings.sizes.add(
        sizeResult(n, Method.CLASSES, renaming, new Runner.Run<>(Tally.EMPTY, false)));
    findings.whyUnfinished = why;
  }

  private void search(int n, Renaming renaming) {
    if (refines(n, renaming)) {
      // Refinement counts cases; only the class search can count the profiles that have one.
      boolean classesCount = counting && method == Method.AUTO && n <= Classes.LIMIT;
      Runner.Run<Tally> run = runner.run(Refinement.job(claim, n, counting && !classesCount));
      if (!classesCount || run.result().first() == null) {
        record(n, Method.REFINE, renaming, run);
        return;
      }
    }
    ClassJob job = new ClassJob(claim, findings.domain, renaming, n, counting, Long.MAX_VALUE);
    record(n, Method.CLASSES, renaming, runner.run(job));
  }

  private boolean refines(int n, Renaming renaming) {
    return n > 1
        && renaming == Renaming.BOTH
        && findings.domain.equals(Domain.ALL)
        && (method == Method.REFINE || (method == Method.AUTO && Refinement.pays(claim, n)));
  }

  private void record(int n, Method used, Renaming renaming, Runner.Run<Tally> run) {
    SizeResult size = sizeResult(n, used, renaming, run);
    String why = run.complete() || runner.isShard() ? null : runner.whyIncomplete();
    Profile found = run.result().first();
    if (found != null && findings.counterexample == null) {
      Profile least = used == Method.CLASSES ? found : null;
      if (least == null && n <= Classes.LIMIT) {
        ClassJob job = new ClassJob(claim, Domain.ALL, renaming, n, false, UNITS_FOR_LEAST);
        least = runner.run(job).result().first();
      }
      Profile profile = least == null ? found : least;
      findings.counterexample =
          new Counterexample(profile, findings.confirm(profile), findings.nmin == 1, least != null);
    }
    findings.sizes.add(size);
    findings.whyUnfinished = why;
  }

  private SizeResult sizeResult(int n, Method used, Renaming renaming, Runner.Run<Tally> run) {
    Tally tally = run.result();
    BigInteger profiles = findings.domain.profiles(n);
    boolean exhausted = run.complete() && (counting || tally.first() == null);
    boolean byBurnside =
        used == Method.CLASSES && renaming == Renaming.BOTH && findings.domain.equals(Domain.ALL);
    BigInteger steps = BigInteger.valueOf(tally.steps());
    if (exhausted
        && (!tally.covered().equals(profiles) || (byBurnside && !steps.equals(Classes.count(n))))) {
      throw new IllegalStateException(
          "the search at n = %d accounted for %d of %d profiles in %d steps"
              .formatted(n, tally.covered(), profiles, steps));
    }
    Map<String, BigInteger> counts = new LinkedHashMap<>();
    counts.put(used == Method.CLASSES ? "classes" : "leaves", steps);
    if (exhausted && counting) {
      if (used == Method.CLASSES || tally.first() == null) {
        counts.put("violating", tally.violating());
      }
      if (used == Method.CLASSES) {
        counts.put("violatingClasses", BigInteger.valueOf(tally.violatingSteps()));
      } else {
        BigInteger cases = BigInteger.valueOf(Refinement.casesInProfile(claim, n));
        counts.put("cases", profiles.multiply(cases));
        counts.put("violatingCases", tally.violating().multiply(cases));
      }
    }
    Outcome outcome =
        tally.first() != null ? Outcome.REFUTED : exhausted ? Outcome.HOLDS : Outcome.UNDECIDED;
    return new SizeResult(n, used, renaming, outcome, profiles, tally.covered(), counts);
  }
}
