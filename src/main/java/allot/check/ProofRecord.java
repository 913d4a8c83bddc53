package allot.check;

import java.math.BigInteger;
import java.util.List;

/** Confirms that a proof record adds up, and repeats its small sizes. */
final class ProofRecord {
  private static final List<String> VERDICTS = List.of("holds", "refuted", "undecided");

  private final Field file;
  private final Certified certified;
  private final Notes notes;
  private final Claim claim;
  private final Setting setting;

  private ProofRecord(Field file, Certified certified, Notes notes) {
    this.file = file;
    this.certified = certified;
    this.notes = notes;
    claim = ClaimText.readClaim(file.get("claim"));
    setting = Setting.read(file, claim.mechanisms(), notes);
  }

  static void check(Field file, Certified certified, Notes notes) {
    ProofRecord record = new ProofRecord(file, certified, notes);
    record.sizes();
    if (file.has("asymmetries")) {
      file.get("asymmetries").list().forEach(record::asymmetry);
    }
  }

  private void sizes() {
    int nmin = file.get("nmin").integer(1, Setting.MAX_SIZE);
    List<Field> sizes = file.get("sizes").list();
    int n = sizes.isEmpty() ? nmin : sizes.get(0).get("n").integer(nmin, Math.max(nmin, 2));
    boolean random = file.has("seed");
    if (n > nmin && !random) {
      Witness.holds(file, claim, setting.domain(), 1, file.get("nmin"), certified, notes);
    }
    int refutedAt = 0;
    boolean allHold = !sizes.isEmpty();
    boolean leastSize = nmin <= 2;
    for (Field size : sizes) {
      size.get("n").integer(n, n);
      size.get("n").integer(1, Setting.MAX_SIZE);
      String verdict = VERDICTS.get(size.get("verdict").among(VERDICTS));
      size.get("method").among(random ? List.of("random") : List.of("classes", "refine"));
      size(size, n, verdict, random);
      if (refutedAt == 0 && verdict.equals("refuted")) {
        refutedAt = n;
        leastSize &= allHold;
      } else if (verdict.equals("refuted")) {
        refutedAgain(size, n);
      }
      allHold &= verdict.equals("holds");
      n++;
    }
    boolean finished = file.get("unfinished").isNull();
    String verdict = refutedAt > 0 ? "refuted" : allHold && finished ? "holds" : "undecided";
    file.get("verdict").mustBe(verdict);
    file.require(!finished || !verdict.equals("undecided"), "it is undecided, but not unfinished");
    file.get("counterexample")
        .require(
            file.has("counterexample") == (refutedAt > 0),
            "there must be one exactly if a size is refuted");
    if (refutedAt > 0) {
      counterexample(refutedAt, leastSize, random);
    }
    notes.confirm("the verdict '" + verdict + "' is what the sizes add up to");
  }

  private void size(Field size, int n, String verdict, boolean random) {
    BigInteger profiles = setting.domain().profiles(n);
    size.get("profiles").mustBe(profiles);
    BigInteger covered = size.get("covered").countUpTo(profiles);
    if (random) {
      size.get("covered").mustBe(BigInteger.ZERO);
      size.require(!verdict.equals("holds"), "samples cannot show that a claim holds");
      notes.trust("n = %d: samples tested: %,d".formatted(n, size.get("samples").count()));
      return;
    }
    boolean complete = covered.equals(profiles);
    if (verdict.equals("holds")) {
      size.get("covered").mustBe(profiles);
      Witness.holds(file, claim, setting.domain(), n, size, certified, notes);
    }
    size.require(
        !verdict.equals("refuted") || !certified.covers(text(), n),
        "a certificate shows that the claim holds");
    if (complete) {
      notes.confirm("n = %d: there are %,d profiles".formatted(n, profiles));
    } else if (verdict.equals("undecided")) {
      notes.trust("n = %d: %,d of %,d profiles were covered".formatted(n, covered, profiles));
    } else {
      size.get("covered").leaveUnchecked();
    }
    new SizeCounts(size, claim, setting.domain(), n, notes).check(verdict, covered, complete);
  }

  private String text() {
    return file.get("claim").text();
  }

  /** Only the first refuted size has a witness. */
  private void refutedAgain(Field size, int n) {
    notes.attempt(
        "n = " + n + ": the claim fails",
        () ->
            size.require(
                Sweep.leastCounterexample(claim, setting.domain(), n).isPresent(),
                "the claim holds at this size"));
  }

  private void counterexample(int n, boolean leastSize, boolean random) {
    Field witness = file.get("counterexample");
    witness.mustBeOfKind("witness");
    witness.get("claim").mustBe(text());
    witness.require(
        Setting.read(witness, claim.mechanisms(), notes).equals(setting),
        "its domain or plug-ins are not the record's");
    witness.get("n").integer(random ? 1 : n, n);
    witness
        .get("leastSize")
        .require(
            !witness.get("leastSize").bool() || (leastSize && !random),
            "the record does not cover every smaller size");
    if (random) {
      witness.get("shrunk").get("from").integer(n, n);
    }
    Witness.check(witness, certified, notes);
  }

  private void asymmetry(Field entry) {
    Mechanism mechanism = ClaimText.readMechanism(entry.get("mechanism"));
    Axiom axiom =
        entry.get("axiom").among(List.of("anonymous", "neutral")) == 0
            ? Axiom.ANONYMOUS
            : Axiom.NEUTRAL;
    int n = entry.get("profile").list().size();
    entry.require(n >= 1 && n <= Setting.MAX_SIZE, "its profile has no size of a search");
    Instance profile = Instance.of(new int[n][]).with(entry.get("profile"));
    entry.get("profile").require(profile.standard(), "n agents must each rank all of n items");
    Outcome outcome = Outcome.read(profile, entry.get("matrix"), mechanism, notes);
    new AxiomEvidence(axiom, outcome, entry.get("violation"), notes)
        .check(mechanism.spelling(), false);
  }
}
