package javax.telephony.capabilities;

/** What can be done with a terminal. */
public interface TerminalCapabilities {
  boolean isObservable();
}
