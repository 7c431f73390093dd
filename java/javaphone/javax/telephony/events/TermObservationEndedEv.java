package javax.telephony.events;

/** A terminal is no longer observed. */
public interface TermObservationEndedEv extends TermEv {
  int ID = 121;
}
