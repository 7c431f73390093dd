package javax.telephony.events;

/** A call has become active. */
public interface CallActiveEv extends CallEv {
  int ID = 101;
}
