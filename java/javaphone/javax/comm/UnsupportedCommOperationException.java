package javax.comm;

/** The port cannot do that. */
public class UnsupportedCommOperationException extends Exception {
  public UnsupportedCommOperationException() {}

  public UnsupportedCommOperationException(String message) {
    super(message);
  }
}
