package javax.telephony.events;

/** A provider has been shut down. */
public interface ProvShutdownEv extends ProvEv {
  int ID = 114;
}
