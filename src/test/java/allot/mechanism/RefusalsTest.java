package allot.mechanism;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import allot.Profiles;
import allot.model.InputException;
import allot.model.Profile;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class RefusalsTest {
  private static Mechanism named(String name) {
    return Mechanisms.builtIn().get(name);
  }

  private static void assertRefused(String cause, Executable attempt) {
    String message = assertThrows(InputException.class, attempt).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void badHybridsNameTheirFault() {
    Map.of(
            "1/2*RP+1/3*PS",
            "add up to 5/6",
            "1/2*RP",
            "add up to 1/2",
            "0*RP+1*PS",
            "weight of RP must be positive",
            "3/2*RP+-1/2*PS",
            "weight of PS must be positive",
            "1/2*RP+PS",
            "Weigh all parts or none",
            "RP+",
            "cannot read the hybrid",
            "1/0*RP+1*PS",
            "divides by zero",
            "x*RP+1*PS",
            "'x' is not a number",
            "RP+SP",
            "unknown mechanism 'SP'",
            "RP" + "+RP".repeat(32),
            "at most 32 parts")
        .forEach((text, cause) -> assertRefused(cause, () -> named(text)));
  }

  @Test
  void namesHaveOneSpelling() {
    assertEquals("RP+PS", named("0.5*rsd + 1/2*ps").name());
    assertEquals("1/4*EB+3/4*YS3RG", named("0.25*eb+0.75*ys03rg").name());
  }

  @Test
  void eachListedLimitIsRefusedOnePast() {
    for (BuiltIn entry : BuiltIn.all()) {
      if (!entry.limit().equals("any")) {
        Profile past = Profiles.shuffled(Integer.parseInt(entry.limit()) + 1, 5, 1);
        assertRefused(
            entry.mechanism().name() + " is exact for at most " + entry.limit(),
            () -> entry.mechanism().assign(past));
        if (Sampler.runsByLot(entry.mechanism())) {
          assertRefused("--samples K", () -> entry.mechanism().assign(past));
        }
      }
    }
  }

  @Test
  void rulesForStandardProfilesRefuseOthersByName() {
    Profile shape = Profile.parse("ab,ab").withCapacities(2, 1);
    for (String name : List.of("TTC", "YS", "YS2RG", "max", "min")) {
      String cause = name + " needs as many agents as items";
      assertRefused(cause, () -> named(name).assign(shape));
      assertRefused(cause, () -> Sampler.of(named("PS+" + name), shape));
      assertRefused(cause, () -> Explanation.of(named(name), shape, List.of()));
    }
  }

  @Test
  void aUsersRuleMayNotGiveAnUnlistedItem() {
    Mechanism careless = Mechanisms.mean("Own", (market, order) -> market.give(0, 1));
    Profile shape = Profile.parse("ab,ab").withRanking(0, 0);
    assertRefused("which she does not list", () -> careless.assign(shape));
  }
}
