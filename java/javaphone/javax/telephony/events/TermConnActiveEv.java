package javax.telephony.events;

/** A terminal connection has become active. */
public interface TermConnActiveEv extends TermConnEv {
  int ID = 115;
}
