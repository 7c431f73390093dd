package epocuke.phone.calls;

import javax.telephony.Address;
import javax.telephony.Call;
import javax.telephony.Connection;
import javax.telephony.InvalidStateException;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnection;
import javax.telephony.capabilities.ConnectionCapabilities;

/** Either end of a call. To disconnect one ends the call. */
final class PhoneConnection implements Connection {
  private final PhoneCall call;
  private final PhoneAddress address;
  private int state = IDLE;

  PhoneConnection(PhoneCall call, PhoneAddress address) {
    this.call = call;
    this.address = address;
  }

  Change enter(int next) {
    state = next;
    return ConnectionChange.toState(this, next);
  }

  public int getState() {
    return state;
  }

  public Call getCall() {
    return call;
  }

  public Address getAddress() {
    return address;
  }

  public TerminalConnection[] getTerminalConnections() {
    return this == call.near && state != DISCONNECTED ? new TerminalConnection[] {call.handset} : null;
  }

  public void disconnect() throws InvalidStateException {
    call.provider.update();
    if (state == DISCONNECTED) {
      throw new InvalidStateException(this, InvalidStateException.CONNECTION_OBJECT, state, "The call has ended");
    }
    Line.hangUp(call.id);
    call.provider.update();
  }

  public ConnectionCapabilities getCapabilities() {
    return new Abilities(state != DISCONNECTED);
  }

  public ConnectionCapabilities getConnectionCapabilities(Terminal terminal, Address address) {
    return getCapabilities();
  }
}
