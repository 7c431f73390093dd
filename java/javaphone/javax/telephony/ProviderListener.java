package javax.telephony;

import java.util.EventListener;

/** Hears of changes to a provider, one at a time. */
public interface ProviderListener extends EventListener {
  void providerInService(ProviderEvent event);

  void providerEventTransmissionEnded(ProviderEvent event);

  void providerOutOfService(ProviderEvent event);

  void providerShutdown(ProviderEvent event);
}
