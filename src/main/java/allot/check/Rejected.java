package allot.check;

/** A file says something false, or cannot be read as its format demands. */
final class Rejected extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejected(String reason) {
    super(reason.length() > 600 ? reason.substring(0, 600) + "…" : reason);
  }

  static void unless(boolean condition, String reason) {
    if (!condition) {
      throw new Rejected(reason);
    }
  }

  String reason() {
    return String.valueOf(getMessage());
  }
}
