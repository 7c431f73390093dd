package javax.telephony.events;

import javax.telephony.Call;

/** What an observer is told about a call. */
public interface CallEv extends Ev {
  Call getCall();
}
