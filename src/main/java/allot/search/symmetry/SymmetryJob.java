package allot.search.symmetry;

import allot.axiom.Invariance;
import allot.axiom.Verdict;
import allot.claim.Claim;
import allot.mechanism.Mechanism;
import allot.mechanism.plugin.Batch;
import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Internal;
import allot.model.Permutations;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.UndecidedException;
import allot.search.Asymmetry;
import allot.search.Domain;
import allot.search.Recipe;
import allot.search.random.Samples;
import allot.search.random.Trials;
import allot.search.work.Tally;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Tests one symmetry at one size. A trial is a profile and a renaming: all of them, or a sample.
 */
@Internal
public record SymmetryJob(Mechanism mechanism, Invariance axiom, int n) implements Trials {
  /** Up to here every trial is made, so passing is a proof. */
  public static final int MAX_EXHAUSTED = 3;

  private static final long SEED = 0;
  private static final int REPEATS = 10;

  private static final class Trial {
    final Profile profile;
    final int[] renaming;

    Trial(Profile profile, int[] renaming) {
      this.profile = profile;
      this.renaming = renaming;
    }
  }

  /** Takes the claim that the mechanism has the symmetry. */
  public static SymmetryJob remake(Claim claim, Map<String, String> recipe) {
    return new SymmetryJob(
        claim.mechanisms().get(0), (Invariance) claim.axioms().get(0), new Recipe(recipe).n());
  }

  @Override
  public Map<String, String> recipe() {
    return Recipe.of("symmetry", Claim.of(mechanism, axiom), n).entries();
  }

  @Override
  public String label() {
    return "n = " + n + ", is " + mechanism.name() + " " + axiom.name();
  }

  private long trials() {
    if (n <= MAX_EXHAUSTED) {
      return Counts.profiles(n).longValueExact() * (Counts.factorial(n) - 1);
    }
    return switch (n) {
      case 4, 5 -> 1000;
      case 6 -> 300;
      case 7 -> 100;
      case 8 -> 30;
      default -> 10;
    };
  }

  private int trialsInUnit() {
    return n <= 6 ? Batch.SIZE / 2 : 5;
  }

  @Override
  public boolean steers() {
    return true;
  }

  @Override
  public long units() {
    return (trials() + trialsInUnit() - 1) / trialsInUnit();
  }

  @Override
  public Worker<Tally> newWorker() {
    Batch batch = Batch.of(List.of(mechanism));
    return (unit, stop) -> {
      List<Trial> trials =
          LongStream.range(unit * trialsInUnit(), Math.min(trials(), (unit + 1) * trialsInUnit()))
              .mapToObj(this::trial)
              .toList();
      List<Profile> profiles = trials.stream().map(trial -> trial.profile).toList();
      if (batch.helps()) {
        List<Profile> needed = new ArrayList<>(profiles);
        trials.forEach(trial -> needed.add(axiom.rename(trial.profile, trial.renaming)));
        batch.prefetch(needed);
      }
      return Trials.untilFailure(
          profiles, i -> check(trials.get(i), mechanism.assign(profiles.get(i))).holds(), stop);
    };
  }

  /** Returns the evidence for this job's result, which ends with a trial that failed. */
  Asymmetry failure(Tally result) {
    Trial trial = trial(result.steps() - 1);
    Assignment matrix = mechanism.assign(trial.profile);
    Verdict verdict = check(trial, matrix);
    if (verdict.holds() || !repeats(trial, matrix, verdict)) {
      throw new UndecidedException(
          "%s is not deterministic: it gave different answers on the profile %s, or its renaming %s"
              .formatted(
                  mechanism.name(), trial.profile, axiom.rename(trial.profile, trial.renaming)));
    }
    return new Asymmetry(mechanism.name(), axiom, trial.profile, matrix, verdict.evidence());
  }

  /** A mechanism that draws lots of its own fails these tests too, and deserves no verdict. */
  private boolean repeats(Trial trial, Assignment matrix, Verdict verdict) {
    for (int again = 0; again < REPEATS; again++) {
      Batch.of(List.of(mechanism)).forget();
      if (!matrix.equals(mechanism.assign(trial.profile))
          || !verdict.equals(check(trial, matrix))) {
        return false;
      }
    }
    return true;
  }

  private Verdict check(Trial trial, Assignment matrix) {
    return axiom.check(mechanism, trial.profile, matrix, trial.renaming);
  }

  private Trial trial(long number) {
    if (n <= MAX_EXHAUSTED) {
      Ranking[] all = Ranking.all(n);
      Ranking renaming = all[1 + (int) (number % (all.length - 1))];
      Ranking[] profile = new Ranking[n];
      long rest = number / (all.length - 1);
      for (int agent = n - 1; agent >= 0; agent--, rest /= all.length) {
        profile[agent] = all[(int) (rest % all.length)];
      }
      return new Trial(
          Ranking.toProfile(profile), IntStream.range(0, n).map(renaming::itemAt).toArray());
    }
    UniformRandomProvider random = Samples.generator(SEED, n, number);
    Profile profile = Samples.draw(Domain.ALL, n, random);
    int[] renaming;
    do {
      renaming = Samples.permutation(n, random);
    } while (Arrays.equals(renaming, Permutations.identity(n)));
    return new Trial(profile, renaming);
  }
}
