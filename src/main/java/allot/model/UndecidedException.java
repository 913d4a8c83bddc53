package allot.model;

/** No verdict was reached, as when a solver or a plug-in fails. The command exits with 3. */
public final class UndecidedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UndecidedException(String message) {
    super(message);
  }

  public UndecidedException(String message, Throwable cause) {
    super(message, cause);
  }
}
