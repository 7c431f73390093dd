package javax.telephony;

/** Where a provider comes from. */
public interface JtapiPeer {
  String getName();

  String[] getServices();

  Provider getProvider(String services) throws ProviderUnavailableException;
}
