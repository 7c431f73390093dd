package javax.telephony;

import javax.telephony.events.ProvEv;

/** Hears of changes to a provider, in batches. */
public interface ProviderObserver {
  void providerChangedEvent(ProvEv[] events);
}
