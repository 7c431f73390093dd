package javax.telephony;

/** An argument is not one of this provider's. */
public class InvalidArgumentException extends Exception {
  public InvalidArgumentException() {}

  public InvalidArgumentException(String message) {
    super(message);
  }
}
