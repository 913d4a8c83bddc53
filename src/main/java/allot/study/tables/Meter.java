package allot.study.tables;

import allot.axiom.Axioms;
import allot.axiom.ProfileTest;
import allot.measure.Optimum;
import allot.mechanism.KernelBank;
import allot.mechanism.Mechanism;
import allot.mechanism.plugin.Batch;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Computes every cell of a study for one profile, exactly. One for each thread. */
final class Meter {
  private final Study study;
  private final int width;
  private final KernelBank kernels;
  private final Optimum optimum;
  private final Gauge gauge;
  private final ProfileTest[] exPost;
  private final @Nullable TieBreaks tieBreaks;
  private final Batch batch;
  private final List<Ranking[]> waitingProfiles = new ArrayList<>();
  private final List<Sink> waitingSinks = new ArrayList<>();

  Meter(Study study) {
    this.study = study;
    width = study.measures().size();
    kernels = new KernelBank(study.mechanisms(), study.n());
    optimum = new Optimum(study.scores(), study.n());
    gauge = new Gauge(study);
    exPost = study.mechanisms().stream().map(this::exPostTest).toArray(ProfileTest[]::new);
    tieBreaks = study.tieBreaks() ? new TieBreaks(study) : null;
    batch = Batch.of(study.mechanisms());
  }

  private ProfileTest exPostTest(Mechanism mechanism) {
    return study.measures().contains(Measure.EX_POST)
        ? ProfileTest.of(Axioms.builtIn().get(Measure.EX_POST.axiom()), mechanism, study.n())
        : profile -> false;
  }

  /** Measures by the next {@link #flush} at the latest: external programs answer in batches. */
  void submit(Ranking[] profile, Sink sink) {
    if (!batch.helps()) {
      measure(profile, sink);
      return;
    }
    waitingProfiles.add(profile.clone());
    waitingSinks.add(sink);
    if (waitingProfiles.size() == Batch.SIZE) {
      flush();
    }
  }

  void flush() {
    batch.prefetch(waitingProfiles.stream().map(Ranking::toProfile).toList());
    for (int i = 0; i < waitingProfiles.size(); i++) {
      measure(waitingProfiles.get(i), waitingSinks.get(i));
    }
    waitingProfiles.clear();
    waitingSinks.clear();
  }

  void measure(Ranking[] profile, Sink sink) {
    kernels.assign(profile);
    long best = optimum.greatest(profile);
    for (int row = 0; row < exPost.length; row++) {
      ScaledMatrix matrix = kernels.matrix(row);
      if (matrix == null || !gauge.fits(matrix)) {
        measurePlainly(study, row, Ranking.toProfile(profile), sink);
        continue;
      }
      gauge.read(profile, matrix, best, exPost[row]);
      for (int i = 0; i < width; i++) {
        sink.add(row * width + i, gauge.numerators[i], gauge.denominators[i]);
      }
    }
    if (tieBreaks != null) {
      tieBreaks.measure(profile, best, exPost.length * width, sink);
    }
  }

  /** Computes one mechanism's row in fractions of any size. */
  static void measurePlainly(Study study, int row, Profile profile, Sink sink) {
    PlainGauge plain =
        new PlainGauge(profile, study.mechanisms().get(row).assign(profile), study.scores());
    int cell = row * study.measures().size();
    for (Measure measure : study.measures()) {
      sink.add(cell++, plain.read(measure));
    }
  }
}
