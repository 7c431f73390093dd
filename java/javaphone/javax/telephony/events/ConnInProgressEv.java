package javax.telephony.events;

/** A connection is on its way. */
public interface ConnInProgressEv extends ConnEv {
  int ID = 109;
}
