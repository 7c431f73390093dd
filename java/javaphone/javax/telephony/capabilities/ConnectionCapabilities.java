package javax.telephony.capabilities;

/** What can be done with a connection. */
public interface ConnectionCapabilities {
  boolean canDisconnect();
}
