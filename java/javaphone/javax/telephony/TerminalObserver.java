package javax.telephony;

import javax.telephony.events.TermEv;

/** Hears of changes to a terminal, in batches. */
public interface TerminalObserver {
  void terminalChangedEvent(TermEv[] events);
}
