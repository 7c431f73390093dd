package javax.telephony;

import javax.telephony.events.AddrEv;

/** Hears of changes to an address, in batches. */
public interface AddressObserver {
  void addressChangedEvent(AddrEv[] events);
}
