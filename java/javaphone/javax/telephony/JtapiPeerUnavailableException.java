package javax.telephony;

/** There is no peer of that name. */
public class JtapiPeerUnavailableException extends Exception {
  public JtapiPeerUnavailableException() {}

  public JtapiPeerUnavailableException(String message) {
    super(message);
  }
}
