package allot.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;

class RatioTest {
  @Property(seed = "1", tries = 2000)
  void agreesWithBigFractionsAtEverySize(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Ratio ratio = new Ratio();
    BigFraction plain = BigFraction.ZERO;
    for (int step = 0; step < 6; step++) {
      long above = random.nextLong() >> random.nextInt(64);
      long below = Math.max(1, random.nextLong() >>> random.nextInt(1, 64));
      Ratio other = new Ratio().set(above, below);
      BigFraction plainOther = BigFraction.of(above, below);
      assertEquals(plain.subtract(plainOther).signum(), Integer.signum(ratio.compareWith(other)));
      switch (random.nextInt(above == 0 ? 4 : 5)) {
        case 0 -> {
          ratio.add(other);
          plain = plain.add(plainOther);
        }
        case 1 -> {
          ratio.negate().multiply(other);
          plain = plain.negate().multiply(plainOther);
        }
        case 2 -> {
          ratio.signedPower(2);
          plain = plain.multiply(plain.abs());
        }
        case 3 -> {
          ratio.set(plainOther);
          plain = plainOther;
        }
        default -> {
          ratio.multiply(other.invert());
          plain = plain.divide(plainOther);
        }
      }
      assertEquals(plain, ratio.toFraction());
    }
  }
}
