package javax.telephony.events;

/** A connection has ended. */
public interface ConnDisconnectedEv extends ConnEv {
  int ID = 107;
}
