package javax.telephony.events;

/** A provider has service. */
public interface ProvInServiceEv extends ProvEv {
  int ID = 111;
}
