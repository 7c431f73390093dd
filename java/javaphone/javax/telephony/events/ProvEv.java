package javax.telephony.events;

import javax.telephony.Provider;

/** What an observer is told about a provider. */
public interface ProvEv extends Ev {
  Provider getProvider();
}
