package javax.telephony.events;

/** A connection could not be made. */
public interface ConnFailedEv extends ConnEv {
  int ID = 108;
}
