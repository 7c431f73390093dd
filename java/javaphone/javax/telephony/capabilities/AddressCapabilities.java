package javax.telephony.capabilities;

/** What can be done with an address. */
public interface AddressCapabilities {
  boolean isObservable();
}
