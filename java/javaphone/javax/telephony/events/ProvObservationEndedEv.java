package javax.telephony.events;

/** A provider is no longer observed. */
public interface ProvObservationEndedEv extends ProvEv {
  int ID = 112;
}
