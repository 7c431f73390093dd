package javax.telephony.events;

import javax.telephony.TerminalConnection;

/** What an observer is told about a terminal connection. */
public interface TermConnEv extends CallEv {
  TerminalConnection getTerminalConnection();
}
