package javax.telephony.events;

/** A connection has been created. */
public interface ConnCreatedEv extends ConnEv {
  int ID = 106;
}
