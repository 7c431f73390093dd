package javax.telephony.events;

/** A terminal connection is ringing. */
public interface TermConnRingingEv extends TermConnEv {
  int ID = 119;
}
