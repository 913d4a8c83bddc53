package allot.check;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Confirms a counterexample. */
final class Witness {
  private Witness() {}

  static void check(Field file, Certified certified, Notes notes) {
    Claim claim = ClaimText.readClaim(file.get("claim"));
    Setting setting = Setting.read(file, claim.mechanisms(), notes);
    Instance profile = setting.profile(file, notes);
    new ClaimEvidence(profile, setting.outcomes(file, profile, notes), notes)
        .refutes(claim, file.get("violation"));
    Set<List<Integer>> marked = new HashSet<>();
    for (Field cell : file.get("marked").list()) {
      List<Integer> place = cell.list(2).stream().map(i -> i.integer(0, profile.n - 1)).toList();
      cell.require(marked.add(place), "is marked twice");
    }
    Field leastSize = file.get("leastSize");
    for (int n = 1; leastSize.bool() && n < profile.n; n++) {
      holds(file, claim, setting.domain(), n, leastSize, certified, notes);
    }
    Field leastProfile = file.get("leastProfile");
    if (leastProfile.bool()) {
      setting.requireLeastOfClass(leastProfile, profile);
      notes.attempt(
          "no earlier profile with n = " + profile.n + " is a counterexample",
          () -> {
            Instance least =
                Sweep.leastCounterexample(claim, setting.domain(), profile.n).orElse(profile);
            leastProfile.require(
                Arrays.deepEquals(least.rankings, profile.rankings),
                "the claim fails earlier, on " + least);
          });
    }
    if (file.has("shrunk")) {
      int from = file.get("shrunk").get("from").integer(profile.n, Setting.MAX_SIZE);
      boolean irreducible = file.get("shrunk").get("irreducible").bool();
      notes.trust("it was found at n = " + from + (irreducible ? ", and shrinks no further" : ""));
    }
  }

  /** Confirms a file's word, given at some place in it, that its claim holds at one size. */
  static void holds(
      Field file,
      Claim claim,
      Domain domain,
      int n,
      Field place,
      Certified certified,
      Notes notes) {
    String fact = "n = " + n + ": the claim holds";
    if (certified.covers(file.get("claim").text(), n)) {
      notes.confirm(fact + ", by a certificate checked in this run");
      return;
    }
    try {
      Sweep.leastCounterexample(claim, domain, n)
          .ifPresent(
              profile -> {
                throw place.wrong("the claim fails at n = " + n + ", on " + profile);
              });
      notes.confirm(
          fact + (n <= Sweep.MAX_UNREDUCED ? ", profile by profile" : ", class by class"));
    } catch (OutOfReach e) {
      notes.trust(fact, e);
    }
  }
}
