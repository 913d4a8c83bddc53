package allot.bench;

import allot.mechanism.Kernel;
import allot.mechanism.MeanOverOrders;
import allot.mechanism.Mechanism;
import allot.mechanism.Mechanisms;
import allot.model.Assignment;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One matrix of a random profile with n = 5, in three ways. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and then calls the set-up.
public class Kernels {
  private static final int N = 5;
  private static final int PROFILES = 1 << 12;

  @Param({"PS", "RP", "NB", "AB", "YS", "YS2G"})
  public String name;

  private final Profile[] profiles = new Profile[PROFILES];
  private final Ranking[][] rankings = new Ranking[PROFILES][];
  private final ScaledMatrix matrix = new ScaledMatrix(N);
  private Mechanism mechanism;
  private Kernel tuned;
  private Kernel asWritten;
  private int next;

  @Setup
  public void prepare() {
    mechanism = Mechanisms.builtIn().get(name);
    tuned = Kernel.of(mechanism, N);
    // Behind a lambda the rule is not recognised, so it runs as a user's rule would.
    asWritten =
        mechanism instanceof MeanOverOrders mean
            ? Kernel.of(
                Mechanisms.mean("Own", (market, order) -> mean.rule().run(market, order)), N)
            : Kernel.viaFractions(mechanism);
    SplittableRandom random = new SplittableRandom(1);
    Ranking[] all = Ranking.all(N);
    for (int i = 0; i < PROFILES; i++) {
      profiles[i] = Plain.randomProfile(N, random);
      rankings[i] =
          Arrays.stream(Ranking.of(profiles[i]))
              .map(ranking -> all[ranking.index()])
              .toArray(Ranking[]::new);
    }
  }

  @Benchmark
  public Assignment plain() {
    return Plain.assign(mechanism, profiles[next++ & (PROFILES - 1)]);
  }

  @Benchmark
  public boolean asWritten() {
    return asWritten.assign(rankings[next++ & (PROFILES - 1)], matrix);
  }

  @Benchmark
  public boolean tuned() {
    return tuned.assign(rankings[next++ & (PROFILES - 1)], matrix);
  }
}
