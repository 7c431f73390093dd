package javax.telephony.events;

import javax.telephony.Terminal;

/** What an observer is told about a terminal. */
public interface TermEv extends Ev {
  Terminal getTerminal();
}
