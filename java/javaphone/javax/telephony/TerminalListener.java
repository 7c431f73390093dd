package javax.telephony;

import java.util.EventListener;

/** Hears of changes to a terminal, one at a time. */
public interface TerminalListener extends EventListener {
  void terminalListenerEnded(TerminalEvent event);
}
