package javax.telephony.events;

/** An address is no longer observed. */
public interface AddrObservationEndedEv extends AddrEv {
  int ID = 100;
}
