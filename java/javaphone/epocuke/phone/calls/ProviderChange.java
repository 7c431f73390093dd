package epocuke.phone.calls;

import javax.telephony.Provider;
import javax.telephony.ProviderEvent;
import javax.telephony.ProviderListener;
import javax.telephony.ProviderObserver;
import javax.telephony.events.ProvEv;
import javax.telephony.events.ProvInServiceEv;
import javax.telephony.events.ProvObservationEndedEv;
import javax.telephony.events.ProvOutOfServiceEv;
import javax.telephony.events.ProvShutdownEv;

/** The events of the provider. */
abstract class ProviderChange extends Change implements ProviderEvent, ProvEv {
  ProviderChange(int id, Provider provider) {
    super(id, provider);
  }

  static ProviderChange toState(Provider provider, int state) {
    if (state == Provider.IN_SERVICE) return new InService(provider);
    return state == Provider.OUT_OF_SERVICE ? new OutOfService(provider) : new Shutdown(provider);
  }

  public Provider getProvider() {
    return (Provider) getSource();
  }

  void show(Object observer, Change[] batch) {
    ((ProviderObserver) observer).providerChangedEvent(copied(batch, new ProvEv[batch.length]));
  }

  void tell(Object listener) {
    ProviderListener told = (ProviderListener) listener;
    if (getID() == PROVIDER_IN_SERVICE) told.providerInService(this);
    else if (getID() == PROVIDER_OUT_OF_SERVICE) told.providerOutOfService(this);
    else if (getID() == PROVIDER_SHUTDOWN) told.providerShutdown(this);
    else told.providerEventTransmissionEnded(this);
  }

  private static final class InService extends ProviderChange implements ProvInServiceEv {
    InService(Provider provider) {
      super(ID, provider);
    }
  }

  private static final class OutOfService extends ProviderChange implements ProvOutOfServiceEv {
    OutOfService(Provider provider) {
      super(ID, provider);
    }
  }

  private static final class Shutdown extends ProviderChange implements ProvShutdownEv {
    Shutdown(Provider provider) {
      super(ID, provider);
    }
  }

  static final class Ended extends ProviderChange implements ProvObservationEndedEv {
    Ended(Provider provider) {
      super(ID, provider);
    }
  }
}
