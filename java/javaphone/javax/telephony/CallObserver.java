package javax.telephony;

import javax.telephony.events.CallEv;

/** Hears of changes to a call, in batches. */
public interface CallObserver {
  void callChangedEvent(CallEv[] events);
}
