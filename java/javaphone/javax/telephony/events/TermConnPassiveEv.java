package javax.telephony.events;

/** A terminal connection has become passive. */
public interface TermConnPassiveEv extends TermConnEv {
  int ID = 118;
}
