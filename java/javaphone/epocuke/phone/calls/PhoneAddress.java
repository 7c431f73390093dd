package epocuke.phone.calls;

import java.util.Vector;
import javax.telephony.Address;
import javax.telephony.AddressEvent;
import javax.telephony.AddressListener;
import javax.telephony.AddressObserver;
import javax.telephony.Connection;
import javax.telephony.Terminal;
import javax.telephony.capabilities.AddressCapabilities;
import javax.telephony.events.AddrEv;
import javax.telephony.events.AddrObservationEndedEv;

/** The phone's own line, or the number of another party. */
final class PhoneAddress extends Party implements Address {
  PhoneAddress(PhoneProvider provider, String name) {
    super(provider, name);
  }

  public Terminal[] getTerminals() {
    return this == provider.address ? provider.getTerminals() : null;
  }

  public Connection[] getConnections() {
    Vector<PhoneCall> calls = calls();
    Connection[] connections = new Connection[calls.size()];
    for (int index = 0; index < connections.length; index++) {
      connections[index] = this == provider.address ? calls.elementAt(index).near : calls.elementAt(index).far;
    }
    return connections.length == 0 ? null : connections;
  }

  public void addObserver(AddressObserver observer) {
    audience.admit(Audience.ofObserver(observer));
  }

  public void addAddressListener(AddressListener listener) {
    audience.admit(Audience.ofListener(listener));
  }

  public void removeObserver(AddressObserver observer) {
    dismiss(Audience.ofObserver(observer));
  }

  public void removeAddressListener(AddressListener listener) {
    dismiss(Audience.ofListener(listener));
  }

  public AddressObserver[] getObservers() {
    return Audience.orNull(audience.observers, new AddressObserver[audience.observers.size()]);
  }

  public AddressListener[] getAddressListeners() {
    return Audience.orNull(audience.listeners, new AddressListener[audience.listeners.size()]);
  }

  public AddressCapabilities getCapabilities() {
    return Abilities.ALL;
  }

  public AddressCapabilities getAddressCapabilities(Terminal terminal) {
    return Abilities.ALL;
  }

  Change ending() {
    return new Ended();
  }

  private final class Ended extends Change implements AddressEvent, AddrObservationEndedEv {
    Ended() {
      super(ID, PhoneAddress.this);
    }

    public Address getAddress() {
      return PhoneAddress.this;
    }

    void tell(Object listener) {
      ((AddressListener) listener).addressListenerEnded(this);
    }

    void show(Object observer, Change[] batch) {
      ((AddressObserver) observer).addressChangedEvent(new AddrEv[] {this});
    }
  }
}
