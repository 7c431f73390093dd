package javax.telephony;

/** The provider cannot do that. */
public class MethodNotSupportedException extends Exception {
  public MethodNotSupportedException() {}

  public MethodNotSupportedException(String message) {
    super(message);
  }
}
