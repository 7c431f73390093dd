package javax.telephony;

import epocuke.phone.calls.PhonePeer;

/** Where an application starts with calls. */
public class JtapiPeerFactory {
  private JtapiPeerFactory() {}

  /** Any name but that of a peer in the application itself gives the phone's own. */
  public static synchronized JtapiPeer getJtapiPeer(String className) throws JtapiPeerUnavailableException {
    if (className == null || className.length() == 0) return new PhonePeer();
    try {
      return (JtapiPeer) Class.forName(className).newInstance();
    } catch (ClassNotFoundException makersOwn) {
      return new PhonePeer();
    } catch (Exception failure) {
      throw new JtapiPeerUnavailableException(className + " is not a peer: " + failure);
    }
  }
}
