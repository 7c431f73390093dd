package javax.telephony.capabilities;

/** What can be done with a terminal connection. */
public interface TerminalConnectionCapabilities {
  boolean canAnswer();
}
