package allot.search.sample;

import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.apache.commons.numbers.fraction.BigFraction;

/** A distribution of standard profiles, for each n. */
@Internal
public sealed interface Culture permits Impartial, Mallows, SinglePeaked {
  /** The most agents in a sampled profile. */
  int MAX_AGENTS = 1000;

  /** Returns the text that {@link #parse} reads. */
  String name();

  /** Returns a sampler of profiles with n agents. */
  ProfileSampler sampler(int n);

  /** Refuses a size that is past this culture's own limit. */
  default void requireSize(int n) {}

  /** Reads IC, IAC, IANC, single-peaked or mallows:PHI, in any letter case. */
  static Culture parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    for (Impartial culture : Impartial.values()) {
      if (culture.name().equalsIgnoreCase(name)) {
        return culture;
      }
    }
    if (name.equals("single-peaked")) {
      return new SinglePeaked();
    }
    if (name.equals("mallows") || name.equals("mallows:")) {
      throw new InputException("Mallows needs a dispersion from 0 to 1, as in mallows:0.8");
    }
    if (name.startsWith("mallows:")) {
      BigFraction dispersion = Fractions.parse(name.substring("mallows:".length()));
      if (dispersion.signum() < 0
          || dispersion.compareTo(BigFraction.ONE) > 0
          || dispersion.getDenominator().abs().compareTo(BigInteger.TEN.pow(15)) > 0) {
        throw new InputException(
            "a Mallows dispersion lies from 0 to 1 and has at most 15 decimals, unlike "
                + Names.quote(text));
      }
      return new Mallows(dispersion);
    }
    throw Names.unknown(
        "culture", text, List.of("IC", "IAC", "IANC", "mallows:0.8", "single-peaked"));
  }
}
