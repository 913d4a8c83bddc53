package allot.search.symmetry;

import allot.axiom.Invariance;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Internal;
import allot.model.UndecidedException;
import allot.search.Asymmetry;
import allot.search.Renaming;
import allot.search.work.Runner;
import allot.search.work.Tally;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Says which renamings a computation about some mechanisms may use. Built-in mechanisms allow both.
 * Each of the others is tested at every size up to the one in question, once.
 */
@Internal
public final class Symmetries {
  private final List<Mechanism> users;
  private final Runner runner;
  private final Map<Invariance, Integer> testedUpTo = new HashMap<>();
  private final List<Asymmetry> failures = new ArrayList<>();
  private Renaming granted = Renaming.NONE;

  public Symmetries(List<Mechanism> mechanisms, Runner runner) {
    users = Mechanisms.usersIn(mechanisms);
    this.runner = runner;
  }

  /**
   * Returns the renamings that every mechanism allows at a size.
   *
   * @throws UndecidedException if the tests were stopped, or a mechanism fails
   */
  public Renaming at(int n) {
    return tryAt(n, Renaming.BOTH)
        .orElseThrow(() -> new UndecidedException(runner.whyIncomplete()));
  }

  /** Returns which of the wanted renamings are allowed, or nothing if the tests were stopped. */
  public Optional<Renaming> tryAt(int n, Renaming wanted) {
    if ((wanted.ofAgents() && !test(Invariance.ANONYMITY, n))
        || (wanted.ofItems() && !test(Invariance.NEUTRALITY, n))) {
      return Optional.empty();
    }
    Renaming allowed = wanted.and(unrefuted());
    granted = n > SymmetryJob.MAX_EXHAUSTED ? granted.or(allowed) : granted;
    return Optional.of(allowed);
  }

  /** Returns whether the tests ran to their end. One failure settles a symmetry for all sizes. */
  private boolean test(Invariance axiom, int n) {
    for (int size = testedUpTo.getOrDefault(axiom, 1) + 1; size <= n && !failed(axiom); size++) {
      for (Mechanism mechanism : users) {
        SymmetryJob job = new SymmetryJob(mechanism, axiom, size);
        Runner.Run<Tally> run = runner.run(job);
        if (run.result().first() != null) {
          failures.add(job.failure(run.result()));
        } else if (!run.complete()) {
          return false;
        }
      }
      testedUpTo.put(axiom, size);
    }
    return true;
  }

  private boolean failed(Invariance axiom) {
    return failures.stream().anyMatch(failure -> failure.axiom().equals(axiom));
  }

  /** Returns the renamings against which no test has spoken so far. */
  public Renaming unrefuted() {
    return Renaming.of(!failed(Invariance.ANONYMITY), !failed(Invariance.NEUTRALITY));
  }

  public List<Asymmetry> failures() {
    return List.copyOf(failures);
  }

  /** Returns, in sentences, what the answers so far take for granted. */
  public List<String> assumed() {
    return assumptions(granted);
  }

  /**
   * Returns, in sentences, what a computation takes for granted by using a renaming above n = 3.
   */
  public List<String> assumptions(Renaming used) {
    if (used == Renaming.NONE) {
      return List.of();
    }
    return users.stream()
        .map(
            mechanism ->
                "%s is %s. This was tested on every profile with n ≤ %d, but only on samples above."
                    .formatted(mechanism.name(), adjectives(used), SymmetryJob.MAX_EXHAUSTED))
        .toList();
  }

  /** Returns what a mechanism must be for a renaming to be sound. */
  public static String adjectives(Renaming renaming) {
    return renaming == Renaming.BOTH
        ? "anonymous and neutral"
        : renaming.ofAgents() ? "anonymous" : "neutral";
  }
}
