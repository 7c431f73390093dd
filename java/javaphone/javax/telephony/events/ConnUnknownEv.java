package javax.telephony.events;

/** A connection is in an unknown state. */
public interface ConnUnknownEv extends ConnEv {
  int ID = 110;
}
