package epocuke.phone.calls;

import java.util.Hashtable;
import java.util.Vector;
import javax.telephony.Address;
import javax.telephony.Call;
import javax.telephony.Event;
import javax.telephony.InvalidArgumentException;
import javax.telephony.InvalidStateException;
import javax.telephony.Provider;
import javax.telephony.ProviderListener;
import javax.telephony.ProviderObserver;
import javax.telephony.Terminal;
import javax.telephony.events.Ev;

/** The phone's one line. A thread of its own tells listeners of changes, and holds no lock while it does. */
final class PhoneProvider extends ProviderAbilities implements Provider, Runnable {
  final PhoneAddress address = new PhoneAddress(this, "Line 1");
  final PhoneTerminal terminal = new PhoneTerminal(this);
  private final Line line = new Line();
  private final Audience audience = new Audience();
  private final Hashtable<String, PhoneAddress> others = new Hashtable<String, PhoneAddress>();
  private final Vector<PhoneCall> calls = new Vector<PhoneCall>();
  private final Vector<Delivery> deliveries = new Vector<Delivery>();
  private int state = OUT_OF_SERVICE;

  PhoneProvider() {
    line.open();
    update();
    new Thread(this, "JTAPI").start();
  }

  public void run() {
    while (state != SHUTDOWN || !deliveries.isEmpty()) {
      update();
      if (deliveries.isEmpty()) {
        line.await();
      } else {
        Delivery delivery = deliveries.firstElement();
        deliveries.removeElementAt(0);
        delivery.make();
      }
    }
  }

  public int getState() {
    return state;
  }

  public String getName() {
    return PhonePeer.SERVICE;
  }

  public Address[] getAddresses() {
    return new Address[] {address};
  }

  public Terminal[] getTerminals() {
    return new Terminal[] {terminal};
  }

  public Address getAddress(String name) throws InvalidArgumentException {
    if (address.getName().equals(name)) return address;
    throw new InvalidArgumentException("The only address is " + address);
  }

  public Terminal getTerminal(String name) throws InvalidArgumentException {
    if (terminal.getName().equals(name)) return terminal;
    throw new InvalidArgumentException("The only terminal is " + terminal);
  }

  public Call[] getCalls() {
    PhoneCall[] current = currentCalls();
    return current.length == 0 ? null : current;
  }

  public Call createCall() throws InvalidStateException {
    checkInService();
    return new PhoneCall(this);
  }

  /** Calls go on, and the user can still end them. */
  public synchronized void shutdown() {
    if (state == SHUTDOWN) return;
    for (PhoneCall call : currentCalls()) call.dismissAll();
    line.close();
    calls.removeAllElements();
    for (Party party : new Party[] {address, terminal}) party.dismiss(party.audience.copy());
    post(audience, Event.CAUSE_NORMAL, Ev.META_UNKNOWN, ProviderChange.toState(this, SHUTDOWN));
    dismiss(audience.copy());
    state = SHUTDOWN;
  }

  public void addObserver(ProviderObserver observer) {
    admit(Audience.ofObserver(observer));
  }

  public void addProviderListener(ProviderListener listener) {
    admit(Audience.ofListener(listener));
  }

  public void removeObserver(ProviderObserver observer) {
    dismiss(Audience.ofObserver(observer));
  }

  public void removeProviderListener(ProviderListener listener) {
    dismiss(Audience.ofListener(listener));
  }

  public ProviderObserver[] getObservers() {
    return Audience.orNull(audience.observers, new ProviderObserver[audience.observers.size()]);
  }

  public ProviderListener[] getProviderListeners() {
    return Audience.orNull(audience.listeners, new ProviderListener[audience.listeners.size()]);
  }

  void checkInService() throws InvalidStateException {
    update();
    if (state != IN_SERVICE) {
      throw new InvalidStateException(this, InvalidStateException.PROVIDER_OBJECT, state, "There is no service");
    }
  }

  synchronized PhoneCall[] currentCalls() {
    update();
    PhoneCall[] current = new PhoneCall[calls.size()];
    calls.copyInto(current);
    return current;
  }

  PhoneAddress addressOf(String number) {
    if (!others.containsKey(number)) others.put(number, new PhoneAddress(this, number));
    return others.get(number);
  }

  void adopt(PhoneCall call) {
    calls.addElement(call);
  }

  void post(Audience to, int cause, int metaCode, Change... batch) {
    deliveries.addElement(new Delivery(to, cause, metaCode, batch));
    line.signal();
  }

  /** Catches up with the line. */
  synchronized void update() {
    int[] report = new int[2];
    while (line.takeReport(report)) {
      int kind = report[Line.KIND];
      if (kind == Line.IN_SERVICE || kind == Line.OUT_OF_SERVICE) {
        state = kind == Line.IN_SERVICE ? IN_SERVICE : OUT_OF_SERVICE;
        post(audience, Event.CAUSE_NORMAL, Ev.META_UNKNOWN, ProviderChange.toState(this, state));
      } else {
        PhoneCall call = callWithId(report[Line.CALL]);
        call.follow(kind);
        if (call.getState() == Call.INVALID) calls.removeElement(call);
      }
    }
  }

  private PhoneCall callWithId(int id) {
    for (int index = 0; index < calls.size(); index++) {
      if (calls.elementAt(index).id == id) return calls.elementAt(index);
    }
    PhoneCall call = new PhoneCall(this);
    call.id = id;
    adopt(call);
    return call;
  }

  private synchronized void admit(Audience newcomers) {
    post(audience.admit(newcomers), Event.CAUSE_SNAPSHOT, Ev.META_SNAPSHOT, ProviderChange.toState(this, state));
  }

  private void dismiss(Audience leaving) {
    post(audience.dismiss(leaving), Event.CAUSE_NORMAL, Ev.META_UNKNOWN, new ProviderChange.Ended(this));
  }
}
