package javax.telephony.events;

/** A connection has been made. */
public interface ConnConnectedEv extends ConnEv {
  int ID = 105;
}
