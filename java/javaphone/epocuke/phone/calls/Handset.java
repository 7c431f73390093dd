package epocuke.phone.calls;

import javax.telephony.Address;
import javax.telephony.Connection;
import javax.telephony.InvalidStateException;
import javax.telephony.Terminal;
import javax.telephony.TerminalConnection;
import javax.telephony.capabilities.TerminalConnectionCapabilities;

/** The phone's own part in a call: ringing, speaking or done. */
final class Handset implements TerminalConnection {
  private final PhoneCall call;
  private int state = IDLE;

  Handset(PhoneCall call) {
    this.call = call;
  }

  Change enter(int next) {
    state = next;
    return HandsetChange.toState(this, next);
  }

  public int getState() {
    return state;
  }

  public Terminal getTerminal() {
    return call.provider.terminal;
  }

  public Connection getConnection() {
    return call.near;
  }

  public void answer() throws InvalidStateException {
    call.provider.update();
    if (state != RINGING) {
      throw new InvalidStateException(this, InvalidStateException.TERMINAL_CONNECTION_OBJECT, state, "It is not ringing");
    }
    Line.answer(call.id);
    call.provider.update();
  }

  public TerminalConnectionCapabilities getCapabilities() {
    return new Abilities(state == RINGING);
  }

  public TerminalConnectionCapabilities getTerminalConnectionCapabilities(Terminal terminal, Address address) {
    return getCapabilities();
  }
}
