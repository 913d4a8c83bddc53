package allot.mechanism;

import allot.model.Assignment;
import allot.model.Counts;
import allot.model.Fractions;
import allot.model.InputException;
import allot.model.Internal;
import allot.model.Names;
import allot.model.Profile;
import allot.model.Ranking;
import allot.model.ScaledMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;

/** A weighted mean of mechanisms. */
@Internal
public record Hybrid(List<Part> parts) implements Kernel.Source {
  private static final int MAX_PARTS = 32;

  /** A mechanism and its weight. */
  public record Part(BigFraction weight, Mechanism mechanism) {}

  public Hybrid {
    parts = List.copyOf(parts);
    BigFraction total = BigFraction.ZERO;
    for (Part part : parts) {
      if (part.weight().signum() <= 0) {
        throw new InputException("the weight of " + part.mechanism().name() + " must be positive");
      }
      total = total.add(part.weight());
    }
    if (!total.equals(BigFraction.ONE)) {
      throw new InputException("a hybrid's weights add up to " + Fractions.text(total) + ", not 1");
    }
  }

  /** Returns a hybrid's parts, or any other mechanism as its own only part. */
  static List<Part> partsOf(Mechanism mechanism) {
    return mechanism instanceof Hybrid hybrid
        ? hybrid.parts
        : List.of(new Part(BigFraction.ONE, mechanism));
  }

  /** Reads {@code RP+PS} or {@code 1/3*RP+2/3*PS}. */
  static Mechanism parse(String text, Function<String, Mechanism> named) {
    String[] terms = text.split("\\+", -1);
    if (terms.length > MAX_PARTS) {
      throw new InputException("a hybrid may have at most " + MAX_PARTS + " parts");
    }
    List<Part> parts = new ArrayList<>();
    for (String term : terms) {
      int star = term.indexOf('*');
      if (term.isBlank() || (star >= 0) != text.contains("*")) {
        throw new InputException(
            "cannot read the hybrid %s. Weigh all parts or none: RP+PS, or 1/3*RP+2/3*PS."
                .formatted(Names.quote(text)));
      }
      BigFraction weight =
          star < 0 ? BigFraction.of(1, terms.length) : Fractions.parse(term.substring(0, star));
      parts.add(new Part(weight, named.apply(term.substring(star + 1).strip())));
    }
    Hybrid hybrid = new Hybrid(parts);
    return parts.size() == 1 ? parts.get(0).mechanism() : hybrid;
  }

  @Override
  public String name() {
    boolean even = parts.stream().allMatch(part -> part.weight().equals(parts.get(0).weight()));
    return parts.stream()
        .map(part -> (even ? "" : Fractions.text(part.weight()) + "*") + part.mechanism().name())
        .collect(Collectors.joining("+"));
  }

  @Override
  public Assignment assign(Profile profile) {
    List<Assignment> matrices =
        parts.stream().map(part -> part.mechanism().assign(profile)).toList();
    return Assignment.of(
        profile.agentCount(),
        profile.itemCount(),
        (agent, item) -> {
          BigFraction sum = BigFraction.ZERO;
          for (int i = 0; i < parts.size(); i++) {
            sum = sum.add(parts.get(i).weight().multiply(matrices.get(i).get(agent, item)));
          }
          return sum;
        });
  }

  @Override
  public Kernel kernel(int n) {
    boolean fits = parts.stream().allMatch(part -> part.weight().getDenominator().bitLength() < 50);
    return fits ? new Mixer(parts, n) : (profile, out) -> false;
  }

  private static final class Mixer implements Kernel {
    private final Kernel[] kernels;
    private final long[] numerators;
    private final long[] denominators;
    private final ScaledMatrix term;

    Mixer(List<Part> parts, int n) {
      kernels = parts.stream().map(part -> Kernel.of(part.mechanism(), n)).toArray(Kernel[]::new);
      numerators =
          parts.stream().mapToLong(p -> p.weight().getNumerator().abs().longValueExact()).toArray();
      denominators =
          parts.stream()
              .mapToLong(p -> p.weight().getDenominator().abs().longValueExact())
              .toArray();
      term = new ScaledMatrix(n);
    }

    @Override
    public boolean assign(Ranking[] profile, ScaledMatrix out) {
      out.clear(1);
      for (int i = 0; i < kernels.length; i++) {
        if (!kernels[i].assign(profile, term) || tooLarge(term.denominator, denominators[i])) {
          return false;
        }
        long denominator = term.denominator * denominators[i];
        long growth = denominator / Counts.gcd(denominator, out.denominator);
        if (tooLarge(out.denominator, growth)) {
          return false;
        }
        out.denominator *= growth;
        long factor = out.denominator / denominator * numerators[i];
        for (int cell = 0; cell < out.cells.length; cell++) {
          out.cells[cell] = out.cells[cell] * growth + term.cells[cell] * factor;
        }
      }
      return true;
    }

    private static boolean tooLarge(long a, long b) {
      return a > ScaledMatrix.MAX_DENOMINATOR / b;
    }
  }
}
