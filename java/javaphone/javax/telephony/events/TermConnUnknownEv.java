package javax.telephony.events;

/** A terminal connection is in an unknown state. */
public interface TermConnUnknownEv extends TermConnEv {
  int ID = 120;
}
