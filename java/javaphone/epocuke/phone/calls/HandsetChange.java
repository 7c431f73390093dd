package epocuke.phone.calls;

import javax.telephony.TerminalConnection;
import javax.telephony.TerminalConnectionEvent;
import javax.telephony.TerminalConnectionListener;
import javax.telephony.events.TermConnActiveEv;
import javax.telephony.events.TermConnCreatedEv;
import javax.telephony.events.TermConnDroppedEv;
import javax.telephony.events.TermConnEv;
import javax.telephony.events.TermConnRingingEv;

/** The events of a terminal connection. Only a call listener that is also its listener hears them. */
abstract class HandsetChange extends CallChange implements TerminalConnectionEvent, TermConnEv {
  private final TerminalConnection handset;

  HandsetChange(int id, TerminalConnection handset) {
    super(id, handset.getConnection().getCall());
    this.handset = handset;
  }

  static HandsetChange toState(TerminalConnection handset, int state) {
    if (state == TerminalConnection.IDLE) return new Created(handset);
    if (state == TerminalConnection.RINGING) return new Ringing(handset);
    return state == TerminalConnection.ACTIVE ? new Active(handset) : new Dropped(handset);
  }

  public TerminalConnection getTerminalConnection() {
    return handset;
  }

  void tell(Object listener) {
    if (!(listener instanceof TerminalConnectionListener)) return;
    TerminalConnectionListener told = (TerminalConnectionListener) listener;
    if (getID() == TERMINAL_CONNECTION_CREATED) told.terminalConnectionCreated(this);
    else if (getID() == TERMINAL_CONNECTION_RINGING) told.terminalConnectionRinging(this);
    else if (getID() == TERMINAL_CONNECTION_ACTIVE) told.terminalConnectionActive(this);
    else told.terminalConnectionDropped(this);
  }

  private static final class Created extends HandsetChange implements TermConnCreatedEv {
    Created(TerminalConnection handset) {
      super(ID, handset);
    }
  }

  private static final class Ringing extends HandsetChange implements TermConnRingingEv {
    Ringing(TerminalConnection handset) {
      super(ID, handset);
    }
  }

  private static final class Active extends HandsetChange implements TermConnActiveEv {
    Active(TerminalConnection handset) {
      super(ID, handset);
    }
  }

  private static final class Dropped extends HandsetChange implements TermConnDroppedEv {
    Dropped(TerminalConnection handset) {
      super(ID, handset);
    }
  }
}
