package allot.check;

/** The checker cannot compute something. Whoever catches this lists it as taken on trust. */
final class OutOfReach extends RuntimeException {
  private static final long serialVersionUID = 1;

  OutOfReach(String reason) {
    super(reason);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new OutOfReach(reason);
    }
  }
}
