package epocuke.phone.calls;

import java.util.Vector;
import javax.telephony.Address;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnection;
import javax.telephony.TerminalEvent;
import javax.telephony.TerminalListener;
import javax.telephony.TerminalObserver;
import javax.telephony.capabilities.TerminalCapabilities;
import javax.telephony.events.TermEv;
import javax.telephony.events.TermObservationEndedEv;

/** The handset, which is named by its IMEI. */
final class PhoneTerminal extends Party implements Terminal {
  PhoneTerminal(PhoneProvider provider) {
    super(provider, Line.serialNumber());
  }

  public Address[] getAddresses() {
    return provider.getAddresses();
  }

  public TerminalConnection[] getTerminalConnections() {
    Vector<PhoneCall> calls = calls();
    TerminalConnection[] handsets = new TerminalConnection[calls.size()];
    for (int index = 0; index < handsets.length; index++) handsets[index] = calls.elementAt(index).handset;
    return handsets.length == 0 ? null : handsets;
  }

  public void addObserver(TerminalObserver observer) {
    audience.admit(Audience.ofObserver(observer));
  }

  public void addTerminalListener(TerminalListener listener) {
    audience.admit(Audience.ofListener(listener));
  }

  public void removeObserver(TerminalObserver observer) {
    dismiss(Audience.ofObserver(observer));
  }

  public void removeTerminalListener(TerminalListener listener) {
    dismiss(Audience.ofListener(listener));
  }

  public TerminalObserver[] getObservers() {
    return Audience.orNull(audience.observers, new TerminalObserver[audience.observers.size()]);
  }

  public TerminalListener[] getTerminalListeners() {
    return Audience.orNull(audience.listeners, new TerminalListener[audience.listeners.size()]);
  }

  public TerminalCapabilities getCapabilities() {
    return Abilities.ALL;
  }

  public TerminalCapabilities getTerminalCapabilities(Terminal terminal, Address address) {
    return Abilities.ALL;
  }

  Change ending() {
    return new Ended();
  }

  private final class Ended extends Change implements TerminalEvent, TermObservationEndedEv {
    Ended() {
      super(ID, PhoneTerminal.this);
    }

    public Terminal getTerminal() {
      return PhoneTerminal.this;
    }

    void tell(Object listener) {
      ((TerminalListener) listener).terminalListenerEnded(this);
    }

    void show(Object observer, Change[] batch) {
      ((TerminalObserver) observer).terminalChangedEvent(new TermEv[] {this});
    }
  }
}
