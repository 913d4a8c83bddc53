package allot.check;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/** Fractions, vectors of them, and permutations. */
final class Exact {
  private Exact() {}

  /** Reads digits with an optional sign and denominator. */
  static BigFraction parse(String text) {
    int slash = text.indexOf('/');
    return slash < 0
        ? BigFraction.of(new BigInteger(text))
        : BigFraction.of(
            new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
  }

  static BigFraction of(BigDecimal value) {
    return BigFraction.of(value.unscaledValue()).multiply(BigFraction.of(10).pow(-value.scale()));
  }

  /** sign(x) * |x|^degree, which rises with x. */
  static BigFraction signedPower(BigFraction x, int degree) {
    return x.abs().pow(degree).multiply(x.signum());
  }

  static String text(BigFraction value) {
    BigInteger below = value.getDenominator().abs();
    return (value.signum() < 0 ? "-" : "")
        + value.getNumerator().abs()
        + (below.equals(BigInteger.ONE) ? "" : "/" + below);
  }

  static BigFraction min(BigFraction x, BigFraction y) {
    return x.compareTo(y) <= 0 ? x : y;
  }

  static BigFraction sum(BigFraction[] values) {
    return Arrays.stream(values).reduce(BigFraction.ZERO, BigFraction::add);
  }

  static BigFraction dot(BigFraction[] x, BigFraction[] y) {
    BigFraction total = BigFraction.ZERO;
    for (int i = 0; i < x.length; i++) {
      total = total.add(x[i].multiply(y[i]));
    }
    return total;
  }

  static BigFraction[] filled(int size, BigFraction value) {
    BigFraction[] vector = new BigFraction[size];
    Arrays.fill(vector, value);
    return vector;
  }

  static BigFraction[][] zeros(int rows, int columns) {
    BigFraction[][] matrix = new BigFraction[rows][];
    Arrays.setAll(matrix, row -> filled(columns, BigFraction.ZERO));
    return matrix;
  }

  static boolean same(BigFraction[] x, BigFraction[] y) {
    return Arrays.compare(x, y) == 0;
  }

  static boolean same(BigFraction[][] x, BigFraction[][] y) {
    return IntStream.range(0, x.length).allMatch(row -> same(x[row], y[row]));
  }

  /** Whether each entry of x is at least that of y. */
  static boolean atLeast(BigFraction[] x, BigFraction[] y) {
    return IntStream.range(0, x.length).allMatch(k -> x[k].compareTo(y[k]) >= 0);
  }

  /** Whether each entry of x is at least that of y, and some entry is more. */
  static boolean above(BigFraction[] x, BigFraction[] y) {
    return atLeast(x, y) && !same(x, y);
  }

  static BigInteger factorial(int n) {
    return n < 2 ? BigInteger.ONE : factorial(n - 1).multiply(BigInteger.valueOf(n));
  }

  static int[] identity(int n) {
    return IntStream.range(0, n).toArray();
  }

  /** Shows each permutation of 0 to n - 1 in lexicographic order, in one reused array. */
  static void permutations(int n, Consumer<int[]> visitor) {
    extend(new int[n], 0, 0, visitor);
  }

  private static void extend(int[] order, int length, int used, Consumer<int[]> visitor) {
    if (length == order.length) {
      visitor.accept(order);
      return;
    }
    for (int next = 0; next < order.length; next++) {
      if ((used >> next & 1) == 0) {
        order[length] = next;
        extend(order, length + 1, used | 1 << next, visitor);
      }
    }
  }

  /** All permutations of 0 to n - 1, in lexicographic order. */
  static int[][] permutations(int n) {
    int[][] all = new int[factorial(n).intValueExact()][];
    int[] count = {0};
    permutations(n, order -> all[count[0]++] = order.clone());
    return all;
  }
}
