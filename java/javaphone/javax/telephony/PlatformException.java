package javax.telephony;

/** The platform under the provider has failed. */
public class PlatformException extends RuntimeException {
  public PlatformException() {}

  public PlatformException(String message) {
    super(message);
  }
}
