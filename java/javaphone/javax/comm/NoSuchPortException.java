package javax.comm;

/** The phone has no port of that name. */
public class NoSuchPortException extends Exception {
  public NoSuchPortException() {}

  public NoSuchPortException(String message) {
    super(message);
  }
}
