package epocuke.phone.calls;

import java.util.Vector;
import javax.telephony.CallListener;
import javax.telephony.CallObserver;
import javax.telephony.Event;
import javax.telephony.Provider;
import javax.telephony.events.Ev;

/** What an address and the terminal share: a name, an audience of their own, and one for each call that they are in. */
abstract class Party {
  final PhoneProvider provider;
  final Audience audience = new Audience();
  final Audience callAudience = new Audience();
  private final String name;

  Party(PhoneProvider provider, String name) {
    this.provider = provider;
    this.name = name;
  }

  /** The only event that either has of its own. */
  abstract Change ending();

  public String getName() {
    return name;
  }

  public Provider getProvider() {
    return provider;
  }

  public void addCallListener(CallListener listener) {
    follow(Audience.ofListener(listener));
  }

  public void addCallObserver(CallObserver observer) {
    follow(Audience.ofObserver(observer));
  }

  public void removeCallListener(CallListener listener) {
    callAudience.dismiss(Audience.ofListener(listener));
  }

  public void removeCallObserver(CallObserver observer) {
    callAudience.dismiss(Audience.ofObserver(observer));
  }

  public CallListener[] getCallListeners() {
    return Audience.orNull(callAudience.listeners, new CallListener[callAudience.listeners.size()]);
  }

  public CallObserver[] getCallObservers() {
    return Audience.orNull(callAudience.observers, new CallObserver[callAudience.observers.size()]);
  }

  public String toString() {
    return name;
  }

  void dismiss(Audience leaving) {
    provider.post(audience.dismiss(leaving), Event.CAUSE_NORMAL, Ev.META_UNKNOWN, ending());
  }

  Vector<PhoneCall> calls() {
    Vector<PhoneCall> calls = new Vector<PhoneCall>();
    for (PhoneCall call : provider.currentCalls()) {
      if (call.involves(this)) calls.addElement(call);
    }
    return calls;
  }

  private void follow(Audience followers) {
    synchronized (provider) {
      Vector<PhoneCall> calls = calls();
      callAudience.admit(followers);
      for (int index = 0; index < calls.size(); index++) calls.elementAt(index).admit(followers);
    }
  }
}
