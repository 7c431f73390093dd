package java.awt;

import epocuke.awt.EventCount;
import epocuke.awt.Events;
import java.util.Vector;

/** Events that wait their turn. Each queue has a thread that dispatches them, from the first that is posted. */
public class EventQueue {
  private final Vector events = new Vector();
  private final EventCount count = new EventCount();
  private boolean isDispatched;

  public synchronized void postEvent(AWTEvent event) {
    if (event == null) throw new NullPointerException();
    if (!isDispatched) Events.startDispatching(this);
    isDispatched = true;
    events.addElement(event);
    count.increase();
  }

  public AWTEvent getNextEvent() throws InterruptedException {
    count.awaitAndDecrease();
    synchronized (this) {
      AWTEvent event = (AWTEvent) events.elementAt(0);
      events.removeElementAt(0);
      return event;
    }
  }

  public synchronized AWTEvent peekEvent() {
    return events.isEmpty() ? null : (AWTEvent) events.elementAt(0);
  }

  public synchronized AWTEvent peekEvent(int id) {
    for (int index = 0; index < events.size(); index++) {
      AWTEvent event = (AWTEvent) events.elementAt(index);
      if (event.id == id) return event;
    }
    return null;
  }
}
