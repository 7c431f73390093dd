package javax.telephony.events;

/** A call has ended. */
public interface CallInvalidEv extends CallEv {
  int ID = 102;
}
