package javax.telephony.events;

/** A terminal connection has been created. */
public interface TermConnCreatedEv extends TermConnEv {
  int ID = 116;
}
