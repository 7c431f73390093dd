package javax.telephony;

/** Hears of changes to a terminal connection, one at a time. */
public interface TerminalConnectionListener extends ConnectionListener {
  void terminalConnectionActive(TerminalConnectionEvent event);

  void terminalConnectionCreated(TerminalConnectionEvent event);

  void terminalConnectionDropped(TerminalConnectionEvent event);

  void terminalConnectionPassive(TerminalConnectionEvent event);

  void terminalConnectionRinging(TerminalConnectionEvent event);

  void terminalConnectionUnknown(TerminalConnectionEvent event);
}
