package epocuke.phone.calls;

import javax.telephony.Call;
import javax.telephony.CallEvent;
import javax.telephony.CallListener;
import javax.telephony.CallObserver;
import javax.telephony.events.CallActiveEv;
import javax.telephony.events.CallEv;
import javax.telephony.events.CallInvalidEv;
import javax.telephony.events.CallObservationEndedEv;

/** The events of a call. */
abstract class CallChange extends Change implements CallEvent, CallEv {
  CallChange(int id, Call call) {
    super(id, call);
  }

  public Call getCall() {
    return (Call) getSource();
  }

  void show(Object observer, Change[] batch) {
    ((CallObserver) observer).callChangedEvent(copied(batch, new CallEv[batch.length]));
  }

  void tell(Object listener) {
    CallListener told = (CallListener) listener;
    if (getID() == CALL_ACTIVE) told.callActive(this);
    else if (getID() == CALL_INVALID) told.callInvalid(this);
    else told.callEventTransmissionEnded(this);
  }

  static final class Active extends CallChange implements CallActiveEv {
    Active(Call call) {
      super(ID, call);
    }
  }

  static final class Invalid extends CallChange implements CallInvalidEv {
    Invalid(Call call) {
      super(ID, call);
    }
  }

  static final class Ended extends CallChange implements CallObservationEndedEv {
    Ended(Call call) {
      super(ID, call);
    }

    public Object getEndedObject() {
      return getCall();
    }
  }
}
