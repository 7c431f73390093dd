package javax.telephony.events;

import javax.telephony.Address;

/** What an observer is told about an address. */
public interface AddrEv extends Ev {
  Address getAddress();
}
