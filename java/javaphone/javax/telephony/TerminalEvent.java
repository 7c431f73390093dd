package javax.telephony;

/** What a listener is told about a terminal. */
public interface TerminalEvent extends Event {
  int TERMINAL_EVENT_TRANSMISSION_ENDED = 121;

  Terminal getTerminal();
}
