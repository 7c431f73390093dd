package javax.telephony.events;

/** A connection is ringing. */
public interface ConnAlertingEv extends ConnEv {
  int ID = 104;
}
