package allot.mechanism;

import allot.model.Assignment;
import allot.model.Internal;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of several mechanisms, with shared work done once: a hybrid reuses the matrices of
 * its parts, and Yankee Swap with and without trading is played once. One for each thread.
 */
@Internal
public final class KernelBank {
  private final int n;
  // In the order of computing: parts before their hybrids.
  private final List<Entry> entries = new ArrayList<>();
  private final Map<YankeeSwap, SwapKernel> games = new HashMap<>();
  private final Entry[] asked;

  public KernelBank(List<Mechanism> mechanisms, int n) {
    this.n = n;
    asked = mechanisms.stream().map(this::entry).toArray(Entry[]::new);
  }

  /** Computes every matrix for a profile. */
  public void assign(Ranking[] profile) {
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      entry.fits = entry.kernel.assign(profile, entry.matrix);
    }
  }

  /** Returns the last matrix of the mechanism at an index, or null if it does not fit longs. */
  public @Nullable ScaledMatrix matrix(int index) {
    return asked[index].fits ? asked[index].matrix : null;
  }

  private Entry entry(Mechanism mechanism) {
    for (Entry entry : entries) {
      if (entry.mechanism.equals(mechanism)) {
        return entry;
      }
    }
    Entry entry = new Entry(mechanism, sharingKernel(mechanism), new ScaledMatrix(n));
    entries.add(entry);
    return entry;
  }

  private Kernel sharingKernel(Mechanism mechanism) {
    if (mechanism instanceof Hybrid hybrid) {
      return new Hybrid(
              hybrid.parts().stream()
                  .map(part -> new Hybrid.Part(part.weight(), entry(part.mechanism())))
                  .toList())
          .kernel(n);
    }
    if (mechanism instanceof MeanOverOrders mean
        && mean.rule() instanceof YankeeSwap rule
        && SwapKernel.serves(rule, n)) {
      YankeeSwap game = new YankeeSwap(rule.stealLimit(), rule.eachRound(), false);
      SwapKernel played = games.get(game);
      if (played == null) {
        SwapKernel first = new SwapKernel(rule, n);
        games.put(game, first);
        return first;
      }
      return (profile, out) -> {
        played.write(profile, rule.thenTrade(), out);
        return true;
      };
    }
    return Kernel.of(mechanism, n);
  }

  /** A mechanism whose matrix is at hand: as a hybrid's part, it only copies. */
  private static final class Entry implements Kernel.Source {
    final Mechanism mechanism;
    final Kernel kernel;
    final ScaledMatrix matrix;
    boolean fits;

    Entry(Mechanism mechanism, Kernel kernel, ScaledMatrix matrix) {
      this.mechanism = mechanism;
      this.kernel = kernel;
      this.matrix = matrix;
    }

    @Override
    public String name() {
      return mechanism.name();
    }

    @Override
    public Assignment assign(Profile profile) {
      return mechanism.assign(profile);
    }

    @Override
    public Kernel kernel(int n) {
      return (profile, out) -> {
        System.arraycopy(matrix.cells, 0, out.cells, 0, out.cells.length);
        out.denominator = matrix.denominator;
        return fits;
      };
    }
  }
}
