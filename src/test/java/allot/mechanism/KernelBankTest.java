package allot.mechanism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import allot.Profiles;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class KernelBankTest {
  private static List<Mechanism> named(String names) {
    return Stream.of(names.split(" ", -1)).map(Mechanisms.builtIn()::get).toList();
  }

  @Provide
  Arbitrary<Profile> profiles() {
    return Profiles.standard(1, 6);
  }

  @Property(seed = "1", tries = 150)
  void sharedWorkGivesEachMechanismsOwnMatrix(@ForAll("profiles") Profile profile) {
    assertSameMatrices(
        named("PS+YSG YS YSG YS2G YS2 YS2R YS2RG YS0 YS1 YS1RG YS3 YS15 YS16G 1/3*RP+2/3*YS2 RP"),
        profile);
  }

  @Test
  void yankeeSwapFillsItsStateAtEightAgents() {
    assertSameMatrices(named("YS YS2G YS15"), Profiles.shuffled(8, 6, 1));
  }

  @Test
  void aHybridThatDoesNotFitLongsHasNoMatrix() {
    KernelBank bank =
        new KernelBank(named("1/1000000000000000*RP+999999999999999/1000000000000000*PS"), 3);
    bank.assign(Ranking.of(Profile.parse("abc,abc,bac")));
    assertNull(bank.matrix(0));
  }

  private static void assertSameMatrices(List<Mechanism> mechanisms, Profile profile) {
    int n = profile.agentCount();
    KernelBank bank = new KernelBank(mechanisms, n);
    // Nothing may be left over from an earlier profile.
    bank.assign(Ranking.of(Profiles.shuffled(n, 3, 7)));
    bank.assign(Ranking.of(profile));
    for (int i = 0; i < mechanisms.size(); i++) {
      ScaledMatrix matrix = Objects.requireNonNull(bank.matrix(i));
      Mechanism mechanism = mechanisms.get(i);
      assertEquals(mechanism.assign(profile), matrix.toAssignment(), mechanism.name());
    }
  }
}
