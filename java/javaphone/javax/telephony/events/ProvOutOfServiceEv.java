package javax.telephony.events;

/** A provider has lost service. */
public interface ProvOutOfServiceEv extends ProvEv {
  int ID = 113;
}
