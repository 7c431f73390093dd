package javax.telephony.events;

/** A call is no longer observed. */
public interface CallObservationEndedEv extends CallEv {
  int ID = 103;

  Object getEndedObject();
}
