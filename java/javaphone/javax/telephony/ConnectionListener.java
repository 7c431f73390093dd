package javax.telephony;

/** Hears of changes to a connection, one at a time. */
public interface ConnectionListener extends CallListener {
  void connectionAlerting(ConnectionEvent event);

  void connectionConnected(ConnectionEvent event);

  void connectionCreated(ConnectionEvent event);

  void connectionDisconnected(ConnectionEvent event);

  void connectionFailed(ConnectionEvent event);

  void connectionInProgress(ConnectionEvent event);

  void connectionUnknown(ConnectionEvent event);
}
