package epocuke.phone.calls;

import javax.telephony.JtapiPeer;
import javax.telephony.Provider;

/** The phone's peer. It has one provider, until that is shut down. */
public final class PhonePeer implements JtapiPeer {
  static final String SERVICE = "GSM";

  private static PhoneProvider provider;

  public String getName() {
    return getClass().getName();
  }

  public String[] getServices() {
    return new String[] {SERVICE};
  }

  public Provider getProvider(String services) {
    synchronized (PhonePeer.class) {
      if (provider == null || provider.getState() == Provider.SHUTDOWN) provider = new PhoneProvider();
      return provider;
    }
  }
}
