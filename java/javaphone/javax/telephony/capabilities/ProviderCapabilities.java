package javax.telephony.capabilities;

/** What can be done with a provider. */
public interface ProviderCapabilities {
  boolean isObservable();
}
