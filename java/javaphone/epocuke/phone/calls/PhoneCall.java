package epocuke.phone.calls;

import javax.telephony.Address;
import javax.telephony.Call;
import javax.telephony.CallListener;
import javax.telephony.CallObserver;
import javax.telephony.Connection;
import javax.telephony.Event;
import javax.telephony.InvalidArgumentException;
import javax.telephony.InvalidPartyException;
import javax.telephony.InvalidStateException;
import javax.telephony.Provider;
import javax.telephony.ResourceUnavailableException;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnection;
import javax.telephony.capabilities.CallCapabilities;
import javax.telephony.events.Ev;

/** A call between the phone and one other party. It follows the line's reports, under the provider's lock. */
final class PhoneCall implements Call {
  final PhoneProvider provider;
  /** The line's number for it. */
  int id;
  PhoneConnection near;
  PhoneConnection far;
  final Handset handset = new Handset(this);
  private final Audience audience = new Audience();
  private int state = IDLE;
  private boolean isIncoming;

  PhoneCall(PhoneProvider provider) {
    this.provider = provider;
  }

  public Connection[] connect(Terminal terminal, Address address, String number)
      throws InvalidArgumentException, InvalidPartyException, InvalidStateException, ResourceUnavailableException {
    synchronized (provider) {
      provider.checkInService();
      if (state != IDLE) {
        throw new InvalidStateException(this, InvalidStateException.CALL_OBJECT, state, "The call has been used");
      }
      if (terminal != provider.terminal || address != provider.address) {
        throw new InvalidArgumentException("A call is made from the provider's own terminal and address");
      }
      id = number == null ? Line.NOT_A_NUMBER : Line.dial(number);
      if (id == Line.NOT_A_NUMBER) {
        throw new InvalidPartyException(InvalidPartyException.DESTINATION_PARTY, "Not a number: " + number);
      }
      if (id == Line.NO_ROOM) {
        throw new ResourceUnavailableException(ResourceUnavailableException.ORIGINATOR_UNAVAILABLE, "The line is busy");
      }
      provider.adopt(this);
      provider.update();
      return new Connection[] {near, far};
    }
  }

  /** The caller's comes first. */
  public Connection[] getConnections() {
    if (state != ACTIVE) return null;
    return isIncoming ? new Connection[] {far, near} : new Connection[] {near, far};
  }

  public Provider getProvider() {
    return provider;
  }

  public int getState() {
    return state;
  }

  public void addObserver(CallObserver observer) {
    admit(Audience.ofObserver(observer));
  }

  public void addCallListener(CallListener listener) {
    admit(Audience.ofListener(listener));
  }

  public void removeObserver(CallObserver observer) {
    dismiss(Audience.ofObserver(observer));
  }

  public void removeCallListener(CallListener listener) {
    dismiss(Audience.ofListener(listener));
  }

  public CallObserver[] getObservers() {
    return Audience.orNull(audience.observers, new CallObserver[audience.observers.size()]);
  }

  public CallListener[] getCallListeners() {
    return Audience.orNull(audience.listeners, new CallListener[audience.listeners.size()]);
  }

  public CallCapabilities getCapabilities(Terminal terminal, Address address) {
    return new Abilities(state == IDLE && provider.getState() == Provider.IN_SERVICE);
  }

  public CallCapabilities getCallCapabilities(Terminal terminal, Address address) {
    return getCapabilities(terminal, address);
  }

  boolean involves(Party party) {
    return party == provider.terminal || party == provider.address || party == far.getAddress();
  }

  /** Whoever joins during a call is first told how it stands. */
  void admit(Audience newcomers) {
    synchronized (provider) {
      Audience admitted = audience.admit(newcomers);
      if (state == INVALID) dismiss(admitted);
      if (state != ACTIVE) return;
      provider.post(
          admitted,
          Event.CAUSE_SNAPSHOT,
          Ev.META_SNAPSHOT,
          new CallChange.Active(this),
          ConnectionChange.toState(near, Connection.IDLE),
          ConnectionChange.toState(near, near.getState()),
          HandsetChange.toState(handset, TerminalConnection.IDLE),
          HandsetChange.toState(handset, handset.getState()),
          ConnectionChange.toState(far, Connection.IDLE),
          ConnectionChange.toState(far, far.getState()));
    }
  }

  void follow(int report) {
    if (report == Line.DIALLING || report == Line.RINGING) start(report == Line.RINGING);
    else if (report == Line.CONNECTED) pickUp();
    else end(report);
  }

  void dismissAll() {
    dismiss(audience.copy());
  }

  private void dismiss(Audience leaving) {
    provider.post(audience.dismiss(leaving), Event.CAUSE_NORMAL, Ev.META_UNKNOWN, new CallChange.Ended(this));
  }

  private void start(boolean incoming) {
    PhoneAddress other = provider.addressOf(Line.numberOf(id));
    isIncoming = incoming;
    near = new PhoneConnection(this, provider.address);
    far = new PhoneConnection(this, other);
    for (Party party : new Party[] {provider.terminal, provider.address, other}) audience.admit(party.callAudience);
    state = ACTIVE;
    PhoneConnection caller = incoming ? far : near;
    PhoneConnection called = incoming ? near : far;
    provider.post(
        audience,
        Event.CAUSE_NEW_CALL,
        Ev.META_CALL_STARTING,
        new CallChange.Active(this),
        caller.enter(Connection.IDLE),
        caller.enter(Connection.CONNECTED),
        called.enter(Connection.IDLE),
        called.enter(Connection.INPROGRESS),
        called.enter(Connection.ALERTING),
        handset.enter(TerminalConnection.IDLE),
        handset.enter(incoming ? TerminalConnection.RINGING : TerminalConnection.ACTIVE));
  }

  private void pickUp() {
    Change[] changes =
        isIncoming
            ? new Change[] {near.enter(Connection.CONNECTED), handset.enter(TerminalConnection.ACTIVE)}
            : new Change[] {far.enter(Connection.CONNECTED)};
    provider.post(audience, Event.CAUSE_NORMAL, Ev.META_CALL_PROGRESS, changes);
  }

  private void end(int report) {
    int cause = Event.CAUSE_NORMAL;
    if (report == Line.CUT_OFF) cause = Event.CAUSE_NETWORK_NOT_OBTAINABLE;
    else if (report == Line.BUSY) cause = Event.CAUSE_DEST_NOT_OBTAINABLE;
    else if (near.getState() != far.getState()) cause = Event.CAUSE_CALL_CANCELLED;
    if (report == Line.BUSY) provider.post(audience, cause, Ev.META_CALL_PROGRESS, far.enter(Connection.FAILED));
    state = INVALID;
    provider.post(
        audience,
        cause,
        Ev.META_CALL_ENDING,
        handset.enter(TerminalConnection.DROPPED),
        near.enter(Connection.DISCONNECTED),
        far.enter(Connection.DISCONNECTED),
        new CallChange.Invalid(this));
    dismissAll();
  }
}
