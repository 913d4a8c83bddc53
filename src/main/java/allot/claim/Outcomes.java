package allot.claim;

import allot.mechanism.Kernel;
import allot.mechanism.Mechanism;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lets the parts of a claim share each mechanism's matrix. Each thread needs its own. */
final class Outcomes {
  private final Map<String, Latest> byName = new HashMap<>();

  Latest of(Mechanism mechanism) {
    return byName.computeIfAbsent(mechanism.name(), name -> new Latest(mechanism));
  }

  /** A mechanism that remembers its matrix for the latest profile. */
  static final class Latest implements Kernel.Source {
    private final Mechanism mechanism;
    private @Nullable Profile assigned;
    private @Nullable Assignment assignment;
    private @Nullable Kernel kernel;
    private Ranking[] rankings = {};
    private ScaledMatrix matrix = new ScaledMatrix(0);
    private boolean fits;

    private Latest(Mechanism mechanism) {
      this.mechanism = mechanism;
    }

    @Override
    public String name() {
      return mechanism.name();
    }

    @Override
    public Assignment assign(Profile profile) {
      if (assignment == null || !profile.equals(assigned)) {
        assignment = mechanism.assign(profile);
        assigned = profile;
      }
      return assignment;
    }

    /** Returns the matrix, only to be read, or null if it does not fit longs. */
    @Nullable ScaledMatrix scaled(Ranking[] profile) {
      if (kernel == null) {
        kernel = Kernel.of(mechanism, profile.length);
        matrix = new ScaledMatrix(profile.length);
        rankings = new Ranking[profile.length];
      }
      if (!Arrays.equals(rankings, profile)) {
        // If the kernel throws, no profile may pass for the latest.
        Arrays.fill(rankings, null);
        fits = kernel.assign(profile, matrix);
        System.arraycopy(profile, 0, rankings, 0, profile.length);
      }
      return fits ? matrix : null;
    }

    @Override
    public Kernel kernel(int n) {
      return (profile, out) -> {
        ScaledMatrix shared = scaled(profile);
        if (shared != null) {
          System.arraycopy(shared.cells, 0, out.cells, 0, shared.cells.length);
          out.denominator = shared.denominator;
        }
        return shared != null;
      };
    }
  }
}
