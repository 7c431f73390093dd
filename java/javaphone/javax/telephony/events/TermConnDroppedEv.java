package javax.telephony.events;

/** A terminal connection has been dropped. */
public interface TermConnDroppedEv extends TermConnEv {
  int ID = 117;
}
