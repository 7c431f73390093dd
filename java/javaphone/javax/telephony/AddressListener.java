package javax.telephony;

import java.util.EventListener;

/** Hears of changes to an address, one at a time. */
public interface AddressListener extends EventListener {
  void addressListenerEnded(AddressEvent event);
}
